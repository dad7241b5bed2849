import { findTag, Step, Tag } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Definition, Reason } from '../model/definition';
import { Link } from '../store/entry';
import { Catalog } from './catalog';
import { Container, Meaning, Meanings, Value, WrittenType } from './meaning';
import { Expression, NameExpression } from './text/expression';
import { SourceUnit } from './text/source-unit';
import { NamedUsage, Use } from './text/use';

/** One answer can depend on another, as in `a = b; b = c`. A chain that is longer than this is given up. */
const MAX_DEPTH = 60;
const MAX_DETAILED = 24;

/**
 * What the four parts of a `Lookup` share: the files and answers that are known so far, and a way to ask each other. They need each
 * other because a name's meaning depends on its receiver's type, and that type is again a name. The methods that they offer each
 * other are declared here, so that no part imports another. The parts' own files document them.
 */
export abstract class LookupContext {
    abstract readonly names: {
        of(unit: SourceUnit, expression: NameExpression): Promise<Meanings>;
        plain(use: Use): Promise<Meanings>;
        byName(use: NamedUsage): Promise<Meanings>;
        ranked(meanings: readonly Meaning[], use: Use): Promise<Meanings>;
    };
    abstract readonly types: {
        of(unit: SourceUnit, expression: Expression): Promise<Value>;
        ofWritten(written: WrittenType | undefined): Promise<Value>;
        ofMeaning(meaning: Meaning): Promise<Value>;
        ofMeanings(meanings: Meanings): Promise<Value>;
        selfAt(unit: SourceUnit, offset: number): Promise<Value>;
        selfOf(unit: SourceUnit, tag: Tag): Promise<Value>;
        after(start: Value, steps: readonly Step[]): Promise<Value>;
    };
    abstract readonly members: {
        named(value: Value, name: string | undefined, reason?: Reason): Promise<Meaning[]>;
        withAncestors(containers: readonly Container[]): Promise<{ container: Container; depth: number }[]>;
    };
    abstract readonly imports: {
        writtenAt(unit: SourceUnit, offset: number): Promise<Meanings | undefined>;
        named(use: Use): Promise<Meanings | undefined>;
        exportedBy(files: readonly string[], name: string): Promise<Meaning[]>;
    };

    private readonly units = new Map<string, SourceUnit | undefined>();
    private readonly answers = new Map<string, unknown>();
    private readonly imported = new Map<SourceUnit, Set<string>>();
    private depth = 0;

    /** `isComplete` is false while the index is being built. A type that it lacks may then still be in the tree. */
    constructor(
        readonly catalog: Catalog,
        readonly isComplete = true
    ) {}

    async unitOf(path: string): Promise<SourceUnit | undefined> {
        if (!this.units.has(path)) {
            this.units.set(path, await this.catalog.sources.unitOf(path));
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
        const there = (unit && findTag(unit.tags, definition.id)) ?? unit?.tagNamedAt(definition);
        const isSame = ({ kind, scope, prototype }: Definition): boolean =>
            kind === definition.kind && scope === definition.scope && prototype === definition.prototype;
        const moved = there?.name === definition.name ? definition : unit?.entries.get(Link.Name + definition.name)?.find(isSame);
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
        if (this.answers.has(key) || this.depth >= MAX_DEPTH) {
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
}
