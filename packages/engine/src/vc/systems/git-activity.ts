import { parseGitLog } from '../formats/git-output';
import { Activity } from '../vc-system';
import { WorkingCopy } from '../working-copy';
import { readingGit } from './git-guard';
import { lacksObjects } from './git-queries';

/** Git compares the trees of each commit that it lists, so this limit bounds the wait in a long history. */
const MAX_COMMITS = 20_000;
/** The fields of `GIT_LOG_FORMAT`, without author and message. The date is that of the commit, by which `--since` goes too. */
const FORMAT = '%H%x00%P%x00%x00%cI%x00';

/** The commits that changed files below a directory. The result is kept until HEAD moves. */
export async function activity(copy: WorkingCopy, path: string, since?: Date): Promise<Activity> {
    const run = await readingGit(copy);
    const [isShallow, head] = (
        await run(['rev-parse', '--is-shallow-repository', '--verify', '--quiet', 'HEAD'], { accepts: [1] })
    )
        .toString()
        .split('\n');
    if (!head) {
        return { commits: [] };
    }
    const kept = copy.remembered<{ key?: string; activity?: Activity }>(`activity ${path} ${since !== undefined}`, () => ({}));
    const key = `${head} ${isShallow} ${since?.getTime()}`;
    if (kept.key === key && kept.activity) {
        return kept.activity;
    }
    const range = [`--max-count=${MAX_COMMITS}`, ...(since ? [`--since=${since.toISOString()}`] : [])];
    const log = (renames: string): Promise<Buffer> =>
        run(['log', '-z', '--name-status', renames, `--format=${FORMAT}`, '--no-merges', ...range, head, '--', path || '.']);
    const output = await log('--find-renames').catch(async (error: unknown) => {
        if (!(await lacksObjects(run, error))) {
            throw error;
        }
        // A partial clone lacks old texts, and finding the renames that have left a file's text as it was needs none.
        return log('--find-renames=100%');
    });
    const all = parseGitLog(output.toString());
    // Where a shallow clone's history is cut off, Git shows a commit that seems to add every file.
    const commits = isShallow === 'true' ? all.filter(({ parent }) => parent !== undefined) : all;
    const gap =
        all.length === MAX_COMMITS
            ? `Only the last ${MAX_COMMITS.toLocaleString('en')} commits were read.`
            : commits.length < all.length
              ? 'This is a shallow clone, which lacks the older commits.'
              : undefined;
    return Object.assign(kept, { key, activity: { commits, gap } }).activity;
}
