import { candidateLanguages } from '@ecb/tags';
import { describeError } from '@ecb/workers';
import { Dirent, readdirSync } from 'node:fs';
import * as path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ByteString, bytesOf, textOf } from './byte-string';
import { DirectoryRules, Entry, outerRuleFiles, RULE_ENTRIES } from './directory-rules';
import { GitWorkingCopy } from './git-working-copy';
import { givenPatterns, IgnoreRule, PatternList } from './pattern-list';
import { localRuleDisk, nativePath, rulePath, shownPath } from './rule-disk';
import { isMissingError, RuleFileStamps, RuleReader } from './rule-reader';

const VERSION_CONTROL_FOLDERS = new Set(['.hg', '.svn', '.bzr', 'CVS', 'RCS', 'SCCS']);
/** The walk lets other work of its thread run this often. */
const SLICE_MS = 10;
const MAX_NAMED_RULES = 3;
const BOOKKEEPING = /^\.(?:git|\w*ignore$)/;

export interface WalkOptions {
    /** More files to leave out, tracked or not, as lines of a `.gitignore` in the folder. */
    excludes?: readonly string[];
    /** The tree that the folder lies in. Outside a Git working copy, ignore files count from there down. */
    top?: string;
    /** With 1, only the folder's own files are listed. */
    maxDepth?: number;
    /** Leaves out a directory by its path below the folder. */
    skipsDirectory?(path: string): boolean;
    /** Lists ignored files too. */
    listsIgnored?: boolean;
}

export interface WalkedDirectory {
    /** The path starts below the walked folder, and is empty or ends in a slash. */
    path: string;
    /** Whether the path is valid UTF-8. If not, `path` has U+FFFD in place of some bytes, and does not lead to the directory. */
    isUtf8: boolean;
    /** The names of its files that are in the tree. */
    files: string[];
    /** The names of its other regular files. */
    leftOut: string[];
    /** The names of the files, links and subdirectories that are ignored. */
    ignored: string[];
}

interface DiskEntry extends Entry {
    text: string;
    isFile: boolean;
}

interface PendingDirectory {
    /** The rules of the directory's parent. The walked folder itself has its own rules here, and an empty name. */
    outer: DirectoryRules;
    name: ByteString;
    below: ByteString;
    depth: number;
}

/** Lists the files of a tree once. This is the one answer to which files ECB indexes, searches and exports. It follows no link. */
export class TreeWalk {
    /** The directories that could not be read. */
    private readonly unread: string[] = [];
    private readonly reader = new RuleReader(localRuleDisk);
    private readonly excludes: PatternList | undefined;
    private readonly copies = new Set<GitWorkingCopy>();
    private readonly ignoredCounts = new Map<IgnoreRule, number>();
    /** How many files of code each rule has ignored. The counting stops once the walk has listed a file of code. */
    private readonly ignoredCodeCounts = new Map<IgnoreRule, number>();
    private realFolder: ByteString = '';
    private hasContent = false;
    private hasCode = false;

    constructor(
        readonly folder: string,
        private readonly options: WalkOptions = {}
    ) {
        this.excludes = options.excludes?.length ? givenPatterns(options.excludes) : undefined;
    }

    /** A line `path: cause` for each folder or rule file that could not be read. */
    get problems(): string[] {
        return this.reader.problems;
    }

    /** Names the rules that have ignored the most entries, as in `rule "*" in src/.gitignore:1`, if any has ignored one. */
    get ignoringRules(): string | undefined {
        return this.named(this.ignoredCounts);
    }

    /** Names the rules that have ignored files of code, if they have left only other files, such as a README. */
    get rulesHidingAllCode(): string | undefined {
        return this.hasCode ? undefined : this.named(this.ignoredCodeCounts);
    }

    /** A line `folder: cause` if ignore rules have left no file, or no code. Files such as the `.gitignore` itself do not count. */
    get whyEmpty(): string | undefined {
        const [files, rules] = this.hasContent ? ['source files', this.rulesHidingAllCode] : ['files', this.ignoringRules];
        return rules && `${this.folder}: its ${files} are ignored by the ${rules}`;
    }

    /** The rule files that a watcher of the folder's own files does not see: those above it, and Git's records. */
    get outerRuleFiles(): RuleFileStamps {
        return outerRuleFiles(this.reader, this.realFolder);
    }

    /** Whether a failure may have kept a file from being listed. Its path starts below the folder. */
    mayHaveMissed(file: string): boolean {
        const isUnread = (copy: GitWorkingCopy): boolean =>
            copy.hasUnreadIndex && (this.realFolder + bytesOf(file)).startsWith(copy.root);
        return this.unread.some(directory => file.startsWith(directory)) || [...this.copies].some(isUnread);
    }

    /** The sorted paths of all files. They start below the folder, and have slashes on every system. */
    async files(): Promise<string[]> {
        const files: string[] = [];
        for await (const directory of this.directories()) {
            directory.files.forEach(name => files.push(directory.path + name));
        }
        return files.sort();
    }

    /** The directories, the shallow ones first. It fails if the folder itself cannot be read. */
    async *directories(): AsyncGenerator<WalkedDirectory> {
        const pending: PendingDirectory[] = [{ outer: await this.rulesOfFolder(), name: '', below: '', depth: 1 }];
        let sliceEnd = performance.now() + SLICE_MS;
        for (const directory of pending) {
            const walked = await this.visit(directory, pending);
            if (walked) {
                yield walked;
            }
            if (performance.now() > sliceEnd) {
                await setImmediate();
                sliceEnd = performance.now() + SLICE_MS;
            }
        }
    }

    private named(counts: ReadonlyMap<IgnoreRule, number>): string | undefined {
        const rules = [...counts].sort(([, left], [, right]) => right - left).slice(0, MAX_NAMED_RULES);
        const shown = (file: ByteString): string =>
            shownPath(file.slice(file.startsWith(this.realFolder) ? this.realFolder.length : 0));
        const names = rules.map(([{ text, file, line }]) => `"${textOf(text)}" in ${shown(file)}:${line}`);
        return names.length > 0 ? `${names.length > 1 ? 'rules' : 'rule'} ${names.join(', ')}` : undefined;
    }

    private async rulesOfFolder(): Promise<DirectoryRules> {
        const [folder, top] = [this.folder, this.options.top ?? this.folder].map(each => rulePath(path.resolve(each)));
        const rules = await DirectoryRules.at(this.reader, folder, top);
        this.realFolder = rules.path;
        // A user who names an ignored folder wants to see what is in it, so the rules above it are dropped.
        return (await rules.isIgnored()) ? DirectoryRules.at(this.reader, folder, folder) : rules;
    }

    private async visit(directory: PendingDirectory, pending: PendingDirectory[]): Promise<WalkedDirectory | undefined> {
        const { outer, name: ownName, below, depth } = directory;
        const read = this.read(below);
        if (!read) {
            return undefined;
        }
        const rules = ownName ? await outer.enter(ownName, read.ruleEntries) : outer;
        if (rules.copy) {
            this.copies.add(rules.copy);
        }
        const ignored = await rules.ignoredAmong(this.options.listsIgnored ? [] : read.entries);
        const walked: WalkedDirectory = {
            path: textOf(below),
            isUtf8: bytesOf(textOf(below)) === below,
            files: [],
            leftOut: [],
            ignored: []
        };
        for (const entry of read.entries) {
            const { name, text, isDirectory, isFile } = entry;
            const isExcluded =
                name === '.git' ||
                this.excludes?.ruleFor(below, name, isDirectory)?.isNegated === false ||
                (isDirectory && !this.mayEnter(walked.path + text, depth));
            const rule = isExcluded ? undefined : ignored.get(entry);
            if (rule) {
                this.ignoredCounts.set(rule, (this.ignoredCounts.get(rule) ?? 0) + 1);
                walked.ignored.push(text);
                if (!this.hasCode && isFile && isCode(text)) {
                    this.ignoredCodeCounts.set(rule, (this.ignoredCodeCounts.get(rule) ?? 0) + 1);
                }
            }
            if (isFile) {
                (isExcluded || rule ? walked.leftOut : walked.files).push(text);
            } else if (isDirectory && !isExcluded && !rule) {
                if (!VERSION_CONTROL_FOLDERS.has(name) || (await rules.tracks(`${name}/`))) {
                    pending.push({ outer: rules, name, below: `${below}${name}/`, depth: depth + 1 });
                }
            }
        }
        this.hasContent ||= walked.files.some(name => !BOOKKEEPING.test(name));
        this.hasCode ||= walked.files.some(isCode);
        return walked;
    }

    private mayEnter(directory: string, depth: number): boolean {
        return depth < (this.options.maxDepth ?? Infinity) && !this.options.skipsDirectory?.(directory);
    }

    private read(below: ByteString): ReturnType<typeof readEntries> | undefined {
        try {
            return readEntries(this.realFolder + below);
        } catch (error) {
            if (!below) {
                throw error;
            }
            if (!isMissingError(error)) {
                this.unread.push(textOf(below));
                this.problems.push(`${path.join(this.folder, textOf(below.slice(0, -1)))}: ${describeError(error)}`);
            }
            return undefined;
        }
    }
}

function isCode(name: string): boolean {
    return candidateLanguages(name).some(({ id }) => id !== 'markdown');
}

/** The entries of a directory, and which of `RULE_ENTRIES` are among them. */
function readEntries(directory: ByteString): { entries: DiskEntry[]; ruleEntries: string[] } {
    let all: Dirent[] = readdirSync(nativePath(directory), { withFileTypes: true });
    // Only a second reading gives the bytes of a name that is not UTF-8.
    const isRaw = all.some(({ name }) => name.includes('\ufffd'));
    all = isRaw ? readdirSync(nativePath(directory), { withFileTypes: true, encoding: 'latin1' }) : all;
    const entries: DiskEntry[] = [];
    const ruleEntries: string[] = [];
    for (const entry of all) {
        const { name } = entry;
        entries.push({
            name: isRaw ? name : bytesOf(name),
            text: isRaw ? textOf(name) : name,
            isDirectory: entry.isDirectory(),
            isFile: entry.isFile()
        });
        if (name[0] === '.' && RULE_ENTRIES.includes(name)) {
            ruleEntries.push(name);
        }
    }
    return { entries, ruleEntries };
}
