import { decodeSource } from '@ecb/tags/lib/detection/encoding';
import { randomUUID } from 'node:crypto';
import { gitLineOf, lineLogFormat, parseGitLineLog } from '../formats/git-line-log';
import { GIT_LOG_FORMAT, parseGitBlame, parseGitLog } from '../formats/git-output';
import { Annotation, isDirectoryPath, LinesInRevision, listed, LogEntry, MAX_LOG_ENTRIES, MissingHistory } from '../model';
import { ProgramError, WorkingCopy } from '../working-copy';
import { commandGit, Git, readingGit } from './git-guard';
import { lacksObjects, promisorOf, valuesOf } from './git-queries';

const PARTIAL = 'This is a partial clone, which lacks';

/** Runs a command that reads. If a partial clone lacks something, the result is what the command has printed until then. */
async function asFarAsItGoes(run: Git, args: string[]): Promise<{ output: Buffer; isWhole: boolean }> {
    try {
        return { output: await run(args), isWhole: true };
    } catch (error) {
        if (await lacksObjects(run, error)) {
            return { output: (error as ProgramError).output, isWhole: false };
        }
        throw error;
    }
}

export async function read(copy: WorkingCopy, path: string, revision = 'HEAD'): Promise<Buffer> {
    const { output, isWhole } = await asFarAsItGoes(await readingGit(copy), ['cat-file', '--filters', `${revision}:${path}`]);
    if (!isWhole) {
        throw new MissingHistory(`${PARTIAL} that text of ${path}.`);
    }
    return output;
}

function logArguments(path: string, renames = '--find-renames'): string[] {
    const format = ['-z', '--name-status', renames, `--format=${GIT_LOG_FORMAT}`];
    const range = ['--no-merges', `--max-count=${MAX_LOG_ENTRIES}`, ...(isDirectoryPath(path) ? [] : ['--follow'])];
    // A branch without a commit has no HEAD.
    return ['log', ...format, ...range, '--ignore-missing', 'HEAD', '--', path || '.'];
}

export async function log(copy: WorkingCopy, path: string): Promise<LogEntry[]> {
    const run = await readingGit(copy);
    const full = await asFarAsItGoes(run, logArguments(path));
    const first = parseGitLog(full.output.toString());
    if (full.isWhole) {
        return first;
    }
    // Finding the renames that have left a file's text as it was needs no text.
    const plain = await asFarAsItGoes(run, logArguments(path, '--find-renames=100%'));
    const second = parseGitLog(plain.output.toString());
    const entries = [...first, ...second.slice(first.length)];
    const gap = plain.isWhole
        ? `${PARTIAL} old texts, so the log may miss a rename and the revisions before it.`
        : `${PARTIAL} the lists of files of older revisions, so the log ends early.`;
    return withGap(entries, gap);
}

export async function logOfLines(
    copy: WorkingCopy,
    path: string,
    { revision, first, last }: LinesInRevision
): Promise<LogEntry[]> {
    const text = decodeSource(await read(copy, path, revision));
    const mark = randomUUID();
    // The algorithm decides which commit a moved line is put down to.
    const patches = ['--src-prefix=a/', '--dst-prefix=b/', '--diff-algorithm=myers', '--find-renames'];
    const range = [
        '--no-merges',
        `--max-count=${MAX_LOG_ENTRIES}`,
        `-L${gitLineOf(text, first)},${gitLineOf(text, last)}:${path}`
    ];
    const args = ['log', `--format=${lineLogFormat(mark)}`, ...patches, ...range, revision, '--'];
    const { output, isWhole } = await asFarAsItGoes(await readingGit(copy), args);
    const entries = parseGitLineLog(output.toString(), mark, path);
    return isWhole
        ? entries
        : withGap(entries, `${PARTIAL} old texts of ${path}, so older revisions of these lines are not known.`);
}

function withGap(entries: LogEntry[], gap: string): LogEntry[] {
    if (entries.length === 0) {
        throw new MissingHistory(gap);
    }
    return entries.with(-1, { ...entries.at(-1)!, gap });
}

function blameArguments(path: string, ignoreFiles: readonly string[] = []): string[] {
    return ['blame', '--incremental', ...ignoreFiles.map(file => `--ignore-revs-file=${file}`), 'HEAD', '--', path];
}

export async function annotate(copy: WorkingCopy, path: string): Promise<Annotation> {
    const run = await readingGit(copy);
    const values = await valuesOf(run, 'blame.ignoreRevsFile', 'path');
    // An empty value takes back the earlier ones.
    const named = [...new Set(values.slice(values.lastIndexOf('') + 1))];
    const texts = await Promise.all(named.map(file => copy.record(file).catch(() => '')));
    const isThere = await Promise.all(named.map(file => copy.has(file)));
    const missing = named.filter((_, at) => !isThere[at]);
    const usable = named.filter((_, at) => texts[at] !== '');
    const absence = missing.length > 1 ? `The files ${listed(missing)} are missing.` : `The file ${missing[0]} is missing.`;
    const warnings = missing.length > 0 ? [ignoreWarning(missing, absence)] : [];
    const { output, isWhole } = await asFarAsItGoes(run, blameArguments(path, usable)).catch((error: unknown) => {
        if (!(error instanceof ProgramError && /invalid object name/.test(error.message) && usable.length > 0)) {
            throw error;
        }
        warnings.push(ignoreWarning(usable, `A line in ${listed(usable)} is not a full commit hash.`));
        return asFarAsItGoes(run, blameArguments(path));
    });
    return {
        ...parseGitBlame(output.toString()),
        warning: warnings.join(' ') || undefined,
        gap: isWhole ? undefined : `${PARTIAL} old texts of ${path}, so the revisions of some lines are not known.`
    };
}

function ignoreWarning(files: readonly string[], fault: string): string {
    const them = files.length > 1 ? 'them' : 'it';
    return `${fault} Git's setting blame.ignoreRevsFile names ${them}, but Annotate has not used ${them}.`;
}

/** Fetches what a partial clone lacks for the log of a directory, or for the log, the annotation and the diffs of a file. */
export async function fetchHistory(copy: WorkingCopy, path: string): Promise<void> {
    const [run, fetching] = [await readingGit(copy), await readingGit(copy, { fetches: true })];
    const remote = await promisorOf(run);
    if (!remote) {
        throw new Error('This is no partial clone, so it lacks nothing that could be fetched.');
    }
    const entries = parseGitLog((await fetching(logArguments(path))).toString());
    if (isDirectoryPath(path)) {
        return;
    }
    // By itself, Git would ask the server once for each text.
    const names = new Set([path, ...entries.flatMap(({ files }) => files.map(file => file.path))]);
    const objects = await run(['rev-list', '--objects', '--missing=print', '--full-history', 'HEAD', '--', ...names]);
    const items = objects.toString().match(/(?<=^\?)[0-9a-f]+$/gm) ?? [];
    const options = ['--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--filter=blob:none'];
    const args = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...options, '--', remote];
    await commandGit(copy)(args, { items, asksServer: true });
    // A file that is gone from HEAD has no annotation.
    await (entries[0]?.files[0]?.change === 'removed' ? undefined : fetching(blameArguments(path)));
}
