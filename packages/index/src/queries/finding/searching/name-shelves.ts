import { remembered } from '@ecb/tags/lib/model/maps';
import * as path from 'node:path';
import { DeclaredRoles } from '../../../overview/files/declared-roles';
import { Roles } from '../../../overview/files/roles';
import { Sources } from '../../../resolve/sources';
import { IndexReader } from '../../../store/index-reader';
import { RankedFile, Traits } from '../matching/ranking';
import { Mentions } from './mentions';
import { PackedNames } from './packed-names';

export interface ShelvedFile extends RankedFile {
    id: number;
    lines: number;
}

/** The names of one part of an index. For each name, `files` and `sorts` have an index into the shelf's files and into `traits`. */
export interface ShelvedNames {
    packed: PackedNames;
    files: Uint16Array | Uint32Array;
    sorts: Uint16Array | Uint32Array;
    traits: Traits[];
}

/** One part of an index in memory. Its names are read when a search first comes to it. */
export class Shelf {
    private read: ShelvedNames | undefined;

    constructor(
        readonly reader: IndexReader,
        readonly part: number,
        readonly version: string,
        readonly files: ShelvedFile[]
    ) {}

    get isRead(): boolean {
        return this.read !== undefined;
    }

    /** There are none if the part has changed since its files were read. The next search then has a new shelf for it. */
    get names(): ShelvedNames | undefined {
        const { nameRows } = this.reader;
        const rows = this.read || nameRows.versions().get(this.part) !== this.version ? undefined : nameRows.namesOf(this.part);
        if (rows) {
            const indexes = new Map(this.files.map(({ id }, index) => [id, index]));
            this.read = {
                packed: new PackedNames(rows.names, rows.files.length),
                files: compact(
                    rows.files.map(id => indexes.get(id) ?? 0),
                    this.files.length
                ),
                sorts: compact(rows.sorts, rows.samples.length),
                traits: rows.samples.map(({ kind, specifier, scope, prototype, reach, condition }) => ({
                    kind,
                    specifier,
                    scope,
                    prototype,
                    reach,
                    condition
                }))
            };
        }
        return this.read;
    }
}

/** The mentions are counted again when the number of files has changed by this factor, as it does while a tree is indexed. */
const RECOUNT_FACTOR = 1.3;

/** Keeps the names of an index in memory for as long as its reader lives. Only the parts that change are read again. */
export class NameShelves {
    private static readonly ofReaders = new WeakMap<IndexReader, NameShelves>();

    private shelves = new Map<number, Shelf>();
    private counted: { files: number; mentions: Promise<Mentions> } | undefined;

    private constructor(private readonly reader: IndexReader) {}

    static of(reader: IndexReader): NameShelves {
        return remembered(this.ofReaders, reader, () => new NameShelves(reader));
    }

    /** Whether so many names are not yet in memory that a search will keep the user waiting. */
    get isSlowToRead(): boolean {
        const unread = [...this.reader.nameRows.versions().keys()].filter(part => !this.shelves.get(part)?.isRead);
        return unread.length > 1;
    }

    /** The shelves for the present state of the index. `shownRoot` is what a file's shown path starts with. */
    current(shownRoot: string): Shelf[] {
        const { reader } = this;
        const versions = [...reader.nameRows.versions()];
        const changed = versions.flatMap(([part, version]) => (this.shelves.get(part)?.version === version ? [] : part));
        if (changed.length === 0 && versions.length === this.shelves.size) {
            return [...this.shelves.values()];
        }
        const rows = reader.nameRows.filesOf(changed);
        const roles = new Roles(new DeclaredRoles(reader.source, reader.nameRows.attributeFiles));
        const shelfOf = (part: number, version: string): Shelf => {
            const files = (rows.get(part) ?? []).map(row => ({
                id: row.id,
                path: path.join(reader.source, row.path),
                shownPath: shownRoot + row.path,
                // The rows of a tags file are batches of its entries, and have no language.
                role: row.language ? roles.of(row) : 'source',
                size: row.language ? row.size : 0,
                lines: row.lines
            }));
            return new Shelf(reader, part, version, files);
        };
        this.shelves = new Map(
            versions.map(([part, version]) => [part, changed.includes(part) ? shelfOf(part, version) : this.shelves.get(part)!])
        );
        return [...this.shelves.values()];
    }

    /** The counting goes on if the search that has started it is cancelled, since the next one needs it too. */
    mentions(sources: Sources): Promise<Mentions> {
        const shelves = [...this.shelves.values()];
        const count = shelves.reduce((sum, { files }) => sum + files.length, 0);
        if (!this.counted || Math.max(count, this.counted.files) > RECOUNT_FACTOR * Math.min(count, this.counted.files)) {
            const files = shelves.flatMap(shelf => shelf.files.filter(({ role, lines }) => role !== 'generated' && lines > 0));
            this.counted = { files: count, mentions: Mentions.count(files, sources) };
        }
        return this.counted.mentions;
    }
}

function compact(indexes: number[], range: number): Uint16Array | Uint32Array {
    return range <= 0x10000 ? new Uint16Array(indexes) : new Uint32Array(indexes);
}
