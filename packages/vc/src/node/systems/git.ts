import { FileState, isDirectoryPath, MAX_LOG_ENTRIES } from '../../common/vc-protocol';
import { GIT_LOG_FORMAT, parseGitBlame, parseGitLog, parseGitStatus, shortHash } from '../formats/git-output';
import { commandGit, Git, gitNamesPrograms, readingGit } from '../git-guard';
import { checkAllChosen, markIncoming, pathsOf, splitAtNul, splitByState } from '../system-helpers';
import { VcSystem } from '../vc-system';
import { WorkingCopy } from '../working-copy';

const STATUS = [
    '--porcelain=v2',
    '-z',
    '--branch',
    '-unormal',
    '--ignored=matching',
    '--ignore-submodules=dirty',
    '--find-renames'
];
const MERGE_RECORDS = ['MERGE_HEAD', 'CHERRY_PICK_HEAD'];
const NO_DRIVERS = ['--no-ext-diff', '--no-textconv'];

async function changedIn(run: Git, ...range: string[]): Promise<string[]> {
    // Unrelated histories have no common revision to compare with.
    const output = await run(['diff', ...NO_DRIVERS, '--name-only', '-z', '--no-renames', ...range, '--'], { accepts: [128] });
    return splitAtNul(output.toString());
}

async function submodules(copy: WorkingCopy, run: Git): Promise<string[]> {
    const args = ['config', '-z', '--file', '.gitmodules', '--get-regexp', '\\.path$'];
    const output = (await copy.record('.gitmodules')) && (await run(args).catch(() => ''));
    return splitAtNul(output.toString()).map(entry => entry.slice(entry.indexOf('\n') + 1));
}

async function recordDirectories(copy: WorkingCopy): Promise<[own: string, common: string]> {
    const own = copy.resolve(/^gitdir: (.*)/.exec(await copy.record('.git'))?.[1] ?? '.git');
    return [own, copy.resolve(own, (await copy.record(`${own}/commondir`)).trim())];
}

async function isMerging(copy: WorkingCopy, own: string): Promise<boolean> {
    return (await Promise.all(MERGE_RECORDS.map(name => copy.has(`${own}/${name}`)))).includes(true);
}

async function commit(copy: WorkingCopy, files: FileState[], message: string): Promise<unknown> {
    const [command, run, paths] = [commandGit(copy), await readingGit(copy), pathsOf(files)];
    const dropped = new Set(await changedIn(run, '--cached', '--diff-filter=D'));
    const onDisk = await Promise.all(paths.map(async path => dropped.has(path) && (await copy.has(path))));
    const untracked = paths.find((_, index) => onDisk[index]);
    const [own] = await recordDirectories(copy);
    if (!untracked && !(await isMerging(copy, own))) {
        return command(['commit', '-m', message, '--', ...literal(paths)]);
    }
    // Given paths, Git refuses a merge, and would commit the text of a file that `git rm --cached` has left.
    checkAllChosen(await changedIn(run, '--cached'), files, untracked && `The removal of ${untracked}, which stays on the disk,`);
    await command(['update-index', '--remove', '--', ...paths.filter(path => !dropped.has(path))]);
    return command(['commit', '-m', message]);
}

export const git: VcSystem = {
    id: 'git',
    name: 'Git',
    marker: '.git',

    async status(copy) {
        const run = await readingGit(copy);
        const [output, nested, [own, common]] = await Promise.all([
            run(['status', ...STATUS]),
            submodules(copy, run),
            recordDirectories(copy)
        ]);
        const { states, renames, headers } = parseGitStatus(output.toString());
        const { 'branch.oid': revision = '', 'branch.head': head, 'branch.upstream': upstream } = headers;
        const [ahead, behind] = headers['branch.ab']?.split(' ').map(Number) ?? [];
        if (behind) {
            markIncoming(states, await changedIn(run, 'HEAD...@{u}'), ahead ? await changedIn(run, '@{u}...HEAD') : []);
        }
        const refs = [`heads/${head}`, ...(upstream ? [`remotes/${upstream}`, `heads/${upstream}`] : [])];
        const watched = [
            ...['HEAD', 'index', 'FETCH_HEAD', ...MERGE_RECORDS].map(name => `${own}/${name}`),
            ...['config', 'packed-refs', 'info/exclude', 'reftable/', ...refs.map(ref => `refs/${ref}`)].map(
                name => `${common}/${name}`
            )
        ];
        const branch = head === '(detached)' ? `detached at ${shortHash(revision)}` : head;
        return { states, renames, revision, branch, nested, isMerging: await isMerging(copy, own), watched };
    },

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

    namesPrograms: gitNamesPrograms,
    askServer: copy => commandGit(copy)(['fetch', '--no-recurse-submodules'], { asksServer: true }),

    changes: {
        add: (copy, files) => commandGit(copy)(['add', '--verbose', '--', ...literal(pathsOf(files))]),
        resolve: (copy, files) => commandGit(copy)(['update-index', '--verbose', '--remove', '--', ...pathsOf(files)]),
        commit,
        async revert(copy, files) {
            const [added, others] = splitByState(files, 'added');
            if (added.length > 0) {
                await commandGit(copy)(['rm', '--cached', '--force', '--', ...literal(pathsOf(added))]);
            }
            if (others.length > 0) {
                await commandGit(copy)(['checkout', 'HEAD', '--', ...literal(pathsOf(others))]);
            }
        }
    }
};

function literal(paths: readonly string[]): string[] {
    return paths.map(path => (/^:|[*?[\\]/.test(path) ? `:(literal)${path}` : path));
}
