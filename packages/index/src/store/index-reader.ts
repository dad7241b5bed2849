import * as path from 'node:path';
import { Definition } from '../model/definition';
import { ListedFile } from '../model/file-facts';
import { decodeInclude, Include } from '../model/includes';
import { DamagedIndexError, Database, UNFINISHED_FLAG } from './database';
import { decodeEntry, EntryValue, IndexedSource, Link } from './entry';
import { indexFileOf, pathInTree } from './index-location';
import { nameOfSortKey, sortKeyOf } from './name-order';
import { NameRows } from './name-rows';
import { ReadConnection } from './read-connection';

/** This character sorts after every character of a name. */
const LAST_CHARACTER = '\u{10ffff}';
const MANY_FILES = 300;
const IN_ANY_PART = 'part IN (SELECT id FROM parts)';
/** All rows cross from SQLite as one text, which takes a quarter of the time. */
const AS_JSON = "'[' || json_quote(key) || ',' || file || ',' || entries.value || ']'";
const SELECT_ENTRIES = `SELECT group_concat(${AS_JSON}) FROM entries`;

/** Asks the index of a tree or a tags file. */
export class IndexReader {
    readonly nameRows: NameRows;
    private readonly connection: ReadConnection;
    /** The files that have been read, by id. A file gets a new id when it changes, so these entries never go stale. */
    private readonly files = new Map<number, IndexedSource>();
    private filesGeneration = 0;
    private allReadUpTo = 0;

    /**
     * `onDamage` is called for a damaged index and may throw. If it does not, the answer is empty. With `inMemory`, the cache
     * folder is not used.
     */
    constructor(
        readonly source: string,
        onDamage: (error: unknown) => void,
        inMemory?: Database,
        encoding?: string
    ) {
        this.connection = new ReadConnection(indexFileOf(source, encoding), onDamage, inMemory);
        this.nameRows = new NameRows(this.connection);
    }

    entries(link: Link, key: string): Definition[] {
        return this.definitionsOf(`${SELECT_ENTRIES} WHERE ${IN_ANY_PART} AND key = ?1 AND key = ?1 COLLATE BINARY`, link + key);
    }

    /** The definitions of a name in one file, whose part and id come from `nameRows`. */
    entriesInFile(name: string, part: number, file: number): Definition[] {
        const sql = `${SELECT_ENTRIES} WHERE part = ?2 AND key = ?1 AND file = ?3 AND key = ?1 COLLATE BINARY`;
        return this.definitionsOf(sql, Link.Name + name, part, file);
    }

    entriesStartingWith(link: Link, start: string): Definition[] {
        const sql = `${SELECT_ENTRIES} WHERE ${IN_ANY_PART} AND key BETWEEN ?1 AND ?2 AND substr(key, 1, length(?1)) = ?1`;
        return this.definitionsOf(sql, link + start, link + start + LAST_CHARACTER);
    }

    /** One definition for each of the first names that start with a text in any ASCII letter case, in alphabetical order. */
    samplesStartingWith(start: string, limit: number, languages?: readonly string[]): Definition[] {
        // The entries of a tags file have no language.
        const test = `(?1 = '' OR (SELECT language IS NULL OR instr(?1, ' ' || language || ' ') FROM files WHERE id = file))`;
        const wanted = languages ? ` ${languages.join(' ')} ` : '';
        const keys = `SELECT DISTINCT key COLLATE BINARY AS name FROM entries WHERE part = ?2 AND key BETWEEN ?3 AND ?4 AND ${test} ORDER BY key LIMIT ?5`;
        const parts = new Map<string, number>();
        let page: string[] = [];
        for (const part of this.parts()) {
            // Once the page is full, the other parts can add only what comes before its end.
            const end = page.length === limit ? nameOfSortKey(page[limit - 1]) : Link.Name + start + LAST_CHARACTER;
            const found = this.connection.value<string>(
                `SELECT group_concat(name, char(10)) FROM (${keys})`,
                wanted,
                part,
                Link.Name + start,
                end,
                limit
            );
            const fresh = found?.split('\n').filter(key => !parts.has(key)) ?? [];
            fresh.forEach(key => parts.set(key, part));
            page = fresh.length > 0 ? [...page, ...fresh.map(sortKeyOf)].sort().slice(0, limit) : page;
        }
        const sample = `SELECT ${AS_JSON} FROM entries WHERE part = page.part AND key = page.name AND key = page.name COLLATE BINARY AND ${test} LIMIT 1`;
        const sql = `SELECT group_concat((${sample})) FROM (SELECT key AS name, value AS part FROM json_each(?2)) AS page`;
        return this.definitionsOf(
            sql,
            wanted,
            JSON.stringify(Object.fromEntries(page.map(nameOfSortKey).map(key => [key, parts.get(key)])))
        );
    }

    /** The names that contain a text in any ASCII letter case, in batches. A name may be listed more than once. */
    *namesContaining(inner: string): Generator<string[]> {
        for (const part of this.parts()) {
            yield this.namesIn(part, inner);
        }
    }

    /** The definitions of the names that a filter chooses, in batches. Those of one file are in the same batch. */
    *entriesChosenBy(filter: (names: string[]) => string[]): Generator<Definition[]> {
        const sql = `${SELECT_ENTRIES} WHERE part = ? AND key IN (SELECT '${Link.Name}' || value FROM json_each(?))`;
        for (const part of this.parts()) {
            const chosen = new Set(filter(this.namesIn(part, '')));
            yield this.definitionsOf(sql, part, JSON.stringify([...chosen])).filter(({ name }) => chosen.has(name));
        }
    }

    get exists(): boolean {
        return this.connection.value('SELECT 1') !== undefined;
    }

    /** Whether an update has changed the index and has not ended, so that files may be missing from it. */
    get isUnfinished(): boolean {
        return this.connection.value(UNFINISHED_FLAG) === 1;
    }

    get size(): number {
        return this.connection.value<number>('SELECT total(size) FROM parts') ?? 0;
    }

    filesWithStem(stem: string): string[] {
        return this.connection.rows<[string]>('SELECT path FROM files WHERE stem = ?', stem).map(([file]) => this.pathOf(file));
    }

    /** The files whose encoding would keep a search for the UTF-8 bytes of a text from finding that text. */
    filesThatEncodeOtherwise(isAscii: boolean): string[] {
        const sql = `SELECT path FROM files WHERE encoding IS NOT NULL ${isAscii ? "AND encoding = 'wide'" : ''}`;
        return this.connection.rows<[string]>(sql).map(([file]) => this.pathOf(file));
    }

    includesOf(file: string): string[] | undefined {
        return this.includeLinesOf(file)?.map(({ name }) => name);
    }

    stampOf(file: string): string | undefined {
        return this.connection.value<string>('SELECT stamp FROM files WHERE path = ?', pathInTree(this.source, file));
    }

    includeLinesOf(file: string): Include[] | undefined {
        const sql = 'SELECT includes FROM files WHERE path = ?';
        return this.connection.value<string>(sql, pathInTree(this.source, file))?.split('\n').filter(Boolean).map(decodeInclude);
    }

    /** All files of the tree, in the order of their paths. */
    listedFiles(): ListedFile[] {
        const text = this.connection.value<string>(
            'SELECT group_concat(json_array(path, language, lines, generated, start)) FROM files'
        );
        return this.connection
            .guarded(() => parseRows<[string, string | null, number, number, number | null]>(text))
            .sort((left, right) => (left[0] < right[0] ? -1 : 1))
            .map(([file, language, lines, generated, start]) => ({
                path: file,
                language: language ?? undefined,
                lines,
                isGenerated: generated === 1,
                startLine: start ?? undefined
            }));
    }

    /** The encoded includes or imports of each file that has some, by its path in the tree. */
    importsOfAllFiles(): Map<string, string> {
        const sql = "SELECT path, coalesce(includes, imports) AS text FROM files WHERE text <> ''";
        return new Map(this.connection.rows<[string, string]>(sql));
    }

    /** Moves on to the newest state of the index, and says whether that differs from the one before. */
    refresh(): boolean {
        return this.connection.refresh();
    }

    close(): void {
        this.connection.close();
    }

    private parts(): number[] {
        return this.connection.rows<[number]>('SELECT id FROM parts').map(([id]) => id);
    }

    private namesIn(part: number, inner: string): string[] {
        const isWanted = "part = ? AND key BETWEEN ? AND ? AND key LIKE ? ESCAPE '\\'";
        const sql = `SELECT group_concat(substr(key, 2), char(10)) FROM entries WHERE ${isWanted}`;
        const pattern = `_%${inner.replace(/[\\%_]/g, '\\$&')}%`;
        return this.connection.value<string>(sql, part, Link.Name, Link.Name + LAST_CHARACTER, pattern)?.split('\n') ?? [];
    }

    private definitionsOf(sql: string, ...values: (string | number)[]): Definition[] {
        const text = this.connection.value<string>(sql, ...values);
        return this.connection.guarded(() => {
            const rows = parseRows<[key: string, file: number, value: EntryValue]>(text);
            this.readFiles(rows.map(row => row[1]));
            return rows.map(row => decodeEntry(row[0], row[2], this.files.get(row[1])));
        });
    }

    private readFiles(ids: number[]): void {
        if (this.filesGeneration !== this.connection.generation) {
            this.filesGeneration = this.connection.generation;
            this.files.clear();
            this.allReadUpTo = 0;
        }
        const missing = ids.filter(id => !this.files.has(id));
        if (missing.length === 0) {
            return;
        }
        // A common name is in thousands of files, and the next name is in thousands of others. So if many files are missing, all
        // new ones are read at once.
        const readsAll = missing.length > MANY_FILES;
        const select = 'SELECT group_concat(json_array(id, path, language, stamp)) FROM files WHERE size > 0';
        const text = readsAll
            ? this.connection.value<string>(`${select} AND id > ?`, this.allReadUpTo)
            : this.connection.value<string>(`${select} AND id IN (SELECT value FROM json_each(?))`, JSON.stringify(missing));
        for (const [id, file, language, stamp] of parseRows<[number, string, string | null, string]>(text)) {
            this.files.set(id, { path: this.pathOf(file), language: language ?? undefined, stamp });
            this.allReadUpTo = readsAll ? Math.max(this.allReadUpTo, id) : this.allReadUpTo;
        }
    }

    private pathOf(file: string): string {
        // `join` gives a flat string, which V8 compares more quickly than one made with `+`.
        return path.sep === '/' && this.source !== '/' ? [this.source, file].join('/') : path.join(this.source, file);
    }
}

function parseRows<T>(text = ''): T[] {
    try {
        return JSON.parse(`[${text}]`) as T[];
    } catch {
        throw new DamagedIndexError('an entry is malformed');
    }
}
