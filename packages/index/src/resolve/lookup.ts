import { Tag } from '@ecb/tags';
import { Definition } from '../model/definition';
import { Link } from '../store/entry';
import { Catalog } from './catalog';
import { Meaning } from './meaning';
import { Imports } from './modules/imports';
import { Resolver } from './names/resolver';
import { SourceUnit } from './text/source-unit';
import { Members } from './types/members';
import { Typing } from './types/typing';

/** Answers lead to one another, as in `a = b; b = c`. A chain longer than this is given up. */
const MAX_DEPTH = 60;
const MAX_DETAILED = 24;

/**
 * The parts that answer a question together, and what they have worked out so far. That is not checked again, so make a new
 * one for each question. Ask it one thing at a time.
 */
export class Lookup {
    readonly names = new Resolver(this);
    readonly types = new Typing(this);
    readonly members = new Members(this);
    readonly imports = new Imports(this);

    private readonly units = new Map<string, SourceUnit | undefined>();
    private readonly answers = new Map<string, unknown>();
    private readonly imported = new Map<SourceUnit, Set<string>>();
    private depth = 0;

    /** While the index is incomplete, a type that it lacks may yet be in the tree. */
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
        let files = this.imported.get(unit);
        if (!files) {
            this.imported.set(
                unit,
                (files = new Set(unit.includes.flatMap(({ name }) => this.catalog.modules.likeliestOf(unit, name))))
            );
        }
        return files;
    }

    /** The tag of a definition, which is read from its file. An edit may have moved it since. */
    async locate(definition: Definition): Promise<{ unit: SourceUnit; tag: Tag } | undefined> {
        const unit = await this.unitOf(definition.path);
        const there = unit?.tagNamedAt(definition);
        const isSame = ({ kind, scope, prototype }: Definition): boolean =>
            kind === definition.kind && scope === definition.scope && prototype === definition.prototype;
        const moved = there?.name === definition.name ? definition : unit?.entries.get(Link.Name + definition.name)?.find(isSame);
        const tag = moved === definition ? there : moved && unit?.tagNamedAt(moved);
        return unit && tag && { unit, tag };
    }

    /** With the tag, and with the type and parameters that only the file knows. */
    async detailed(meaning: Meaning): Promise<Meaning> {
        const located =
            meaning.unit || meaning.files || meaning.candidate.specifier === 'import'
                ? undefined
                : await this.locate(meaning.candidate);
        const candidate = located && { ...located.unit.definitionOf(located.tag), reason: meaning.candidate.reason };
        return candidate ? { ...meaning, ...located, candidate } : meaning;
    }

    /** Only the first few, since each may be in a file of its own. */
    async allDetailed(meanings: readonly Meaning[], limit = MAX_DETAILED): Promise<Meaning[]> {
        const detailed: Meaning[] = [];
        for (const meaning of meanings) {
            detailed.push(detailed.length < limit ? await this.detailed(meaning) : meaning);
        }
        return detailed;
    }

    /** Works an answer out once. One that depends on itself gets `otherwise` there. */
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
