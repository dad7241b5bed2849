import type * as Sqlite from '@photostructure/sqlite';
import { mkdirSync } from 'node:fs';
import * as path from 'node:path';

export type Database = Sqlite.DatabaseSyncInstance;
export type Statement = Sqlite.StatementSyncInstance;

/** Raise it when the tables change, or what a text puts into them. An index of another version is built anew. */
export const SCHEMA_VERSION = 3;

/** This number in the database's header is 1 from the first change of an update until its end. It changes with the transaction. */
export const UNFINISHED_FLAG = 'PRAGMA application_id';

/**
 * Entries are sorted within parts, each small enough for the page cache. So adding to millions of them touches few pages,
 * the index answers while it grows, and a file's entries are deleted without a second index.
 */
const SCHEMA = `
    CREATE TABLE parts (id INTEGER PRIMARY KEY, size INTEGER NOT NULL);
    CREATE TABLE files (
        id INTEGER PRIMARY KEY AUTOINCREMENT, path TEXT NOT NULL UNIQUE, stem TEXT NOT NULL, stamp TEXT NOT NULL, language TEXT,
        encoding TEXT, includes TEXT, problem TEXT, part INTEGER NOT NULL, size INTEGER NOT NULL,
        lines INTEGER NOT NULL, generated INTEGER NOT NULL, start INTEGER, imports TEXT
    );
    CREATE INDEX files_by_stem ON files (stem);
    CREATE INDEX files_by_encoding ON files (encoding) WHERE encoding IS NOT NULL;
    CREATE TABLE entries (
        part INTEGER, key TEXT COLLATE NOCASE, file INTEGER, number INTEGER, value TEXT, PRIMARY KEY (part, key, file, number)
    ) WITHOUT ROWID;
    ${UNFINISHED_FLAG} = 1;
    PRAGMA user_version = ${SCHEMA_VERSION};`;

const BUSY_MS = 5000;
const READERS_MS = 500;
/**
 * SQLite's messages for failures that are no damage to the database. They are matched as text, because the binding leaves the
 * codes out of many errors.
 */
const PASSING_FAULT = /is locked|is full|I\/O error|unable to open|readonly|out of memory|locking protocol/;

/** The error for an index that holds something that a sound one could not. */
export class DamagedIndexError extends Error {}

export function isSqliteError(error: unknown): error is Error {
    return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SQLITE_ERROR';
}

/** Whether an error means that the index must be built anew. */
export function isDamage(error: unknown): boolean {
    return error instanceof DamagedIndexError || (isSqliteError(error) && !PASSING_FAULT.test(error.message));
}

export function isBusy(error: unknown): boolean {
    return isSqliteError(error) && error.message.includes('is locked');
}

export function openDatabase(file: string, options: { readOnly?: boolean; timeout?: number } = {}): Database {
    if (!options.readOnly) {
        // Only the user may read the folder, because an index reveals their files and what is in them.
        mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    }
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded on first use, since most commands need no index.
    const { DatabaseSync } = require('@photostructure/sqlite') as typeof Sqlite;
    return new DatabaseSync(file, { timeout: BUSY_MS, ...options });
}

/** Gives an empty database its tables. */
export function prepareForWriting(database: Database): void {
    database.exec('PRAGMA page_size = 8192; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
    database.exec('PRAGMA cache_size = -48000; PRAGMA wal_autocheckpoint = 8000; PRAGMA journal_size_limit = 0');
    if (!hasTables(database)) {
        database.exec(`BEGIN; ${SCHEMA} COMMIT`);
    }
}

/** Whether the database has its tables. It throws if they are of another version. */
export function hasTables(database: Database): boolean {
    const { user_version: version } = database.prepare('PRAGMA user_version').get() as { user_version: number };
    if (version !== 0 && version !== SCHEMA_VERSION) {
        throw new DamagedIndexError(`it has version ${version}`);
    }
    return version === SCHEMA_VERSION;
}

/** Moves all that is in SQLite's log into the main file, and says whether that has worked. A reader can prevent it. */
export function emptyLog(database: Database): boolean {
    database.exec(`PRAGMA busy_timeout = ${READERS_MS}`);
    return (database.prepare('PRAGMA wal_checkpoint(TRUNCATE)').get() as { busy: number }).busy === 0;
}

/** It rolls back first, because the binding keeps a connection and its locks until its statements are garbage-collected. */
export function closeDatabase(database: Database): void {
    try {
        database.exec(database.isTransaction ? 'ROLLBACK' : '');
    } finally {
        database.close();
    }
}
