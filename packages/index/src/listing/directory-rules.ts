import { basename } from 'node:path';
import { ByteString } from './byte-string';
import { GitPlaces } from './git-config';
import { gitPlacesAt, GitWorkingCopy } from './git-working-copy';
import { IgnoreRule, PatternList } from './pattern-list';
import { inPlainOrder, PLAIN_IGNORE_FILES, plainIgnoreLists } from './plain-ignore-files';
import { withSlash } from './rule-disk';
import { RuleFileStamps, RuleReader } from './rule-reader';

/** The names of the entries that change the rules within a directory. */
export const RULE_ENTRIES = ['.git', ...PLAIN_IGNORE_FILES];

/** Whether a change to this file may change which other files are in its tree. */
export function isRuleFile(file: string): boolean {
    return RULE_ENTRIES.includes(basename(file)) || /[\\/]\.git[\\/](?:HEAD|info[\\/]exclude)$/.test(file);
}

/** The rule files that a reader has looked at, without those that a watcher of the directory's tree would report. */
export function outerRuleFiles(reader: RuleReader, directory: ByteString): RuleFileStamps {
    const isInner = (file: ByteString, stamp: string): boolean =>
        file.startsWith(directory) &&
        (RULE_ENTRIES.includes(basename(file)) || (!stamp && file.endsWith('/.git/HEAD') && file !== `${directory}.git/HEAD`));
    return [...reader.stamps].filter(([file, stamp]) => !isInner(file, stamp));
}

export interface Entry {
    name: ByteString;
    /** To Git, a link is a file. */
    isDirectory: boolean;
}

interface RulesState {
    /** The real path of the directory, which ends in a slash. */
    path: ByteString;
    /** The lists of patterns that apply, with the strongest first. */
    lists: readonly PatternList[];
    /** How far the directory lies below the top of a tree that is no working copy. */
    depth: number;
    copy?: GitWorkingCopy;
    /** The rule that matches this directory or one above it. No later pattern can bring back what is in it. */
    inherited?: IgnoreRule;
}

/**
 * Decides which entries of one directory are ignored. In a Git working copy they are those that Git ignores and does not track.
 * Elsewhere they are those that the ignore files name, from the top of the tree down.
 */
export class DirectoryRules {
    private constructor(
        private readonly reader: RuleReader,
        private readonly state: RulesState
    ) {}

    /** The rules of a directory in the tree whose top the user has opened. A directory outside that tree is its own top. */
    static async at(reader: RuleReader, directory: ByteString, top: ByteString): Promise<DirectoryRules> {
        const realPath = async (path: ByteString): Promise<ByteString> => withSlash(await reader.disk.realPath(path));
        const [path, realTop] = await Promise.all([realPath(directory), realPath(top).catch(() => undefined)]);
        const start = realTop && path.startsWith(realTop) ? realTop : path;
        const upwards = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)).reverse();
        const places = (await Promise.all(upwards.map(step => gitPlacesAt(reader, step)))).find(Boolean);
        // These files are fetched ahead and kept by the reader. The descent would otherwise wait for a remote disk at each level.
        for (const step of upwards.filter(each => each.startsWith(places?.root ?? start))) {
            (places ? ['.gitignore'] : PLAIN_IGNORE_FILES).forEach(name => void reader.text(step + name));
        }
        if (places) {
            const root = await DirectoryRules.atRoot(reader, places);
            const outermost = start.length > places.root.length ? await root.descendTo(start) : root;
            // A project in a home folder whose repository ignores `*` is no part of that working copy.
            if (outermost === root || !(await outermost.isForeign())) {
                return outermost.descendTo(path);
            }
        }
        return (await DirectoryRules.atTop(reader, start)).descendTo(path);
    }

    get path(): ByteString {
        return this.state.path;
    }

    get copy(): GitWorkingCopy | undefined {
        return this.state.copy;
    }

    /** Whether the directory itself is ignored, with all that is in it. */
    async isIgnored(): Promise<boolean> {
        return this.state.inherited !== undefined && !(await this.tracks(''));
    }

    /** Whether Git tracks a file of this directory, or something in a subdirectory, whose name ends in a slash. */
    async tracks(name: ByteString): Promise<boolean> {
        return (await this.copy?.trackedTest())?.(this.path + name) ?? false;
    }

    /** The entries that are ignored, each with the rule that does it. */
    async ignoredAmong<T extends Entry>(entries: readonly T[]): Promise<Map<T, IgnoreRule>> {
        const ignored = new Map<T, IgnoreRule>();
        let isTracked: ((path: ByteString) => boolean) | undefined;
        for (const entry of entries) {
            const rule = this.ruleFor(entry.name, entry.isDirectory);
            if (rule && this.copy) {
                // The index of a remote repository is fetched only once a pattern has matched.
                isTracked ??= await this.copy.trackedTest();
            }
            if (rule && !isTracked?.(this.path + entry.name + (entry.isDirectory ? '/' : ''))) {
                ignored.set(entry, rule);
            }
        }
        return ignored;
    }

    /** The rules of a subdirectory. `present` names those of `RULE_ENTRIES` that it may have. */
    async enter(name: ByteString, present: readonly string[]): Promise<DirectoryRules> {
        const path = `${this.path}${name}/`;
        const places = present.includes('.git') ? await gitPlacesAt(this.reader, path) : undefined;
        if (places) {
            return DirectoryRules.atRoot(this.reader, places);
        }
        const inherited = this.ruleFor(name, true);
        const rules = new DirectoryRules(this.reader, { ...this.state, path, depth: this.state.depth + 1, inherited });
        return inherited ? rules : rules.withOwnLists(present);
    }

    private static async atRoot(reader: RuleReader, places: GitPlaces): Promise<DirectoryRules> {
        const copy = await GitWorkingCopy.open(reader, places);
        return new DirectoryRules(reader, { path: places.root, lists: await copy.excludeLists(), depth: 0, copy }).withOwnLists();
    }

    private static atTop(reader: RuleReader, path: ByteString): Promise<DirectoryRules> {
        return new DirectoryRules(reader, { path, lists: [], depth: 0 }).withOwnLists();
    }

    /**
     * Whether the working copy ignores this directory and tracks nothing in it. Debian's kernel source does that to itself, with
     * the pattern `/*`.
     */
    private async isForeign(): Promise<boolean> {
        const ignoresItself = /^\/\*\r?$/m.test((await this.reader.text(`${this.path}.gitignore`)) ?? '');
        return (this.state.inherited !== undefined || ignoresItself) && !(await this.tracks(''));
    }

    /** The rules of a directory further down. The caller must know that no other working copy starts on the way. */
    private async descendTo(path: ByteString): Promise<DirectoryRules> {
        const [name] = path.slice(this.path.length).split('/', 1);
        return name ? (await this.enter(name, PLAIN_IGNORE_FILES)).descendTo(path) : this;
    }

    private async withOwnLists(present: readonly string[] = PLAIN_IGNORE_FILES): Promise<DirectoryRules> {
        const { path, depth, copy, lists } = this.state;
        const names = present.filter(name => PLAIN_IGNORE_FILES.includes(name));
        const own = copy
            ? await copy.ignoreLists(path, names.includes('.gitignore'))
            : await plainIgnoreLists(this.reader, path, depth, names);
        const all = [...own, ...lists];
        return own.length === 0
            ? this
            : new DirectoryRules(this.reader, { ...this.state, lists: copy ? all : inPlainOrder(all) });
    }

    private ruleFor(name: ByteString, isDirectory: boolean): IgnoreRule | undefined {
        const { path, lists, inherited } = this.state;
        if (inherited) {
            return inherited;
        }
        for (const list of lists) {
            const rule = list.ruleFor(path, name, isDirectory);
            if (rule) {
                return rule.isNegated ? undefined : rule;
            }
        }
        return undefined;
    }
}
