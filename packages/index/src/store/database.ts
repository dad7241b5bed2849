import type * as Sqlite from '@photostructure/sqlite';
import { mkdirSync, rmSync } from 'node:fs';
import * as path from 'node:path';

export type Database = Sqlite.DatabaseSyncInstance;
export type Statement = Sqlite.StatementSyncInstance;

/** Raise it when the tables change, or what a text puts into them. An index of another version is built anew. */
export const SCHEMA_VERSION = 1;

/**
 * Entries are sorted within parts, each small enough for the page cache. So adding to millions of them touches few pages,
 * the index answers while it grows, and a file's entries are deleted without a second index.
 */
const SCHEMA = `
    CREATE TABLE parts (id INTEGER PRIMARY KEY, size INTEGER NOT NULL);
    CREATE TABLE files (
        id INTEGER PRIMARY KEY AUTOINCREMENT, path TEXT NOT NULL UNIQUE, stem TEXT NOT NULL, stamp TEXT NOT NULL, language TEXT,
        encoding TEXT, includes TEXT, problem TEXT, part INTEGER NOT NULL, size INTEGER NOT NULL
    );
    CREATE INDEX files_by_stem ON files (stem);
    CREATE INDEX files_by_encoding ON files (encoding) WHERE encoding IS NOT NULL;
    CREATE TABLE entries (
        part INTEGER, key TEXT COLLATE NOCASE, file INTEGER, number INTEGER, value TEXT, PRIMARY KEY (part, key, file, number)
    ) WITHOUT ROWID;
    PRAGMA user_version = ${SCHEMA_VERSION};`;

const BUSY_MS = 5000;
const enum SqliteCode {
    Error = 1,
    Busy = 5,
    Corrupt = 11,
    Constraint = 19,
    NotADatabase = 26
}

/** The index holds what no version of it that is sound could. */
export class DamagedIndexError extends Error {}

/** Whether building the index anew is the cure. A missing table is a plain error for SQLite. */
export function isDamage(error: unknown): boolean {
    const codes = [SqliteCode.Error, SqliteCode.Corrupt, SqliteCode.Constraint, SqliteCode.NotADatabase];
    return error instanceof DamagedIndexError || codes.some(code => sqliteCodeOf(error) === code);
}

export function isBusy(error: unknown): boolean {
    return sqliteCodeOf(error) === SqliteCode.Busy;
}

export function sqliteCodeOf(error: unknown): SqliteCode | undefined {
    const { errcode } = (error ?? {}) as { errcode?: number };
    return errcode === undefined ? undefined : errcode & 0xff;
}

export function openDatabase(file: string, options: { readOnly?: boolean; timeout?: number } = {}): Database {
    if (!options.readOnly) {
        // It names the user's files and what is in them.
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

/** Throws if they are of another version. */
export function hasTables(database: Database): boolean {
    const { user_version: version } = database.prepare('PRAGMA user_version').get() as { user_version: number };
    if (version !== 0 && version !== SCHEMA_VERSION) {
        throw new DamagedIndexError(`it has version ${version}`);
    }
    return version === SCHEMA_VERSION;
}

/** The log goes first, or a kill would leave it to the next database. */
export function removeDatabase(file: string): void {
    ['-wal', '-shm', '-journal', ''].forEach(suffix => rmSync(file + suffix, { force: true }));
}
