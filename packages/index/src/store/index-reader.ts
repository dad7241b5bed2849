import * as path from 'node:path';
import { Definition } from '../definition';
import { Database, hasTables, isDamage, openDatabase, sqliteCodeOf, Statement } from './database';
import { decodeEntry, Link } from './entry';
import { statOfFile } from './file-stamp';
import { indexFileOf } from './index-location';

/** It sorts after every character of a name. */
const LAST_CHARACTER = '\u{10ffff}';
const IN_ANY_PART = 'entries.part IN (SELECT id FROM parts)';
const SELECT_ENTRIES = 'SELECT key, entries.value, path, language, stamp FROM entries CROSS JOIN files ON files.id = file';

type EntryRow = [key: string, value: string, path: string, language: string | null, stamp: string];

/** Reads the index of a tree or a tags file, also while another process writes or replaces it. A missing index is an empty one. */
export class IndexReader {
    private readonly file: string;
    private readonly statements = new Map<string, Statement>();
    private database: Database | undefined;
    private inode: number | undefined;

    /** `onDamage` may throw. If it does not, the answer is empty. With `inMemory`, the cache folder is not used. */
    constructor(
        readonly source: string,
        private readonly onDamage: (error: unknown) => void,
        private readonly inMemory?: Database
    ) {
        this.file = indexFileOf(source);
    }

    entries(link: Link, key: string): Definition[] {
        const sql = `${SELECT_ENTRIES} WHERE ${IN_ANY_PART} AND key = ?1 AND key = ?1 COLLATE BINARY`;
        return this.definitionsOf(sql, link + key);
    }

    entriesStartingWith(link: Link, start: string): Definition[] {
        const sql = `${SELECT_ENTRIES} WHERE ${IN_ANY_PART} AND key BETWEEN ?1 AND ?2 AND substr(key, 1, length(?1)) = ?1`;
        return this.definitionsOf(sql, link + start, link + start + LAST_CHARACTER);
    }

    /** One definition for each of the first names that start so, in any ASCII letter case, in the order of `sortNames`. */
    samplesStartingWith(start: string, limit: number, languages?: readonly string[]): Definition[] {
        // The entries of a tags file have no language.
        const inLanguages = `coalesce(language IN (SELECT value FROM json_each(?5)), 1)`;
        const [tables, test, more] = languages
            ? ['entries CROSS JOIN files ON files.id = file', inLanguages, [JSON.stringify(languages)]]
            : ['entries', '1', []];
        const keys = `SELECT DISTINCT key COLLATE BINARY FROM ${tables} WHERE entries.part = ?1 AND key BETWEEN ?2 AND ?3 AND ${test} ORDER BY key LIMIT ?4`;
        const parts = new Map<string, number>();
        let page: string[] = [];
        for (const part of this.parts()) {
            // Once the page is full, the other parts can add only what comes before its end.
            const end = page.length === limit ? page[limit - 1] : Link.Name + start + LAST_CHARACTER;
            const fresh = this.rows<[string]>(keys, part, Link.Name + start, end, limit, ...more).flatMap(([key]) =>
                parts.has(key) ? [] : key
            );
            fresh.forEach(key => parts.set(key, part));
            page = fresh.length > 0 ? sortNames([...page, ...fresh]).slice(0, limit) : page;
        }
        const sample = `${SELECT_ENTRIES} WHERE entries.part = ?1 AND key = ?2 AND key = ?3 COLLATE BINARY AND ${test} LIMIT ?4`;
        return page.flatMap(key => this.definitionsOf(sample, parts.get(key) as number, key, key, 1, ...more));
    }

    /** The names that hold a text, in any ASCII letter case. Some come twice. */
    namesContaining(inner: string): string[] {
        return this.parts().flatMap(part => this.namesIn(part, inner));
    }

    /** The definitions of the names that a filter chooses, in batches. Those of one file are in the same batch. */
    *entriesChosenBy(filter: (names: string[]) => string[]): Generator<Definition[]> {
        const sql = `${SELECT_ENTRIES} WHERE entries.part = ? AND key IN (SELECT '${Link.Name}' || value FROM json_each(?))`;
        for (const part of this.parts()) {
            const chosen = new Set(filter(this.namesIn(part, '')));
            yield this.definitionsOf(sql, part, JSON.stringify([...chosen])).filter(({ name }) => chosen.has(name));
        }
    }

    get size(): number {
        return this.rows<[number]>('SELECT total(size) FROM parts')[0]?.[0] ?? 0;
    }

    filesWithStem(stem: string): string[] {
        return this.rows<[string]>('SELECT path FROM files WHERE stem = ?', stem).map(([file]) => this.pathOf(file));
    }

    /** Those in which a search for the UTF-8 bytes of a text would not find it. */
    filesThatEncodeOtherwise(isAscii: boolean): string[] {
        const sql = `SELECT path FROM files WHERE encoding IS NOT NULL ${isAscii ? "AND encoding = 'wide'" : ''}`;
        return this.rows<[string]>(sql).map(([file]) => this.pathOf(file));
    }

    includesOf(file: string): string[] | undefined {
        const [row] = this.rows<[string | null]>('SELECT includes FROM files WHERE path = ?', pathInTree(this.source, file));
        return row && (row[0]?.split('\n').filter(Boolean) ?? []);
    }

    /** Turns to the index that has replaced the open one, if one has. */
    refresh(): void {
        if (this.database && statOfFile(this.file)?.ino !== this.inode) {
            this.close();
        }
    }

    close(): void {
        this.statements.clear();
        this.database?.close();
        this.database = undefined;
    }

    private parts(): number[] {
        return this.rows<[number]>('SELECT id FROM parts').map(([id]) => id);
    }

    private namesIn(part: number, inner: string): string[] {
        const isWanted = "part = ? AND key BETWEEN ? AND ? AND key LIKE ? ESCAPE '\\'";
        const sql = `SELECT group_concat(substr(key, 2), char(10)) FROM entries WHERE ${isWanted}`;
        const pattern = `_%${inner.replace(/[\\%_]/g, '\\$&')}%`;
        return this.rows<[string | null]>(sql, part, Link.Name, Link.Name + LAST_CHARACTER, pattern)[0]?.[0]?.split('\n') ?? [];
    }

    private definitionsOf(sql: string, ...values: (string | number)[]): Definition[] {
        return this.guarded(() =>
            this.query<EntryRow>(sql, values).map(([key, value, file, language, stamp]) =>
                decodeEntry(key, value, { path: this.pathOf(file), language: language ?? undefined, stamp })
            )
        );
    }

    private pathOf(file: string): string {
        return path.sep === '/' && this.source !== '/' ? `${this.source}/${file}` : path.join(this.source, file);
    }

    private rows<T>(sql: string, ...values: (string | number)[]): T[] {
        return this.guarded(() => this.query<T>(sql, values));
    }

    private guarded<T>(read: () => T[]): T[] {
        try {
            return read();
        } catch (error) {
            this.close();
            if (isDamage(error)) {
                this.onDamage(error);
            } else if (sqliteCodeOf(error) === undefined) {
                throw error;
            }
            return [];
        }
    }

    private query<T>(sql: string, values: (string | number)[]): T[] {
        let statement = this.statements.get(sql);
        if (!statement) {
            statement = (this.inMemory ?? this.open())?.prepare(sql);
            if (!statement) {
                return [];
            }
            statement.setReturnArrays(true);
            this.statements.set(sql, statement);
        }
        return statement.all(...values) as T[];
    }

    private open(): Database | undefined {
        if (!this.database && (this.inode = statOfFile(this.file)?.ino) !== undefined) {
            this.database = openDatabase(this.file, { readOnly: true });
            if (!hasTables(this.database)) {
                this.close();
            }
        }
        return this.database;
    }
}

/** With slashes on every system. */
export function pathInTree(root: string, file: string): string {
    return path.relative(root, file).replaceAll(path.sep, '/');
}

/** As SQLite's NOCASE orders them. */
export function sortNames(names: readonly string[]): string[] {
    return names
        .map(name => `${foldCase(name)}\0${name}`)
        .sort()
        .map(pair => pair.slice(pair.indexOf('\0') + 1));
}

export function foldCase(name: string): string {
    return /^[ -~]*$/.test(name) ? name.toLowerCase() : name.replace(/[A-Z]+/g, letters => letters.toLowerCase());
}
