import { Definition } from '../model/definition';
import { DamagedIndexError } from './database';
import { decodeEntry, EntryValue, Link } from './entry';
import { ReadConnection } from './read-connection';

/** A file that has entries. Its `path` is relative to the tree. */
export interface FileRow {
    id: number;
    path: string;
    language?: string;
    isGenerated: boolean;
    lines: number;
    size: number;
}

/** The entries of one part that are stored under their names, in the order of the names. */
export interface NamesOfPart {
    /** The names in UTF-8, with a zero byte between two. */
    names: Uint8Array;
    /** The id of each entry's file. */
    files: number[];
    /** For each entry, an index into `samples`. */
    sorts: number[];
    /** One definition for each combination of kind, scope and the like. Its name and place mean nothing. */
    samples: Definition[];
}

/** Reads an index part by part, for a search that keeps all names in memory. */
export class NameRows {
    private known: { state: string; versions: Map<number, string> } | undefined;

    constructor(private readonly connection: ReadConnection) {}

    /** For each part a text that changes when the part does. A file that is read again gets a new and greater id. */
    versions(): Map<number, string> {
        const { connection } = this;
        const dataVersion = connection.value<number>('PRAGMA data_version');
        const state = `${connection.generation} ${dataVersion}`;
        if (this.known?.state !== state) {
            const rows = connection.rows<[number, string]>(
                "SELECT part, count(*) || ' ' || max(id) FROM files WHERE size > 0 GROUP BY part"
            );
            this.known = { state, versions: new Map(rows.map(([part, files]) => [part, `${connection.generation} ${files}`])) };
        }
        return this.known.versions;
    }

    /** The files of some parts, by their part. */
    filesOf(parts: number[]): Map<number, FileRow[]> {
        const sql = `SELECT part, json_group_array(json_array(id, path, language, generated, lines, size)) FROM files
            WHERE size > 0 AND part IN (SELECT value FROM json_each(?)) GROUP BY part`;
        type Row = [number, string, string | null, number, number, number];
        const fileOf = ([id, path, language, generated, lines, size]: Row): FileRow => ({
            id,
            path,
            language: language ?? undefined,
            isGenerated: generated === 1,
            lines,
            size
        });
        const rows = this.connection.rows<[number, string]>(sql, JSON.stringify(parts));
        return new Map(rows.map(([part, files]) => [part, (JSON.parse(files) as Row[]).map(fileOf)]));
    }

    /** The paths of the files with which a tree can declare what is vendored or generated. */
    get attributeFiles(): string[] {
        return this.connection.rows<[string]>("SELECT path FROM files WHERE path LIKE '%.gitattributes'").flat();
    }

    namesOf(part: number): NamesOfPart | undefined {
        const sql = `SELECT CAST(group_concat(substr(key, 2), char(0)) AS BLOB), group_concat(file), group_concat(value, char(10))
            FROM entries WHERE part = ? AND key > '${Link.Name}' AND key < '${Link.Name}\u{10ffff}' HAVING count(*) > 0`;
        const rows = this.connection.rows<[Uint8Array, string, string]>(sql, part);
        return this.connection.guarded(() =>
            rows.map(([names, files, values]) => ({ names, files: parsed<number[]>(`[${files}]`), ...sortsOf(values) }))
        )[0];
    }
}

/** What follows the line and the column is the same in most values, so each such tail is decoded only once. */
function sortsOf(values: string): Pick<NamesOfPart, 'sorts' | 'samples'> {
    const [byTail, byTraits] = [new Map<string, number>(), new Map<string, number>()];
    const samples: Definition[] = [];
    const sorts: number[] = [];
    for (let start = 0; start < values.length;) {
        const end = (values.indexOf('\n', start) + 1 || values.length + 1) - 1;
        const tail = values.slice(values.indexOf(',', values.indexOf(',', start) + 1), end);
        let sort = byTail.get(tail);
        if (sort === undefined) {
            // An entry of a tags file also has its path and its line, which would make each a sort of its own.
            const value = parsed<unknown[]>(`[0,0${tail}`).slice(0, 5) as EntryValue;
            sort = byTraits.get(value.join()) ?? samples.push(decodeEntry('', value, { path: '' })) - 1;
            byTraits.set(value.join(), sort);
            byTail.set(tail, sort);
        }
        sorts.push(sort);
        start = end + 1;
    }
    return { sorts, samples };
}

function parsed<T>(text: string): T {
    try {
        return JSON.parse(text) as T;
    } catch {
        throw new DamagedIndexError('an entry is malformed');
    }
}
