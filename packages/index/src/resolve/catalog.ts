import { remembered } from '@ecb/tags/lib/model/maps';
import { Definition, isUri, uniquePlaces } from '../model/definition';
import { Link } from '../store/entry';
import { currentStamp, isSameStamp } from '../store/file-stamp';
import { IndexReader } from '../store/index-reader';
import { foldCase, nameOfSortKey, sortKeyOf } from '../store/name-order';
import { relocated } from '../tags-file/relocation';
import { IncludeClosure } from './modules/include-closure';
import { Modules } from './modules/modules';
import { Sources } from './sources';
import { SourceUnit } from './text/source-unit';

/** A search within names reads all names of an index, which takes about a second for every five million. */
const MAX_SIZE_FOR_INNER_MATCHES = 1_000_000;

/**
 * All known definitions: those in the indexes of the trees and in the visited tags files. For a file whose text in an editor
 * differs from the one on the disk, they come from the editor's text.
 */
export class Catalog {
    /** These three are caches of what follows from the indexes. They are replaced when an index changes. */
    modules = new Modules(stem => this.filesWithStem(stem));
    private includeGraph = new Map<string, string[][]>();
    private closures = new WeakMap<SourceUnit, IncludeClosure>();

    constructor(
        readonly sources: Sources,
        readonly trees: readonly IndexReader[],
        private readonly tagsFiles: readonly IndexReader[] = []
    ) {}

    /** The definitions that are stored under a key. Their positions may be outdated, so pass them to `current` before use. */
    async entries(link: Link, key: string): Promise<Definition[]> {
        const edited = (await this.editorUnits()).flatMap(unit => unit.entries.get(link + key) ?? []);
        const own = this.merged(edited, reader => reader.entries(link, key));
        const visited = link === Link.Name ? this.tagsFiles.flatMap(reader => reader.entries(link, key)) : [];
        const known = new Set(visited.length > 0 ? own.map(definition => definition.path) : []);
        return visited.length > 0 ? [...own, ...visited.filter(definition => !known.has(definition.path))] : own;
    }

    /** The members that are defined outside the body of a type with this name. */
    async membersOf(owner: string): Promise<Definition[]> {
        const start = `${Link.Member}${owner}.`;
        const edited = (await this.editorUnits()).flatMap(unit => [...unit.entries].filter(([key]) => key.startsWith(start)));
        const members = edited.flatMap(([, definitions]) => definitions);
        return this.merged(members, reader => reader.entriesStartingWith(Link.Member, `${owner}.`));
    }

    /**
     * The same definitions in the same order, at their present positions. A file that has changed since it was indexed is read
     * again, and all its entries with the key take the place of the stored ones.
     */
    async current(
        link: Link,
        keyOf: string | ((definition: Definition) => string),
        definitions: readonly Definition[]
    ): Promise<Definition[]> {
        const stamps = new Map<string, string | undefined>();
        const result: Definition[] = [];
        for (const { stamp, lineStart, ...definition } of definitions) {
            const { path } = definition;
            if (stamp !== undefined && !stamps.has(path)) {
                stamps.set(path, currentStamp(path));
            }
            if (lineStart !== undefined) {
                result.push(...relocated(definition, lineStart, this.sources.textOf(path)?.text));
            } else if (stamp === undefined || isSameStamp(stamp, stamps.get(path))) {
                result.push(definition);
            } else {
                const key = link + (typeof keyOf === 'string' ? keyOf : keyOf(definition));
                result.push(...((await this.sources.unitOf(path))?.entries.get(key) ?? []));
            }
        }
        return uniquePlaces(result);
    }

    /** One definition for each of the alphabetically first names that start with a text, in any letter case. */
    async samplesStartingWith(start: string, limit: number, languages?: readonly string[]): Promise<Definition[]> {
        const folded = foldCase(start);
        const isWanted = ({ name, language = '' }: Definition): boolean =>
            foldCase(name).startsWith(folded) && (!languages?.length || languages.includes(language));
        const samples = new Map((await this.editorDefinitions()).filter(isWanted).map(sample => [sample.name, sample]));
        for (const sample of this.readers.flatMap(reader => reader.samplesStartingWith(start, limit, languages))) {
            if (samples.has(sample.name)) {
                continue;
            }
            // The unsaved text of the sample's file may have lost the name.
            const [kept] = this.sources.isInEditor(sample.path) ? await this.samplesOf(sample.name) : [sample];
            if (kept) {
                samples.set(kept.name, kept);
            }
        }
        return [...samples.keys()]
            .map(sortKeyOf)
            .sort()
            .slice(0, limit)
            .map(key => samples.get(nameOfSortKey(key)) as Definition);
    }

    /** One definition of a name, or none. */
    async samplesOf(name: string): Promise<Definition[]> {
        return (await this.entries(Link.Name, name)).slice(0, 1);
    }

    /** The shortest names that contain a text but do not start with it. Large indexes are not searched. */
    async namesContaining(inner: string, limit: number): Promise<string[]> {
        const folded = foldCase(inner);
        const edited = (await this.editorDefinitions()).map(({ name }) => name);
        const small = this.readers.filter(reader => reader.size <= MAX_SIZE_FOR_INNER_MATCHES);
        const stored = small.flatMap(reader => reader.namesContaining(inner));
        return [...new Set([...edited, ...stored])]
            .filter(name => foldCase(name).indexOf(folded) > 0)
            .sort((left, right) => left.length - right.length)
            .slice(0, limit);
    }

    /**
     * The definitions of the names that a filter chooses, in batches. A file that several indexes have is taken from the first.
     */
    async *entriesChosenBy(filter: (names: string[]) => string[]): AsyncGenerator<Definition[]> {
        const edited = await this.editorDefinitions();
        const chosen = new Set(filter(edited.map(({ name }) => name)));
        const seen = new Set(this.sources.editorPaths);
        yield edited.filter(({ name }) => chosen.has(name));
        for (const reader of this.readers) {
            const earlier = new Set(seen);
            for (const batch of reader.entriesChosenBy(filter)) {
                batch.forEach(({ path }) => seen.add(path));
                yield batch.filter(({ path }) => !earlier.has(path));
            }
        }
    }

    closureOf(unit: SourceUnit): IncludeClosure {
        const filesOf = (path: string, names: string[]): string[][] =>
            names.map(name => this.modules.likeliestOf({ path, language: unit.language }, name));
        const includesOf = (path: string): string[][] =>
            remembered(this.includeGraph, path, () => filesOf(path, this.includesOf(path)));
        return remembered(this.closures, unit, () => {
            const names = unit.includes.map(tag => tag.name);
            return new IncludeClosure(unit.path, filesOf(unit.path, names), includesOf);
        });
    }

    /** The includes of a file as it was saved. The index has them only for the languages with headers. */
    includesOf(path: string): string[] {
        return this.trees.flatMap(reader => reader.includesOf(path) ?? []);
    }

    /** The trees and tags files that have no index yet. */
    get missingSources(): string[] {
        return this.readers.filter(reader => !reader.exists).map(reader => reader.source);
    }

    /** Moves on to the newest state of the indexes. */
    refresh(): void {
        if (this.readers.map(reader => reader.refresh()).includes(true)) {
            this.modules = new Modules(stem => this.filesWithStem(stem));
            this.includeGraph = new Map();
            this.closures = new WeakMap();
        }
    }

    close(): void {
        this.readers.forEach(reader => reader.close());
    }

    protected filesWithStem(stem: string): string[] {
        return [...new Set(this.trees.flatMap(reader => reader.filesWithStem(stem)))];
    }

    private get readers(): IndexReader[] {
        return [...this.trees, ...this.tagsFiles];
    }

    private merged(edited: Definition[], read: (reader: IndexReader) => Definition[]): Definition[] {
        const all = ([] as Definition[]).concat(...this.trees.map(read));
        const stored =
            this.sources.editorPaths.length > 0 ? all.filter(definition => !this.sources.isInEditor(definition.path)) : all;
        // One tree may lie within another, so that two indexes have the same definition.
        return [...edited, ...(this.trees.length > 1 ? uniquePlaces(stored) : stored)];
    }

    private async editorUnits(): Promise<SourceUnit[]> {
        const units = await Promise.all(this.sources.editorPaths.map(path => this.sources.unitOf(path)));
        // An old revision or a remote file defines nothing for other files.
        return units.flatMap(unit => (unit && !isUri(unit.path) ? unit : []));
    }

    private async editorDefinitions(): Promise<Definition[]> {
        const entries = (await this.editorUnits()).flatMap(unit => [...unit.entries]);
        return entries.flatMap(([key, definitions]) => (key.startsWith(Link.Name) ? definitions : []));
    }
}
