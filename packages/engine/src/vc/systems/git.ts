import { parseGitStatus, shortHash } from '../formats/git-output';
import { VcState } from '../model';
import { GitOperation, GitOperationReader, OPERATION_RECORDS, operationNamesPrograms } from '../operations/git-operation';
import { Status, VcSystem } from '../vc-system';
import { WorkingCopy } from '../working-copy';
import { activity } from './git-activity';
import { add, unknownContents } from './git-adding';
import { addCaseRenames, filesOfOtherCase } from './git-case';
import { continueOperation, revert, stagedTexts } from './git-changes';
import { commit, stage } from './git-commit';
import { commandGit, Git, gitNamesPrograms, readingGit } from './git-guard';
import { annotate, fetchHistory, log, logOfLines, read } from './git-history';
import { changedIn, isSwitchedOn, statusOutput } from './git-queries';
import { conflictsIn, markIncoming, pathsOf, splitAtNul } from './system-helpers';

async function submodules(copy: WorkingCopy, run: Git): Promise<string[]> {
    const args = ['config', '-z', '--file', '.gitmodules', '--get-regexp', '\\.path$'];
    const output = (await copy.record('.gitmodules')) && (await run(args).catch(() => ''));
    return splitAtNul(output.toString()).map(entry => entry.slice(entry.indexOf('\n') + 1));
}

async function recordDirectories(copy: WorkingCopy): Promise<[own: string, common: string]> {
    const own = copy.resolve(/^gitdir: (.*)/.exec(await copy.record('.git'))?.[1] ?? '.git');
    return [own, copy.resolve(own, (await copy.record(`${own}/commondir`)).trim())];
}

/** Like `changedIn`, but without a file if Git cannot compare the revisions. They may be unrelated, or missing from a partial clone. */
function changedBetween(run: Git, ...range: string[]): Promise<string[]> {
    return changedIn(args => run(args, { accepts: [128] }), ...range);
}

/**
 * The files that the upstream branch has changed. What an open merge has taken in does not count, although HEAD is still behind.
 */
async function incomingFiles(run: Git, merged: readonly string[]): Promise<string[]> {
    if (merged.length === 0) {
        return changedBetween(run, 'HEAD...@{u}');
    }
    const base = (await run(['merge-base', '@{u}', 'HEAD', ...merged], { accepts: [1, 128] })).toString().trim();
    return base ? changedBetween(run, base, '@{u}') : [];
}

async function status(copy: WorkingCopy): Promise<Status & { operation?: GitOperation }> {
    const run = await readingGit(copy);
    const [output, others, nested, [own, common]] = await Promise.all([
        statusOutput(run),
        isSwitchedOn(run, 'core.ignoreCase').then(isOn => (isOn ? filesOfOtherCase(run) : undefined)),
        submodules(copy, run),
        recordDirectories(copy)
    ]);
    const parsed = parseGitStatus(output.toString());
    await addCaseRenames(copy, run, parsed, others ?? []);
    const { states, renames, headers } = parsed;
    const { 'branch.oid': revision = '', 'branch.head': head, 'branch.upstream': upstream } = headers;
    const [ahead, behind] = headers['branch.ab']?.split(' ').map(Number) ?? [];
    let ownStates: Map<string, VcState> | undefined;
    if (behind) {
        const merged = (await copy.record(`${own}/MERGE_HEAD`)).match(/^[0-9a-f]+$/gm) ?? [];
        ownStates = markIncoming(states, await incomingFiles(run, merged), ahead ? await changedBetween(run, '@{u}...HEAD') : []);
    }
    const refs = [`heads/${head}`, ...(upstream ? [`remotes/${upstream}`, `heads/${upstream}`] : [])];
    const watched = [
        ...['HEAD', 'index', 'FETCH_HEAD', ...OPERATION_RECORDS].map(name => `${own}/${name}`),
        ...['config', 'packed-refs', 'info/exclude', 'reftable/', ...refs.map(ref => `refs/${ref}`)].map(
            name => `${common}/${name}`
        )
    ];
    const isDetached = head === '(detached)';
    const facts = { own, revision, isDetached, conflicts: conflictsIn(states) };
    const operation = await new GitOperationReader(copy, run, facts).read();
    if (operation?.draft !== undefined) {
        operation.ownPaths = await changedIn(run, '--cached');
    }
    const branch = isDetached ? (operation?.branch ?? `detached at ${shortHash(revision)}`) : head;
    return { states, ownStates, renames, revision, branch, nested, operation, watched, ignoresCase: others !== undefined };
}

export const git: VcSystem = {
    id: 'git',
    name: 'Git',
    marker: '.git',
    takesAnyName: true,

    status,
    read,
    log,
    logOfLines,
    activity,
    annotate,
    fetchHistory,
    unknownContents,

    namesPrograms: async copy =>
        (await gitNamesPrograms(copy)) || operationNamesPrograms(copy, (await recordDirectories(copy))[0]),
    askServer: copy => commandGit(copy)(['fetch', '--no-recurse-submodules'], { asksServer: true }),

    changes: {
        add,
        resolve: async (copy, files) => stage(copy, await readingGit(copy), pathsOf(files)),
        commit,
        revert
    },
    async continueOperation(copy, files, message) {
        const operationNow = async (): Promise<GitOperation | undefined> => (await status(copy)).operation;
        await continueOperation(copy, files, message, operationNow);
    },
    stagedTexts
};
