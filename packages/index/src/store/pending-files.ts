import * as path from 'node:path';
import { distanceBetween } from '../model/path-distance';

const MAX_FILES_PER_JOB = 64;
const MAX_BYTES_PER_JOB = 1_000_000;

export interface PendingFile {
    path: string;
    size: number;
}

/**
 * Cuts the files that an update must read into jobs. The preferred directories go first, and then those near them. The preference
 * may change between two jobs.
 */
export function* jobsOf<T extends PendingFile>(files: readonly T[], preferred: () => readonly string[]): Generator<T[]> {
    // The file to be read next is at the end.
    let left = files.toReversed();
    let orderedFor: readonly string[] = [];
    while (left.length > 0) {
        if (preferred().join() !== orderedFor.join()) {
            left = farthestFirst(left, (orderedFor = preferred()));
        }
        const job: T[] = [];
        for (let bytes = 0; left.length > 0 && job.length < MAX_FILES_PER_JOB && bytes < MAX_BYTES_PER_JOB;) {
            job.push(left.pop() as T);
            bytes += job[job.length - 1].size;
        }
        yield job;
    }
}

function farthestFirst<T extends PendingFile>(files: readonly T[], directories: readonly string[]): T[] {
    const starts = directories.map(directory => path.join(directory, path.sep));
    const distanceOf = (file: T): number => {
        const own = starts.findIndex(start => distanceBetween(start, file.path) === 0);
        return own >= 0 ? own - starts.length : distanceBetween(starts[0] ?? '', file.path);
    };
    return files
        .map(file => ({ file, distance: distanceOf(file) }))
        .sort((first, second) => second.distance - first.distance)
        .map(({ file }) => file);
}
