import { SettledCatalog } from '@ecb/engine/lib/snapshot/settled-catalog';
import { SettledSources } from '@ecb/engine/lib/snapshot/settled-sources';
import { closeDatabase, Database, openDatabase, Statement } from '@ecb/index/lib/store/database';
import { IndexWriter } from '@ecb/index/lib/store/index-writer';
import { cacheOfWeight } from '@ecb/index/lib/support/cache';
import * as path from 'node:path';
import { keyOfPosition, SiteDefinition, SiteFile } from './site-file';
import { Survey } from './survey';

const DATABASE = 'index.db';
/** How many definitions stay in one thread's memory. */
const MAX_KEPT_DEFINITIONS = 100_000;

/**
 * Writes the export's own index, in its scratch folder. The tree's usual index will not do: it has files that the site leaves
 * out, and its order depends on what was read first.
 */
export class SiteIndexWriter {
    readonly files: SiteFile[] = [];

    private readonly database: Database;
    private readonly writer: IndexWriter;
    private readonly insertDefinitions: Statement;

    constructor(scratch: string) {
        this.database = openDatabase(path.join(scratch, DATABASE));
        this.writer = new IndexWriter(this.database);
        this.database.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF');
        this.database.exec('CREATE TABLE definitions (file INTEGER PRIMARY KEY, list TEXT); CREATE TABLE site (files TEXT)');
        this.insertDefinitions = this.database.prepare('INSERT INTO definitions VALUES (?, ?)');
    }

    /** The files must come in order. */
    add({ file, entries, definitions }: Survey): void {
        this.writer.add(file.path, '', entries);
        this.insertDefinitions.run(this.files.push(file) - 1, definitions);
    }

    commit(): void {
        this.database.prepare('INSERT INTO site VALUES (?)').run(JSON.stringify(this.files));
        this.writer.commit();
    }

    close(): void {
        closeDatabase(this.database);
    }
}

export class SiteIndex {
    readonly files: readonly SiteFile[];
    readonly catalog: SettledCatalog;

    private readonly ids: Map<string, number>;
    private readonly selectDefinitions: Statement;
    private readonly definitions = cacheOfWeight<number, Map<number, SiteDefinition>>(MAX_KEPT_DEFINITIONS, ({ size }) => size);

    constructor(scratch: string, root: string, sources: SettledSources) {
        const database = openDatabase(path.join(scratch, DATABASE), { readOnly: true });
        // One transaction stays open, since nothing writes any more and taking the lock costs more than a query.
        database.exec('BEGIN');
        this.files = JSON.parse((database.prepare('SELECT files FROM site').get() as { files: string }).files) as SiteFile[];
        this.ids = new Map(this.files.map((file, id) => [sources.absolute(file.path), id]));
        this.selectDefinitions = database.prepare('SELECT list FROM definitions WHERE file = ?');
        this.catalog = new SettledCatalog(sources, root, database);
        sources.isParsed = file => this.files[this.idOf(file) ?? -1]?.isPlain === false;
    }

    /** The id of the file at an absolute path, if the site has that file. */
    idOf(file: string): number | undefined {
        return this.ids.get(file);
    }

    /** The definitions of a file by `keyOfPosition`, in the order of the text. */
    definitionsIn(file: number): ReadonlyMap<number, SiteDefinition> {
        const kept = this.definitions.get(file);
        if (kept) {
            return kept;
        }
        const list = JSON.parse((this.selectDefinitions.get(file) as { list: string }).list) as SiteDefinition[];
        const byPosition = new Map(list.map(each => [keyOfPosition(each), each]));
        this.definitions.set(file, byPosition);
        return byPosition;
    }
}
