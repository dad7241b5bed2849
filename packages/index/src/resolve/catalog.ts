import { remembered } from '@ecb/tags/lib/model/maps';
import { basename, join, sep } from 'node:path';
import { Definition, isUri, uniquePlaces } from '../model/definition';
import { Include } from '../model/includes';
import { stemOfFile } from '../model/module-names';
import { distanceBetween } from '../model/path-distance';
import { Link } from '../store/entry';
import { currentStamp, isSameStamp } from '../store/file-stamp';
import { IndexReader } from '../store/index-reader';
import { foldCase, nameOfSortKey, sortKeyOf } from '../store/name-order';
import { cacheOfWeight } from '../support/cache';
import { relocated } from '../tags-file/relocation';
import { INSTALLED_PACKAGES } from './common-words';
import { conventionsOf } from './families';
import { Libraries } from './libraries/libraries';
import { IncludeClosure, IncludeEdge } from './modules/include-closure';
import { Importer, Modules } from './modules/modules';
import { Sources } from './sources';
import { SourceUnit } from './text/source-unit';

/** How many entries of the indexes stay in memory. A search for references asks for the same few names in every file. */
const MAX_KEPT_ENTRIES = 200_000;
/** Many files may include a header of some name, and most of them then mean another header. */
const MAX_INCLUDERS_TRIED = 20;

/**
 * All known definitions: those in the indexes of the trees and in the visited tags files. For a file whose text in an editor
 * differs from the one on the disk, they come from the editor's text.
 */
export class Catalog {
    /** The sources of libraries on this machine. A catalog whose answers must not depend on the machine has none. */
    libraries: Libraries | undefined = new Libraries();

    /** These are caches of what follows from the indexes. They are replaced when an index changes. */
    modules = new Modules(stem => this.filesWithStem(stem));
    private includeGraph = new Map<string, IncludeEdge[]>();
    private closures = new WeakMap<SourceUnit, IncludeClosure>();
    private readonly includers = new Map<string, { file?: string }>();
    private readonly byFamily = new WeakMap<Definition[], Map<string, Definition[]>>();
    private readonly stored = cacheOfWeight<string, Definition[]>(MAX_KEPT_ENTRIES, ({ length }) => length);

    constructor(
        readonly sources: Sources,
        readonly trees: readonly IndexReader[],
        private readonly tagsFiles: readonly IndexReader[] = []
    ) {}

    /** The definitions that are stored under a key. Their positions may be outdated, so pass them to `current` before use. The list must not be changed. */
    async entries(link: Link, key: string): Promise<Definition[]> {
        const edited = (await this.editorUnits()).flatMap(unit => unit.entries.get(link + key) ?? []);
        const own = this.merged(edited, this.storedUnder(link, key));
        const visited = link === Link.Name ? this.tagsFiles.flatMap(reader => reader.entries(link, key)) : [];
        const known = new Set(visited.length > 0 ? own.map(definition => definition.path) : []);
        return visited.length > 0 ? [...own, ...visited.filter(definition => !known.has(definition.path))] : own;
    }

    /** Like `entries`, for the languages of one family. The list may be shared, and must not be changed. */
    async entriesOfFamily(link: Link, key: string, family: string): Promise<readonly Definition[]> {
        const all = await this.entries(link, key);
        const lists = remembered(this.byFamily, all, () => new Map<string, Definition[]>());
        return remembered(lists, family, () => all.filter(({ language }) => conventionsOf(language).family === family));
    }

    /** Whether the index has a file as it is now. */
    isCurrent(path: string): boolean {
        return !this.sources.isInEditor(path) && this.trees.some(reader => isSameStamp(reader.stampOf(path), currentStamp(path)));
    }

    /** The members that are defined outside the body of a type with this name. */
    async membersOf(owner: string): Promise<Definition[]> {
        const start = `${Link.Member}${owner}.`;
        const edited = (await this.editorUnits()).flatMap(unit => [...unit.entries].filter(([key]) => key.startsWith(start)));
        const members = edited.flatMap(([, definitions]) => definitions);
        return this.merged(
            members,
            this.inAllTrees(reader => reader.entriesStartingWith(Link.Member, `${owner}.`))
        );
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

    /** The shortest names that contain a text but do not start with it. It takes about a second for every five million entries. */
    async namesContaining(inner: string, limit: number): Promise<string[]> {
        const folded = foldCase(inner);
        const shortestOf = (names: string[]): string[] =>
            [...new Set(names)]
                .filter(name => foldCase(name).indexOf(folded) > 0)
                .sort((left, right) => left.length - right.length)
                .slice(0, limit);
        let shortest = shortestOf((await this.editorDefinitions()).map(({ name }) => name));
        for (const reader of this.readers) {
            for (const batch of reader.namesContaining(inner)) {
                shortest = shortestOf(shortest.concat(batch));
            }
        }
        return shortest;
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
        const edges = (): IncludeEdge[] =>
            unit.isForBulk && this.isCurrent(unit.path)
                ? this.storedEdgesOf(unit)
                : unit.includeLines.map(include => this.modules.edgeOf(unit, include));
        return remembered(
            this.closures,
            unit,
            () => new IncludeClosure(unit.path, edges(), path => this.storedEdgesOf({ path, language: unit.language }))
        );
    }

    /** The closure of a file as it was saved, for which the file need not be read. */
    storedClosureOf({ path, language }: Importer): IncludeClosure {
        return new IncludeClosure(path, this.storedEdgesOf({ path, language }), file =>
            this.storedEdgesOf({ path: file, language })
        );
    }

    /** The nearest file that includes a file. */
    includerOf({ path, language }: Importer): string | undefined {
        const includes = ({ path: file, name }: Definition): boolean =>
            file !== path && this.modules.likeliestOf({ path: file, language }, name).includes(path);
        const find = (): { file?: string } => {
            const entries = this.storedUnder(Link.Include, stemOfFile(path)).filter(({ name }) => name.endsWith(basename(path)));
            const distances = entries.map(entry => ({ entry, distance: distanceBetween(path, entry.path) }));
            const nearest = distances.sort(
                (left, right) => left.distance - right.distance || (left.entry.path < right.entry.path ? -1 : 1)
            );
            return { file: nearest.slice(0, MAX_INCLUDERS_TRIED).find(({ entry }) => includes(entry))?.entry.path };
        };
        return remembered(this.includers, path, find).file;
    }

    /** The includes of a file as it was saved. The index has them only for the languages with headers. */
    includesOf(file: string): string[] {
        return this.trees.flatMap(reader => reader.includesOf(file) ?? []);
    }

    /** Whether a file belongs to a library: it lies outside all trees, or among the packages that are installed in one. */
    isInLibrary(file: string): boolean {
        const below = this.trees.flatMap(({ source }) => (file.startsWith(join(source, sep)) ? file.slice(source.length) : []));
        return !isUri(file) && this.trees.length > 0 && below.every(rest => INSTALLED_PACKAGES.test(rest));
    }

    /** The trees and tags files that have no index yet. */
    get missingSources(): string[] {
        return this.readers.filter(reader => !reader.exists).map(reader => reader.source);
    }

    /** The trees and tags files whose index is in the middle of an update. */
    get unfinishedSources(): string[] {
        return this.readers.filter(reader => reader.isUnfinished).map(reader => reader.source);
    }

    /** Moves on to the newest state of the indexes. */
    refresh(): void {
        this.modules.forgetMissing();
        if (this.readers.map(reader => reader.refresh()).includes(true)) {
            this.modules = new Modules(stem => this.filesWithStem(stem));
            this.includeGraph = new Map();
            this.closures = new WeakMap();
            this.stored.clear();
            this.includers.clear();
        }
    }

    close(): void {
        this.readers.forEach(reader => reader.close());
    }

    protected filesWithStem(stem: string): string[] {
        return [...new Set(this.trees.flatMap(reader => reader.filesWithStem(stem)))];
    }

    /** The indexes of the trees, and then those of the tags files. */
    get readers(): IndexReader[] {
        return [...this.trees, ...this.tagsFiles];
    }

    private storedEdgesOf(file: Importer): IncludeEdge[] {
        const includes = (): Include[] => this.trees.flatMap(reader => reader.includeLinesOf(file.path) ?? []);
        return (
            this.includeGraph.get(file.path) ??
            remembered(this.includeGraph, file.path, () => includes().map(each => this.modules.edgeOf(file, each)))
        );
    }

    private storedUnder(link: Link, key: string): Definition[] {
        // Joining makes a copy of the key, which may be a slice that would keep the text of a whole file in memory.
        const read = (): Definition[] => this.inAllTrees(reader => reader.entries(link, key));
        return remembered<string, Definition[]>(this.stored, [link, key].join(''), read);
    }

    private inAllTrees(read: (reader: IndexReader) => Definition[]): Definition[] {
        // One tree may lie within another, so that two indexes have the same definition.
        return this.trees.length === 1 ? read(this.trees[0]) : uniquePlaces(this.trees.flatMap(read));
    }

    private merged(edited: Definition[], stored: Definition[]): Definition[] {
        const isHidden = ({ path }: Definition): boolean => this.sources.isInEditor(path);
        const hasEdits = edited.length > 0 || (this.sources.editorPaths.length > 0 && stored.some(isHidden));
        return hasEdits ? edited.concat(stored.filter(each => !isHidden(each))) : stored;
    }

    private async editorUnits(): Promise<SourceUnit[]> {
        const units = await Promise.all(this.sources.editorPaths.map(path => this.sources.unitOf(path)));
        // An old revision or a remote file defines nothing for other files.
        return units.flatMap(unit => (unit && !isUri(unit.path) ? unit : []));
    }

    /** The definitions in the texts that stand in for files. */
    async editorDefinitions(): Promise<Definition[]> {
        const entries = (await this.editorUnits()).flatMap(unit => [...unit.entries]);
        return entries.flatMap(([key, definitions]) => (key.startsWith(Link.Name) ? definitions : []));
    }
}
