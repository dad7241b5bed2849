import * as path from 'node:path';

const MAX_FILES_PER_JOB = 64;
const MAX_BYTES_PER_JOB = 1_000_000;

export interface PendingFile {
    path: string;
    size: number;
}

/** The files that an update has yet to read. `preferred` gives the directories that go first, and may change meanwhile. */
export function* jobsOf<T extends PendingFile>(files: readonly T[], preferred: () => readonly string[]): Generator<T[]> {
    const byDirectory = new Map<string, T[]>();
    for (const file of files.toReversed()) {
        const directory = path.dirname(file.path);
        const siblings = byDirectory.get(directory) ?? [];
        siblings.push(file);
        byDirectory.set(directory, siblings);
    }
    const others = [...byDirectory.keys()];
    while (byDirectory.size > 0) {
        const job: T[] = [];
        for (let bytes = 0; byDirectory.size > 0 && job.length < MAX_FILES_PER_JOB && bytes < MAX_BYTES_PER_JOB;) {
            while (!byDirectory.has(others[others.length - 1])) {
                others.pop();
            }
            const directory = preferred().find(each => byDirectory.has(each)) ?? others[others.length - 1];
            const left = byDirectory.get(directory) as T[];
            job.push(left.pop() as T);
            bytes += job[job.length - 1].size;
            if (left.length === 0) {
                byDirectory.delete(directory);
            }
        }
        yield job;
    }
}
