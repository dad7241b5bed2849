import { stemOfFile } from '../model/module-names';
import { FileEntries } from '../parsing/source-job';
import { Database, prepareForWriting, Statement, UNFINISHED_FLAG } from './database';

/** A part of this many entries takes about 10 MB. */
const ENTRIES_PER_PART = 150_000;

export interface KnownFile {
    id: number;
    stamp: string;
    problem: string | null;
}

/** Changes an index. A file and its entries are always in the same transaction, which lasts until `commit`. */
export class IndexWriter {
    private readonly insertFile: Statement;
    private readonly insertEntries: Statement;
    private readonly growPart: Statement;
    private part: { id: number; size: number } | undefined;

    constructor(private readonly database: Database) {
        prepareForWriting(database);
        this.insertFile = database.prepare(
            `INSERT INTO files (path, stem, stamp, language, encoding, includes, problem, part, size, lines, generated, start, imports)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`
        );
        this.insertEntries = database.prepare('INSERT INTO entries SELECT ?, key, ?, id, value FROM json_each(?)');
        this.growPart = database.prepare('INSERT OR REPLACE INTO parts VALUES (?, ?)');
    }

    /** What the index knows of some files, by their paths in the tree. Without `paths`, it gives all files. */
    knownFiles(paths?: readonly string[]): Map<string, KnownFile> {
        const select = 'SELECT id, path, stamp, problem FROM files';
        const rows = paths
            ? this.database.prepare(`${select} WHERE path IN (SELECT value FROM json_each(?))`).all(JSON.stringify(paths))
            : this.database.prepare(select).all();
        return new Map((rows as (KnownFile & { path: string })[]).map(row => [row.path, row]));
    }

    /** Adds a file that is not in the index yet. A file that could not be read has a problem and no entries. */
    add(path: string, stamp: string, read?: Omit<FileEntries, 'path'>, problem?: string): void {
        this.begin();
        const { language, encoding, includes, entries, size = 0, facts } = read ?? {};
        const part = this.partWithRoom();
        const texts = [language, encoding, includes?.join('\n'), problem].map(text => text ?? null);
        const surveyed = [facts?.lines ?? 0, facts?.isGenerated ? 1 : 0, facts?.startLine ?? null, facts?.imports ?? null];
        const { lastInsertRowid } = this.insertFile.run(path, stemOfFile(path), stamp, ...texts, part.id, size, ...surveyed);
        if (entries && size > 0) {
            this.insertEntries.run(part.id, lastInsertRowid, entries);
            this.growPart.run(part.id, (part.size += size));
        }
    }

    /** Removes files. It reads each part that has one of them, so give it many files at once. */
    remove(files: readonly KnownFile[]): void {
        if (files.length === 0) {
            return;
        }
        this.begin();
        const ids = 'SELECT value FROM json_each(:ids)';
        const parts = `SELECT part FROM files WHERE id IN (${ids}) AND size > 0`;
        const lost = `SELECT sum(size) FROM files WHERE part = parts.id AND id IN (${ids})`;
        for (const statement of [
            `DELETE FROM entries WHERE part IN (${parts}) AND file IN (${ids})`,
            `UPDATE parts SET size = size - (${lost}) WHERE id IN (${parts})`,
            `DELETE FROM files WHERE id IN (${ids})`
        ]) {
            this.database.prepare(statement).run({ ids: JSON.stringify(files.map(file => file.id)) });
        }
        this.part = undefined;
    }

    commit(): void {
        if (this.database.isTransaction) {
            this.database.exec('COMMIT');
        }
    }

    /** Tells readers that the index is whole again. An update that has changed nothing writes nothing. */
    finish(): void {
        this.commit();
        if (Object.values(this.database.prepare(UNFINISHED_FLAG).get() as object)[0] !== 0) {
            this.database.exec(`${UNFINISHED_FLAG} = 0`);
        }
    }

    /** How many files are source code, and how many entries they have. */
    totals(): { sources: number; entries: number } {
        const totals: unknown = this.database
            .prepare('SELECT count(language) AS sources, total(size) AS entries FROM files')
            .get();
        return totals as { sources: number; entries: number };
    }

    private begin(): void {
        if (!this.database.isTransaction) {
            this.database.exec(`BEGIN IMMEDIATE; ${UNFINISHED_FLAG} = 1`);
        }
    }

    private partWithRoom(): { id: number; size: number } {
        if (!this.part || this.part.size >= ENTRIES_PER_PART) {
            const parts = this.database.prepare('SELECT id, size FROM parts ORDER BY size').all() as {
                id: number;
                size: number;
            }[];
            this.part = parts.find(({ size }) => size < ENTRIES_PER_PART) ?? { id: parts.length, size: 0 };
        }
        return this.part;
    }
}
