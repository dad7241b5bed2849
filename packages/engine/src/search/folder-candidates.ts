import { searchTree, TreeWalk } from '@ecb/index';
import { ripgrepFlags } from './ripgrep-filter';

export interface FolderOptions {
    /** Set this to leave out the subfolders. */
    isShallow?: boolean;
    /** The source path that the folder lies in, whose ignore files count for it. */
    top?: string;
    /** The search adds `path: cause` to this list for what it cannot read, and for a folder in which the ignore rules leave nothing. */
    problems: string[];
    signal: AbortSignal;
}

/** The files below a folder that may have a match. It fails if ripgrep does. */
export async function* folderCandidates(
    folder: string,
    regexp: RegExp,
    { isShallow, top, problems, signal }: FolderOptions
): AsyncGenerator<string> {
    const walk = new TreeWalk(folder, { top, maxDepth: isShallow ? 1 : undefined });
    // Ripgrep must also name the files that it takes for binary, because a file with a zero byte may be UTF-16 or another text
    // that ECB reads.
    yield* searchTree(walk, ripgrepFlags(regexp), { signal, namesBinaries: true });
    walk.problems.concat(walk.whyEmpty ?? []).forEach(problem => problems.push(problem));
}
