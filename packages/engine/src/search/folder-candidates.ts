import { searchTree, TreeWalk } from '@ecb/index';
import { ripgrepFlags } from './ripgrep-filter';

export interface FolderOptions {
    /** It leaves out the subfolders. */
    isShallow?: boolean;
    /** The source path that the folder lies in, whose ignore files count for it. */
    top?: string;
    /** It gets `path: cause` for what cannot be read, and for a folder in which ignore rules leave nothing. */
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
    // A file with a zero byte may be UTF-16, or a text for ECB.
    yield* searchTree(walk, ripgrepFlags(regexp), { signal, namesBinaries: true });
    walk.problems.concat(walk.whyEmpty ?? []).forEach(problem => problems.push(problem));
}
