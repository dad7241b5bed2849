import ignore from 'ignore';
import { Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { VcState } from '../model';
import { inBatches } from '../systems/system-helpers';
import { WorkingCopy } from '../working-copy';

/** What CVS ignores unless told otherwise. */
export const CVS_IGNORED =
    'RCS SCCS CVS CVS.adm RCSLOG cvslog.* tags TAGS .make.state .nse_depinfo *~ #* .#* ,* _$* *$ *.old *.bak *.BAK *.orig *.rej ' +
    '.del-* *.a *.olb *.o *.obj *.so *.exe *.Z *.elc *.ln core';

export interface CvsEntry {
    isDirectory: boolean;
    revision: string;
    /** The file's time when CVS last wrote it, or a remark. */
    stamp: string;
}

export interface CvsTree {
    states: Map<string, VcState>;
    revisions: Map<string, string>;
    /** The paths of the directories under CVS. Each is empty or ends in a slash. */
    directories: string[];
}

/** Reads a directory's `CVS/Entries`, and applies the additions and removals that wait in `CVS/Entries.Log`. */
export async function readEntries(copy: WorkingCopy, prefix: string): Promise<Map<string, CvsEntry>> {
    const [listed, logged] = await Promise.all(['Entries', 'Entries.Log'].map(name => copy.record(`${prefix}CVS/${name}`)));
    const entries = new Map<string, CvsEntry>();
    for (const line of `${listed}\n${logged}`.split(/\r?\n/)) {
        const [, operation, kind, name, revision, stamp] = /^(?:([AR]) )?(D?)\/([^/]+)\/([^/]*)\/([^/]*)\//.exec(line) ?? [];
        if (operation === 'R') {
            entries.delete(name);
        } else if (name) {
            entries.set(name, { isDirectory: kind === 'D', revision, stamp });
        }
    }
    return entries;
}

async function stateOf(copy: WorkingCopy, path: string, { revision, stamp }: CvsEntry): Promise<VcState | undefined> {
    const stats = await stat(copy.resolve(path)).catch(() => undefined);
    if (revision.startsWith('-') || !stats || stats.isDirectory()) {
        return 'removed';
    }
    if (revision === '0') {
        return 'added';
    }
    if (stamp.includes('+') && /^<{7} .*[^]*^>{7} /m.test(await copy.record(path, 'latin1'))) {
        return 'conflict';
    }
    return Date.parse(`${stamp} UTC`) === Math.floor(stats.mtimeMs / 1000) * 1000 && !stamp.includes('merge')
        ? undefined
        : 'edited';
}

function ignoredTest(patterns: string): (name: string) => boolean {
    const words = patterns.split(/\s+/).filter(Boolean);
    const inForce = words.slice(words.lastIndexOf('!') + 1).map(word => word.replace(/^[#!]/, '\\$&'));
    const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(inForce);
    return name => matcher.ignores(name);
}

/** Reads the states of a whole working copy. Like CVS itself without its server, it recognizes an edited file by its time. */
export async function readCvsTree(copy: WorkingCopy, ignored: string): Promise<CvsTree> {
    const tree: CvsTree = { states: new Map(), revisions: new Map(), directories: [''] };
    const isIgnoredAnywhere = ignoredTest(ignored);
    for (const prefix of tree.directories) {
        const [entries, found, ownIgnored] = await Promise.all([
            readEntries(copy, prefix),
            readdir(copy.resolve(prefix), { withFileTypes: true }).catch((): Dirent[] => []),
            copy.record(`${prefix}.cvsignore`)
        ]);
        const isIgnored = ownIgnored ? ignoredTest(`${ignored} ${ownIgnored}`) : isIgnoredAnywhere;
        for (const item of found.filter(({ name }) => name !== 'CVS')) {
            const path = prefix + item.name + (item.isDirectory() ? '/' : '');
            if (item.isDirectory() && (await copy.has(`${path}CVS/Entries`))) {
                tree.directories.push(path);
            } else if (!entries.has(item.name)) {
                tree.states.set(path, isIgnored(item.name) ? 'ignored' : 'unknown');
            }
        }
        const files = [...entries].filter(([, { isDirectory }]) => !isDirectory);
        await inBatches(files, async ([name, entry]) => {
            const state = await stateOf(copy, prefix + name, entry);
            tree.revisions.set(prefix + name, entry.revision);
            if (state) {
                tree.states.set(prefix + name, state);
            }
        });
    }
    return tree;
}
