import { availableParallelism } from 'node:os';
import * as path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { describeError } from '../describe-error';
import { ProgressReporter } from '../progress';
import { JobResult } from '../source-job';
import { SourcePool, tuneForBulkWork } from '../source-pool';
import { listFolder } from '../source-walker';
import { closeDatabase, Database, emptyLog, isDamage, isSqliteError, openDatabase, removeDatabase } from './database';
import { isSameStamp, stampOf, statOfFile, UNSETTLED } from './file-stamp';
import { indexFileOf, pathInTree } from './index-location';
import { IndexWriter, KnownFile } from './index-writer';
import { jobsOf } from './pending-files';
import { seal, unseal } from './seal';
import { withWriterLock } from './writer-lock';

/** Readers see what has been read after at most this long. */
const COMMIT_MS = 500;
/** One thread writes, and cannot keep up with more. */
const MAX_WORKERS = 4;
const HUGE_SIZE = 2_000_000;
/** A file costs as much time as this many more bytes would. */
const BYTES_PER_FILE = 2000;

export interface UpdateOptions {
    progress: ProgressReporter;
    /** The directories to read first. It is asked again and again. */
    preferred?: () => readonly string[];
    /** Nothing else has changed. If the index knows them all, the tree is not walked. */
    changed?: readonly string[];
    /** Throws away what the index holds. */
    rebuild?: boolean;
    /** Readers can see more. */
    onCommit?: () => void;
}

export interface UpdateSummary {
    /** The source files in the index. */
    sources: number;
    /** The files that were new or had changed, and those that are gone. */
    read: number;
    removed: number;
    /** A line for each file or folder that is left out because it could not be read. */
    problems: string[];
}

/** The cache folder cannot be written, or its disk is full. What the index held stays right. */
export class UnwritableIndexError extends Error {}

export type Fill = (writer: IndexWriter, source: string, options: UpdateOptions) => Promise<UpdateSummary>;

/** Brings the index of a tree, or with `fill` that of a tags file, up to date. One that is damaged is built anew. */
export async function updateIndex(source: string, options: UpdateOptions, fill: Fill = fillFromTree): Promise<UpdateSummary> {
    const file = indexFileOf(source);
    const attempt = async (rebuild: boolean | undefined): Promise<UpdateSummary> => {
        if (unseal(file).wasTouched || rebuild) {
            removeDatabase(file);
        }
        const database = openDatabase(file);
        try {
            const summary = await fill(new IndexWriter(database), source, options);
            if (emptyLog(database)) {
                seal(file);
            }
            return summary;
        } finally {
            closeDatabase(database);
        }
    };
    try {
        return await withWriterLock(
            file,
            () => options.progress.begin('Waiting for another process that is indexing').update(),
            () =>
                attempt(options.rebuild).catch((error: unknown) => {
                    if (!isDamage(error)) {
                        throw error;
                    }
                    return attempt(true);
                })
        );
    } catch (error) {
        const { path: failedPath, code } = error as NodeJS.ErrnoException;
        if (
            isSqliteError(error) ||
            code === 'ENOSPC' ||
            (failedPath && failedPath !== source && isOnTheWayTo(failedPath, file))
        ) {
            throw new UnwritableIndexError(`the index ${file} cannot be written: ${describeError(error)}`, { cause: error });
        }
        throw error;
    }
}

/** For when the cache cannot be written. */
export async function indexInMemory(source: string, options: UpdateOptions, fill: Fill = fillFromTree): Promise<Database> {
    const database = openDatabase(':memory:');
    await fill(new IndexWriter(database), source, options);
    return database;
}

function isOnTheWayTo(failed: string, file: string): boolean {
    return file.startsWith(failed) || failed.startsWith(file);
}

interface ChangedFile {
    path: string;
    name: string;
    size: number;
    stamp: string;
    known?: KnownFile;
}

async function fillFromTree(writer: IndexWriter, root: string, options: UpdateOptions): Promise<UpdateSummary> {
    const { progress } = options;
    progress.begin(`Looking for changes in ${path.basename(root)}`);
    const named = options.changed && [...new Set(options.changed.map(file => pathInTree(root, file)))];
    let known = writer.knownFiles(named);
    let listing = { files: [...known.keys()], problems: [] as string[] };
    if (known.size !== named?.length) {
        listing = await listFolder(root, []);
        known = named ? writer.knownFiles() : known;
    }
    const { files: names, problems } = listing;
    const changed: ChangedFile[] = [];
    names.forEach((name, index) => {
        const file = path.join(root, name);
        const status = statOfFile(file);
        const old = known.get(name);
        const stamp = status && stampOf(status);
        if (status && !isSameStamp(stamp, old?.stamp)) {
            changed.push({ path: file, name, size: status.size, stamp: stamp ?? UNSETTLED, known: old });
        } else if (status && old?.problem) {
            problems.push(`${file}: ${old.problem}`);
        }
        if (status) {
            known.delete(name);
        }
        progress.update(index);
    });
    writer.remove([...known.values(), ...changed.flatMap(file => file.known ?? [])]);
    progress.begin(`Indexing ${path.basename(root)}`, { max: changed.reduce((sum, file) => sum + weightOf(file), 0) });
    problems.push(...(await addFiles(writer, changed, options)));
    writer.commit();
    return { sources: writer.totals().sources, read: changed.length, removed: known.size, problems };
}

async function addFiles(writer: IndexWriter, files: ChangedFile[], options: UpdateOptions): Promise<string[]> {
    const byPath = new Map(files.map(file => [file.path, file]));
    const problems: string[] = [];
    let done = 0;
    let commitAt = 0;
    const take = (file: string): ChangedFile => {
        const taken = byPath.get(file) as ChangedFile;
        options.progress.update((done += weightOf(taken)));
        return taken;
    };
    for await (const result of readAll(files, options.preferred ?? (() => []))) {
        for (const entries of result.indexed ?? []) {
            const { name, stamp } = take(entries.path);
            writer.add(name, stamp, entries);
        }
        for (const { path: file, reason, isSkipped } of result.problems) {
            const { name, stamp } = take(file);
            writer.add(name, stamp, undefined, isSkipped ? undefined : reason);
            problems.push(...(isSkipped ? [] : [`${file}: ${reason}`]));
        }
        if (performance.now() >= commitAt) {
            writer.commit();
            options.onCommit?.();
            commitAt = performance.now() + COMMIT_MS;
        }
    }
    return problems;
}

/** Huge files are mostly generated, so they can wait. Each takes ten times its size in memory, so few are read at once. */
async function* readAll(files: ChangedFile[], preferred: () => readonly string[]): AsyncGenerator<JobResult> {
    tuneForBulkWork();
    // By default a heap grows to four times what it holds.
    setFlagsFromString('--heap-growing-percent=30');
    for (const isHuge of [false, true]) {
        const pool = new SourcePool({ size: Math.min(availableParallelism(), isHuge ? 2 : MAX_WORKERS) });
        yield* pool.runInAnyOrder(
            { type: 'index' },
            jobsOf(
                files.filter(({ size }) => size > HUGE_SIZE === isHuge),
                preferred
            )
        );
    }
}

function weightOf(file: ChangedFile): number {
    return file.size + BYTES_PER_FILE;
}
