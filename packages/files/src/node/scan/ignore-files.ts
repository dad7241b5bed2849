import { bytesOf, textOf } from '@ecb/index/lib/listing/byte-string';
import { DirectoryRules, outerRuleFiles } from '@ecb/index/lib/listing/directory-rules';
import { givenPatterns } from '@ecb/index/lib/listing/pattern-list';
import { RuleDisk, ruleFileStatus, withSlash } from '@ecb/index/lib/listing/rule-disk';
import { inUtf8 } from '@ecb/index/lib/listing/plain-ignore-files';
import { RuleFileStamps, RuleReader } from '@ecb/index/lib/listing/rule-reader';
import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { RawDirectory } from '../../common/scan-protocol';
import { Disk, Place } from '../disk';
import { localDisk } from '../local-disk';

/** A remote directory is matched on the backend's event loop, which gets a turn after this many names. */
const NAMES_AT_ONCE = 5000;

/** Each disk keeps one `RuleDisk`, because Git's index is cached for each `RuleDisk`. */
const ruleDisks = new WeakMap<Disk, RuleDisk>();

export interface IgnoredEntries {
    /** The names of the ignored entries, or true if the directory itself is ignored. */
    names: string[] | true;
    /** The files that decided the answer, which is out of date once one of them changes. */
    ruleFiles: RuleFileStamps;
}

/**
 * Reads the ignore rules of a directory in the source path `root`. These are the rules that the index uses, and outside a Git
 * working copy also those of the directory's `.cvsignore`.
 */
export async function readIgnoreRules(
    { disk, path }: Place,
    root: string
): Promise<(raw: RawDirectory) => Promise<IgnoredEntries>> {
    const reader = new RuleReader(ruleDiskOf(disk));
    const rules = await DirectoryRules.at(reader, bytesOf(path), bytesOf(root));
    const cvsFile = `${rules.path}.cvsignore`;
    const cvsRules = givenPatterns(rules.copy ? [] : cvsPatterns((await reader.text(cvsFile)) ?? ''));
    const namesIn = async ({ directories, files, links }: RawDirectory): Promise<string[]> => {
        const linked = new Set(links.map(([name]) => name));
        const all = [...directories, ...files];
        const names: string[] = [];
        for (let start = 0; start < all.length; start += NAMES_AT_ONCE) {
            const entries = all.slice(start, start + NAMES_AT_ONCE).map((text, index) => ({
                text,
                name: bytesOf(text),
                isDirectory: start + index < directories.length && !linked.has(text)
            }));
            const ignored = await rules.ignoredAmong(entries);
            const isIgnored = (entry: (typeof entries)[number]): boolean =>
                ignored.has(entry) || cvsRules.ruleFor('', entry.name, entry.isDirectory) !== undefined;
            names.push(...entries.filter(isIgnored).map(({ text }) => text));
            await setImmediate();
        }
        return names;
    };
    // The watchers of the listed directories notice a change to their own ignore files.
    const watched = async (): Promise<RuleFileStamps> =>
        outerRuleFiles(reader, withSlash(bytesOf(await disk.realPath(root).catch(() => root)))).filter(
            ([file]) => file !== cvsFile
        );
    return async raw => ({
        names: (await rules.isIgnored()) || (await namesIn(raw)),
        ruleFiles: disk === localDisk ? await watched() : []
    });
}

function ruleDiskOf(disk: Disk): RuleDisk {
    const isLocal = disk === localDisk;
    const ruleDisk: RuleDisk = ruleDisks.get(disk) ?? {
        isLocal,
        async stat(path) {
            if (isLocal) {
                return ruleFileStatus(await stat(textOf(path)));
            }
            const { kind, size, modified } = await disk.stat(textOf(path));
            return { isFile: kind === 'file', size, stamp: `${size} ${modified}` };
        },
        read: (path, size) => disk.read(textOf(path), 0, size),
        isLink: path => disk.readLink(textOf(path)).then(Boolean, () => false),
        realPath: async path => bytesOf(await disk.realPath(textOf(path)))
    };
    ruleDisks.set(disk, ruleDisk);
    return ruleDisk;
}

/**
 * The patterns of a `.cvsignore`. They are separated by white space and apply only in its own directory. A `!` drops those before
 * it.
 */
function cvsPatterns(content: string): string[] {
    const words = textOf(inUtf8(content)).split(/\s+/).filter(Boolean);
    return words.slice(words.lastIndexOf('!') + 1).map(word => `/${word}`);
}
