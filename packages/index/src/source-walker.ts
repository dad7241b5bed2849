import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as path from 'node:path';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { walkStarts } from './walk-starts';

const VERSION_CONTROL_FOLDERS = ['.git', '.hg', '.svn', '.bzr', 'CVS', 'RCS', 'SCCS'];

export interface Walk {
    /** They are sorted. */
    files: string[];
    /** One line for each folder or ignore file that could not be read. */
    problems: string[];
}

/** The regular files below a folder, without those that its ignore files or the patterns name. It follows no link. */
export async function walkFolder(folder: string, excludes: readonly string[]): Promise<Walk> {
    const { files, problems } = await listFolder(folder, excludes);
    return { files: files.map(name => path.join(folder, name)), problems };
}

/** As `walkFolder`, but the paths start below the folder, and have slashes on every system. */
export async function listFolder(folder: string, excludes: readonly string[]): Promise<Walk> {
    const ripgrep = spawn(...(await ripgrepArguments(folder, excludes, ['--files'])), {
        cwd: folder,
        stdio: ['ignore', 'pipe', 'pipe']
    });
    const [names, errors] = await Promise.all([buffer(ripgrep.stdout), text(ripgrep.stderr), once(ripgrep, 'close')]);
    return {
        files: names.toString().split('\0').filter(Boolean).map(withoutDot).sort(),
        problems: errors
            .split('\n')
            .filter(Boolean)
            .map(line => ripgrepProblem(folder, line))
    };
}

/** A line of ripgrep's errors as `path: cause`. */
export function ripgrepProblem(folder: string, line: string): string {
    return line
        .replace(/^rg: (\.\/)?/, (_, inFolder) => (inFolder ? path.join(folder, path.sep) : ''))
        .replace(
            /: (?:IO error for operation on .*: )?([^:]*) \(os error \d+\)$/,
            (_, cause: string) => `: ${cause.toLowerCase()}`
        );
}

/** The files of `walkFolder` that hold a word, as they are found. */
export function filesWithWord(folder: string, word: string, signal?: AbortSignal): AsyncGenerator<string> {
    // Without Unicode, bytes that are not UTF-8 end a word too. A zero byte further down does not make a file binary for ECB.
    const flags = ['--fixed-strings', '--word-regexp', '--no-unicode', '--binary'];
    return filesNamedByRipgrep(folder, [...flags, `--regexp=${word}`], signal);
}

/** The files of `walkFolder` that ripgrep finds a match in, as it finds them. With `--files`, all. Leaving the loop ends the search. */
export async function* filesNamedByRipgrep(
    folder: string,
    flags: string[],
    signal?: AbortSignal,
    /** The descriptor of a file for its messages. */
    messages?: number
): AsyncGenerator<string> {
    // It passes its output on at each line break, which a count has and a bare name has not.
    const args = await ripgrepArguments(folder, [], ['--line-buffered', '--count', '--with-filename', '--max-count=1', ...flags]);
    const ripgrep = spawn(...args, { cwd: folder, stdio: ['ignore', 'pipe', messages ?? 'ignore'] });
    const output = ripgrep.stdout as Readable;
    const stop = (): boolean => ripgrep.kill();
    ripgrep.on('error', error => output.destroy(error));
    signal?.addEventListener('abort', stop);
    try {
        let rest = '';
        for await (const chunk of output.setEncoding('utf8')) {
            const names = (rest + (chunk as string)).split('\0');
            rest = names.pop() as string;
            yield* names.map(name => path.join(folder, name.replace(/^\d+\r?\n/, '')));
        }
    } finally {
        signal?.removeEventListener('abort', stop);
        stop();
    }
}

async function ripgrepArguments(
    folder: string,
    excludes: readonly string[],
    flags: string[]
): Promise<[program: string, args: string[]]> {
    const { rgPath } = await import('@vscode/ripgrep');
    const patterns = [...VERSION_CONTROL_FOLDERS.map(name => `${name}/`), ...excludes];
    const args = ['--no-config', '--null', '--hidden', '--no-require-git', '--path-separator=/', ...flags];
    const globs = patterns.map(pattern => `--glob=!${pattern}`);
    return [rgPath, [...args, ...globs, ...walkStarts(folder, patterns)]];
}

function withoutDot(name: string): string {
    return name.startsWith('./') ? name.slice(2) : name;
}
