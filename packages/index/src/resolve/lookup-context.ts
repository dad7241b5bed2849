import { findTag, Span, Step, Tag } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Definition, Outside, Reason } from '../model/definition';
import { Link } from '../store/entry';
import { Catalog } from './catalog';
import { Container, Meaning, Meanings, Value, WrittenType } from './meaning';
import { Expression, NameExpression } from './text/expression';
import { SourceUnit } from './text/source-unit';
import { NamedUsage, Use } from './text/use';

/** One answer can depend on another, as in `a = b; b = c`. A chain that is longer than this is given up. */
const MAX_DEPTH = 150;
/** One question may ask so many others. Code that refers to itself in ever new ways then gets a partial answer, and does not hang. */
const MAX_STEPS = 20_000;
const MAX_DETAILED = 24;

export interface LookupOptions {
    /** Imports and includes are followed into the sources of libraries. By default they end at the border of the tree. */
    followsLibraries?: boolean;
    /** A name that only a guess could answer gets no candidates, which saves ranking thousands of namesakes. */
    skipsGuesses?: boolean;
    /** The greatest length of a list of related definitions, if not the usual one. */
    maxRelated?: number;
    /** A file that has been read already, and that the lookup is to use instead of reading it again. */
    unit?: SourceUnit;
    /** That file is as the index has read it. */
    isIndexed?: boolean;
}

/** A container among the ancestors of a value. `depth` counts the steps up, and `root` says from which of the value's containers. */
export interface Ancestor {
    container: Container;
    depth: number;
    root: number;
}

/**
 * What the four parts of a `Lookup` share: the files and answers that are known so far, and a way to ask each other. They need each
 * other because a name's meaning depends on its receiver's type, and that type is again a name. The methods that they offer each
 * other are declared here, so that no part imports another. The parts' own files document them.
 */
export abstract class LookupContext {
    abstract readonly names: {
        of(unit: SourceUnit, expression: NameExpression): Promise<Meanings>;
        plain(use: Use): Promise<Meanings>;
        byName(use: NamedUsage, limit?: number): Promise<Meanings>;
        chosen(meanings: readonly Meaning[], use: Use): Promise<Meanings>;
    };
    abstract readonly types: {
        of(unit: SourceUnit, expression: Expression): Promise<Value>;
        ofSpan(unit: SourceUnit, span: Span | undefined): Promise<Value>;
        ofWritten(written: WrittenType | undefined): Promise<Value>;
        ofMeaning(meaning: Meaning): Promise<Value>;
        ofMeanings(meanings: Meanings): Promise<Value>;
        selfAt(unit: SourceUnit, offset: number): Promise<Value>;
        selfOf(unit: SourceUnit, tag: Tag): Promise<Value>;
        parentsAt(unit: SourceUnit, offset: number): Promise<Value>;
        after(unit: SourceUnit, start: Value, steps: readonly Step[] | undefined): Promise<Value>;
    };
    abstract readonly members: {
        named(value: Value, name: string | undefined, reason?: Reason): Promise<Meaning[]>;
        withAncestors(containers: readonly Container[]): Promise<Ancestor[]>;
        outsideParentsOf(value: Value): Promise<Value[]>;
    };
    abstract readonly imports: {
        writtenAt(unit: SourceUnit, offset: number): Promise<Meanings | undefined>;
        named(use: Use): Promise<Meaning[]>;
        throughWildcards(use: Use): Promise<Meanings | undefined>;
        exportedBy(files: readonly string[], name: string): Promise<Meaning[]>;
        within(unit: SourceUnit, module: Tag, name: string): Promise<Meaning[]>;
        moduleAt(unit: SourceUnit, offset: number, segments: readonly string[]): Promise<Value>;
        targetsOf(unit: SourceUnit, include: string): Promise<Meaning[]>;
        filesOf(unit: SourceUnit, module: string): string[];
        outsideThrough(unit: SourceUnit, module: string): Outside;
    };

    /** The file that the question is about. It sees the definitions of types that its headers only declare. */
    origin: SourceUnit | undefined;

    private readonly units = new Map<string, SourceUnit | undefined>();
    private readonly answers = new Map<string, unknown>();
    private readonly imported = new Map<SourceUnit, Set<string>>();
    private readonly libraryHeaders = new Set<string>();
    private depth = 0;
    private steps = 0;

    /** `isComplete` is false while the index is being built. A type that it lacks may then still be in the tree. */
    constructor(
        readonly catalog: Catalog,
        readonly isComplete = true,
        readonly options: LookupOptions = {}
    ) {}

    /** The definitions of a file's family that are stored under a key, with those of the file itself as it is now. */
    async entries(unit: SourceUnit, link: Link, key: string): Promise<Definition[]> {
        // What a tags file says about the file counts too.
        const isOther = (each: Definition): boolean => each.path !== unit.path || each.lineStart !== undefined;
        const stored = await this.catalog.entriesOfFamily(link, key, unit.conventions.family);
        const all = this.isIndexed(unit) ? [...stored] : (unit.entries.get(link + key) ?? []).concat(stored.filter(isOther));
        for (const file of this.libraryFilesFor(unit, key.replace(/\.\*$/, '').replace(/^.*\./, ''))) {
            all.push(...((await this.unitOf(file))?.entries.get(link + key) ?? []));
        }
        return all;
    }

    /** Whether the index can speak for a file, which saves working out the file's own entries. */
    isIndexed(unit: SourceUnit): boolean {
        return Boolean(this.options.isIndexed) && unit === this.options.unit;
    }

    async unitOf(path: string): Promise<SourceUnit | undefined> {
        if (!this.units.has(path)) {
            this.units.set(path, path === this.options.unit?.path ? this.options.unit : await this.catalog.sources.unitOf(path));
        }
        return this.units.get(path);
    }

    /** The files that a unit's includes mean. */
    importedBy(unit: SourceUnit): ReadonlySet<string> {
        const filesOf = ({ name }: Tag): string[] => this.catalog.modules.likeliestOf(unit, name);
        return remembered(this.imported, unit, () => new Set(unit.includes.flatMap(filesOf)));
    }

    /** Reads the file of a definition and finds its tag there, even if an edit has moved it. */
    async locate(definition: Definition): Promise<{ unit: SourceUnit; tag: Tag } | undefined> {
        const unit = await this.unitOf(definition.path);
        const there =
            (unit && findTag(unit.tags, definition.id)) ??
            (await unit?.anyTagNamedAt(definition)) ??
            (definition.reach === 'member' ? await unit?.macroMemberAt(definition) : undefined);
        const isSame = ({ kind, scope, prototype }: Definition): boolean =>
            kind === definition.kind && scope === definition.scope && prototype === definition.prototype;
        const moved =
            there?.name === definition.name || there?.name === '_'
                ? definition
                : unit?.entries.get(Link.Name + definition.name)?.find(isSame);
        const tag = moved === definition ? there : moved && unit?.tagNamedAt(moved);
        return unit && tag && { unit, tag };
    }

    /** Reads the file of a meaning to add what the index does not store: its tag, its type and its parameters. */
    async detailed(meaning: Meaning): Promise<Meaning> {
        const needsNoFile = meaning.unit || meaning.files || meaning.candidate.specifier === 'import';
        const located = needsNoFile ? undefined : await this.locate(meaning.candidate);
        const candidate = located && { ...located.unit.definitionOf(located.tag), reason: meaning.candidate.reason };
        return candidate ? { ...meaning, ...located, candidate } : meaning;
    }

    /** Makes the first few meanings `detailed`. The others stay as they are, since each may need another file to be read. */
    async allDetailed(meanings: readonly Meaning[], limit = MAX_DETAILED): Promise<Meaning[]> {
        const detailed: Meaning[] = [];
        for (const meaning of meanings) {
            detailed.push(detailed.length < limit ? await this.detailed(meaning) : meaning);
        }
        return detailed;
    }

    /** Works out the answer for a key once, and remembers it. If it depends on itself, the inner question gets `otherwise`. */
    async once<T>(key: string, otherwise: T, answer: () => Promise<T>): Promise<T> {
        this.steps = this.depth === 0 ? 0 : this.steps + 1;
        if (this.answers.has(key) || this.depth >= MAX_DEPTH || this.steps > MAX_STEPS) {
            return (this.answers.get(key) as T | undefined) ?? otherwise;
        }
        this.answers.set(key, otherwise);
        this.depth++;
        try {
            const value = await answer();
            this.answers.set(key, value);
            return value;
        } finally {
            this.depth--;
        }
    }

    /** The other files of libraries whose names a file can use, as far as they have a word. Libraries have no index. */
    private libraryFilesFor(unit: SourceUnit, word: string): string[] {
        const { catalog, libraryHeaders } = this;
        const { hasHeaders, sharesDirectory, needsImports } = unit.conventions;
        const { libraries } = catalog;
        if (
            !libraries ||
            !(hasHeaders ? this.options.followsLibraries : sharesDirectory && needsImports && catalog.isInLibrary(unit.path))
        ) {
            return [];
        }
        // A header of a library relies on what its includer has included, so the headers of all files in the question count.
        for (const include of hasHeaders ? catalog.closureOf(unit).libraryIncludes() : []) {
            libraries.headersOf(unit, include).forEach(file => libraryHeaders.add(file));
        }
        const files = hasHeaders ? [...libraryHeaders] : libraries.siblingsOf(unit.path);
        return files.filter(file => file !== unit.path && libraries.hasWord(file, word));
    }
}
