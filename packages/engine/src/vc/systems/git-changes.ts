import { FileState, listed } from '../model';
import { GitOperation } from '../operations/git-operation';
import { WorkingCopy } from '../working-copy';
import { commandGit, Git, readingGit } from './git-guard';
import { checkAllChosen, pathsOf, splitAtNul } from './system-helpers';

export const NO_DRIVERS = ['--no-ext-diff', '--no-textconv'];
/** As the editor, a colon accepts the prepared message. With a dumb terminal, Git prints no escape codes. */
const NO_EDITOR = { env: { GIT_EDITOR: ':', TERM: 'dumb' } };

export async function changedIn(run: Git, ...range: string[]): Promise<string[]> {
    // Unrelated histories have no common revision to compare with.
    const output = await run(['diff', ...NO_DRIVERS, '--name-only', '-z', '--no-renames', ...range, '--'], { accepts: [128] });
    return splitAtNul(output.toString());
}

export function literal(paths: readonly string[]): string[] {
    return paths.map(path => (/^:|[*?[\\]/.test(path) ? `:(literal)${path}` : path));
}

async function stagedRemovals(run: Git): Promise<Set<string>> {
    return new Set(await changedIn(run, '--cached', '--diff-filter=D'));
}

/** Stages the files for a commit of the whole index, after checking that the index holds no others. */
async function stageAll(copy: WorkingCopy, run: Git, files: FileState[], what: string): Promise<void> {
    checkAllChosen(await changedIn(run, '--cached'), files, what);
    const dropped = await stagedRemovals(run);
    const paths = pathsOf(files).filter(path => !dropped.has(path));
    if (paths.length > 0) {
        await commandGit(copy)(['update-index', '--remove', '--', ...paths]);
    }
}

export async function commit(copy: WorkingCopy, files: FileState[], message: string): Promise<unknown> {
    const [command, run, paths] = [commandGit(copy), await readingGit(copy), pathsOf(files)];
    const dropped = await stagedRemovals(run);
    const onDisk = await Promise.all(paths.map(async path => dropped.has(path) && (await copy.has(path))));
    const untracked = paths.find((_, index) => onDisk[index]);
    if (!untracked) {
        return command(['commit', '-m', message, '--', ...literal(paths)]);
    }
    // Given paths, Git would commit the text of a file that `git rm --cached` has left.
    await stageAll(copy, run, files, `The removal of ${untracked}, which stays on the disk,`);
    return command(['commit', '-m', message]);
}

/** Whether a commit's message has a line such as "#12 is fixed", which `git rebase --continue` would drop as a comment. */
async function hasCommentLikeLine(run: Git, revision: string): Promise<boolean> {
    const setting = await run(['config', '--get', 'core.commentChar'], { accepts: [1] });
    const message = await run(['log', '--max-count=1', '--no-show-signature', '--format=%B', revision, '--']);
    return `\n${message.toString()}`.includes(`\n${setting.toString().trim() || '#'}`);
}

export async function continueOperation(
    copy: WorkingCopy,
    files: FileState[],
    message: string,
    operationNow: () => Promise<GitOperation | undefined>
): Promise<unknown> {
    const [git, run] = [commandGit(copy), await readingGit(copy)];
    const { name, command, draft, isPaused, commitOptions, commitsIfEmpty, skipsIfEmpty, emptyEffect } = (await operationNow())!;
    // A rebase goes on only from a clean working tree.
    const unstaged = command === 'rebase' ? await changedIn(run, '--ignore-submodules') : [];
    if (isPaused) {
        const changed = [...new Set([...unstaged, ...(await changedIn(run, '--cached'))])];
        if (changed.length > 0) {
            throw new Error(`Commit or revert ${listed(changed)} first.`);
        }
        return git([command!, '--continue'], NO_EDITOR);
    }
    checkAllChosen(unstaged, files, 'A step of a rebase');
    await stageAll(copy, run, files, `The ${name}`);
    const isEmpty = (await changedIn(run, '--cached')).length === 0;
    if (isEmpty && command === 'am') {
        throw new Error(emptyEffect);
    }
    if (isEmpty && skipsIfEmpty) {
        return git([command!, '--skip'], NO_EDITOR);
    }
    if (draft !== undefined) {
        await git(['commit', '--cleanup=whitespace', '-m', message]);
        // A series goes on, but a rebase in which the user has picked a commit by hand stays where it is.
        return command && (await operationNow())?.command === command ? git([command, '--continue'], NO_EDITOR) : undefined;
    }
    const source = commitOptions?.includes('--amend') ? 'HEAD' : 'REBASE_HEAD';
    if (commitOptions && (isEmpty ? commitsIfEmpty : await hasCommentLikeLine(run, source))) {
        await git(['commit', '--cleanup=verbatim', '--no-verify', ...commitOptions]);
    }
    return git([command!, '--continue'], NO_EDITOR);
}

/** Reverts files. The index changes last and in one step, so that after a failure only working files have to be put back. */
export async function revert(copy: WorkingCopy, files: FileState[]): Promise<void> {
    const [git, run, paths] = [commandGit(copy), await readingGit(copy), pathsOf(files)];
    const hasHead = (await run(['rev-parse', '--quiet', '--verify', 'HEAD'], { accepts: [1] })).length > 0;
    const chosen = new Set(paths);
    const listing = hasHead ? await run(['ls-tree', '-r', '-z', '--name-only', 'HEAD', '--', ...paths]) : '';
    const inHead = splitAtNul(listing.toString()).filter(path => chosen.has(path));
    if (inHead.length > 0) {
        await git(['restore', '--source=HEAD', '--worktree', '--', ...literal(inHead)]);
    }
    await git(['reset', '--quiet', '--', ...literal(paths)]);
}

/** The staged versions that differ both from HEAD and from the working file. */
export async function* stagedTexts(copy: WorkingCopy, paths: string[]): AsyncIterable<[string, Buffer]> {
    const run = await readingGit(copy);
    // The filter leaves out removals and conflicts, which have no staged text.
    const staged = new Set(await changedIn(run, '--cached', '--diff-filter=du', '--ignore-submodules'));
    const unstaged = new Set(await changedIn(run));
    for (const path of paths.filter(each => staged.has(each) && unstaged.has(each))) {
        yield [path, await run(['cat-file', '--filters', `:0:${path}`])];
    }
}
