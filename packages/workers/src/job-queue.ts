import { WorkerFailure } from './calls';

/** Gives the results of jobs in the order of the jobs. At most `ahead` of them have started and have not been given yet. */
export async function* inOrder<Job, Result>(
    jobs: readonly Job[],
    ahead: number,
    run: (job: Job) => Promise<Result>
): AsyncGenerator<Result> {
    const started: Promise<Result>[] = [];
    for (let next = 0; next < jobs.length || started.length > 0;) {
        for (; next < jobs.length && started.length < ahead; next++) {
            started.push(run(jobs[next]));
            // A failure is thrown when its turn comes, and must not count as unhandled until then.
            started.at(-1)!.catch(() => undefined);
        }
        yield await started.shift()!;
    }
}

/** Runs a batch of files. If its worker crashes or gets stuck, each file is run alone, so that only the file at fault fails. */
export async function isolatingFaults<File, Result>(
    files: File[],
    run: (files: File[]) => Promise<Result>,
    onFault: (file: File, failure: WorkerFailure) => Result[] | Promise<Result[]>
): Promise<Result[]> {
    try {
        return [await run(files)];
    } catch (error) {
        if (!(error instanceof WorkerFailure) || error.kind === 'stopped') {
            throw error;
        }
        return files.length > 1
            ? (await Promise.all(files.map(file => isolatingFaults([file], run, onFault)))).flat()
            : onFault(files[0], error);
    }
}
