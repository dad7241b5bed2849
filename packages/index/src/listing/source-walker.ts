import { writeSync } from 'node:fs';
import * as path from 'node:path';
import { searchTree } from './tree-search';
import { TreeWalk } from './tree-walk';

export { ripgrepProblem } from './tree-search';

const MAX_DEPTH_FLAG = /^--max-depth=(\d+)$/;

export interface Walk {
    /** The paths of the files, sorted. */
    files: string[];
    /** One line for each folder or ignore file that could not be read. */
    problems: string[];
    /** A line that names the ignore rules, if they have left nothing. */
    whyEmpty?: string;
}

/**
 * The regular files of the tree below a folder, without those that the patterns name. It follows no link.
 * Outside a Git working copy, ignore files count from `top` down, which is the folder itself unless one is given.
 */
export async function walkFolder(folder: string, excludes: readonly string[], top?: string): Promise<Walk> {
    const walk = await listFolder(folder, excludes, top);
    return { ...walk, files: walk.files.map(name => path.join(folder, name)) };
}

/** As `walkFolder`, but the paths start below the folder, and have slashes on every system. */
export async function listFolder(folder: string, excludes: readonly string[], top?: string): Promise<Walk> {
    const walk = new TreeWalk(folder, { excludes, top });
    return { files: await walk.files(), problems: walk.problems, whyEmpty: walk.whyEmpty };
}

/** The files of `walkFolder` that hold a word, as they are found. */
export function filesWithWord(folder: string, word: string, signal?: AbortSignal): AsyncGenerator<string> {
    // Without Unicode, bytes that are not UTF-8 end a word too. A zero byte further down does not make a file binary for ECB.
    const flags = ['--fixed-strings', '--word-regexp', '--no-unicode', '--binary'];
    return filesNamedByRipgrep(folder, [...flags, `--regexp=${word}`], signal);
}

/**
 * The files of `walkFolder` that ripgrep finds a match in, as it finds them. With `--files`, all.
 * It fails if ripgrep fails or is killed. Leaving the loop ends the search.
 */
export function filesNamedByRipgrep(
    folder: string,
    flags: string[],
    signal?: AbortSignal,
    /** The descriptor of a file that gets ripgrep's messages. */
    messages?: number
): AsyncGenerator<string> {
    const maxDepth = flags.map(flag => MAX_DEPTH_FLAG.exec(flag)?.[1]).findLast(Boolean);
    const onMessage = (line: string): void => void (messages === undefined || writeSync(messages, `${line}\n`));
    return searchTree(new TreeWalk(folder, { maxDepth: Number(maxDepth ?? Infinity) }), flags, { signal, onMessage });
}
