import { GIT_LOG_FORMAT, parseGitBlame, parseGitLog, parseGitStatus, shortHash } from '../formats/git-output';
import { isDirectoryPath, MAX_LOG_ENTRIES, VcState } from '../model';
import { GitOperation, GitOperationReader, OPERATION_RECORDS, operationNamesPrograms } from '../operations/git-operation';
import { Status, VcSystem } from '../vc-system';
import { WorkingCopy } from '../working-copy';
import { changedIn, commit, continueOperation, literal, NO_DRIVERS, revert, stagedTexts } from './git-changes';
import { commandGit, Git, gitNamesPrograms, readingGit } from './git-guard';
import { conflictsIn, markIncoming, pathsOf, splitAtNul } from './system-helpers';

const STATUS = [
    '--porcelain=v2',
    '-z',
    '--branch',
    '-unormal',
    '--ignored=matching',
    '--ignore-submodules=dirty',
    '--find-renames'
];

async function submodules(copy: WorkingCopy, run: Git): Promise<string[]> {
    const args = ['config', '-z', '--file', '.gitmodules', '--get-regexp', '\\.path$'];
    const output = (await copy.record('.gitmodules')) && (await run(args).catch(() => ''));
    return splitAtNul(output.toString()).map(entry => entry.slice(entry.indexOf('\n') + 1));
}

async function recordDirectories(copy: WorkingCopy): Promise<[own: string, common: string]> {
    const own = copy.resolve(/^gitdir: (.*)/.exec(await copy.record('.git'))?.[1] ?? '.git');
    return [own, copy.resolve(own, (await copy.record(`${own}/commondir`)).trim())];
}

/**
 * The files that the upstream branch has changed. What an open merge has taken in does not count, although HEAD is still behind.
 */
async function incomingFiles(run: Git, merged: readonly string[]): Promise<string[]> {
    if (merged.length === 0) {
        return changedIn(run, 'HEAD...@{u}');
    }
    const base = (await run(['merge-base', '@{u}', 'HEAD', ...merged], { accepts: [1, 128] })).toString().trim();
    return base ? changedIn(run, base, '@{u}') : [];
}

async function status(copy: WorkingCopy): Promise<Status & { operation?: GitOperation }> {
    const run = await readingGit(copy);
    const [output, nested, [own, common]] = await Promise.all([
        run(['status', ...STATUS]),
        submodules(copy, run),
        recordDirectories(copy)
    ]);
    const { states, renames, headers } = parseGitStatus(output.toString());
    const { 'branch.oid': revision = '', 'branch.head': head, 'branch.upstream': upstream } = headers;
    const [ahead, behind] = headers['branch.ab']?.split(' ').map(Number) ?? [];
    let ownStates: Map<string, VcState> | undefined;
    if (behind) {
        const merged = (await copy.record(`${own}/MERGE_HEAD`)).match(/^[0-9a-f]+$/gm) ?? [];
        ownStates = markIncoming(states, await incomingFiles(run, merged), ahead ? await changedIn(run, '@{u}...HEAD') : []);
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
    return { states, ownStates, renames, revision, branch, nested, operation, watched };
}

export const git: VcSystem = {
    id: 'git',
    name: 'Git',
    marker: '.git',

    status,

    read: async (copy, path, revision = 'HEAD') => (await readingGit(copy))(['cat-file', '--filters', `${revision}:${path}`]),

    async log(copy, path) {
        const format = [
            '-z',
            '--name-status',
            '-M',
            '--root',
            '--encoding=UTF-8',
            '--no-show-signature',
            `--format=${GIT_LOG_FORMAT}`
        ];
        const range = ['--no-merges', `--max-count=${MAX_LOG_ENTRIES}`, ...(isDirectoryPath(path) ? [] : ['--follow'])];
        // A branch without a commit has no HEAD.
        const args = ['log', ...NO_DRIVERS, ...format, ...range, '--ignore-missing', 'HEAD', '--', path || '.'];
        const output = await (await readingGit(copy))(args);
        return parseGitLog(output.toString());
    },

    async annotate(copy, path) {
        const output = await (await readingGit(copy))(['blame', '--porcelain', '--no-textconv', 'HEAD', '--', path]);
        return parseGitBlame(output.toString());
    },

    namesPrograms: async copy =>
        (await gitNamesPrograms(copy)) || operationNamesPrograms(copy, (await recordDirectories(copy))[0]),
    askServer: copy => commandGit(copy)(['fetch', '--no-recurse-submodules'], { asksServer: true }),

    changes: {
        add: (copy, files) => commandGit(copy)(['add', '--verbose', '--', ...literal(pathsOf(files))]),
        resolve: (copy, files) => commandGit(copy)(['update-index', '--verbose', '--remove', '--', ...pathsOf(files)]),
        commit,
        revert
    },
    async continueOperation(copy, files, message) {
        const operationNow = async (): Promise<GitOperation | undefined> => (await status(copy)).operation;
        await continueOperation(copy, files, message, operationNow);
    },
    stagedTexts
};
