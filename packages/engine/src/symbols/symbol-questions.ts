import * as Index from '@ecb/index';
import { accessAt } from '@ecb/index/lib/queries/uses/access';
import { HitsPart } from '../model/answer';
import { sendHits } from '../support/send-hits';

/** The questions about symbols, for one request. To add a question, add a member: every adapter can then ask it by its name. */
export class SymbolQuestions {
    readonly analyse = this.bound(Index.analyse);
    readonly completionsAt = this.bound(Index.completionsAt);
    readonly counterpartsAt = this.bound(Index.counterpartsAt);
    readonly definitionsAt = this.bound(Index.definitionsAt);
    readonly definitionsNamed = this.bound(Index.definitionsNamed);
    readonly excerptOf = this.bound(Index.excerptOf);
    readonly includeTargets = this.bound(Index.includeTargets);
    readonly inheritedBy = this.bound(Index.inheritedBy);
    readonly namesHolding = this.bound(Index.namesHolding);
    readonly namesLike = this.bound(Index.namesLike);
    readonly placeOf = this.bound(Index.placeOf);
    readonly previewOf = this.bound(Index.previewOf);
    readonly subjectsAt = this.bound(Index.subjectsAt);
    readonly symbolAt = this.bound(Index.symbolAt);
    readonly typeAt = this.bound(Index.typeAt);
    readonly typesWritten = this.bound(Index.typesWritten);
    readonly usesInFile = this.bound(Index.usesInFile);

    constructor(
        private readonly lookup: Index.Lookup,
        private readonly call: Index.FindCall & { signal: AbortSignal; send: (parts: HitsPart[]) => void }
    ) {}

    /** The files and definitions that match what a user has typed. While it takes long, it sends the best so far to `onInterim`. */
    findAnything(text: string, options?: Index.FindOptions): Promise<Index.Findings> {
        return Index.findAnything(this.lookup, text, options, this.call);
    }

    symbolsLike(text: string, from: string, limit: number): Promise<Index.Definition[]> {
        return Index.symbolsLike(this.lookup, text, from, limit, { signal: this.call.signal });
    }

    /** The list has at most `maxRelated` definitions, and by default 200. */
    relatedTo(definition: Index.Definition, relation: Index.Relation, maxRelated?: number): Promise<Index.RelatedList> {
        const lookup = new Index.Lookup(this.lookup.catalog, this.lookup.isComplete, { maxRelated });
        return Index.relatedTo(lookup, definition, relation, this.call.signal);
    }

    /** The implementations of the function, field or type that is named at a place, or what it overrides. */
    relatedAt(place: Index.Place, relation: Index.Relation): Promise<(Index.RelatedList & { of: Index.Definition }) | undefined> {
        return Index.relatedAt(this.lookup, place, relation, this.call.signal);
    }

    /** The definitions in the file of a place that override others or are overridden. */
    overridesIn({ path }: Pick<Index.Place, 'path'>): Promise<Index.Overrides[]> {
        return Index.overridesIn(this.lookup, path, this.call.signal);
    }

    /** The shortest chains of calls from any of some functions to any of some others. */
    callPaths(from: Index.Definition[], to: Index.Definition[]): Promise<Index.CallPaths> {
        return Index.callPaths(this.lookup, from, to, this.call.signal);
    }

    /** It streams the uses of the symbol at a place. */
    referencesAt(place: Index.Place, options?: Index.ReferenceOptions): Promise<void> {
        return sendHits(Index.referencesAt(this.lookup, place, this.call.signal, options), this.call);
    }

    countUsesAt(place: Index.Place): Promise<Index.UseCount> {
        return Index.countUsesAt(this.lookup, place, this.call.signal);
    }

    /** It streams the lines of the definitions in a file or below a folder that nothing uses. Each hit has its definition. */
    unusedIn(fileOrFolder: string): Promise<void> {
        return sendHits(this.withLines(Index.unusedIn(this.lookup, fileOrFolder, this.call.signal), true), this.call);
    }

    /** It streams the uses of a name, in any programming language. */
    referencesTo(name: string): Promise<void> {
        return sendHits(Index.referencesTo(this.lookup.catalog, { name }, this.call.signal), this.call);
    }

    /** What the code does with each of some names in a file, as far as that shows without knowing what they mean. */
    async accessesOf(path: string, hits: Pick<Index.Hit, 'line' | 'character' | 'length'>[]): Promise<Index.Access[]> {
        const unit = await this.lookup.unitOf(path);
        const accesses: Index.Access[] = [];
        for (const hit of unit ? hits : []) {
            const start = unit!.offsetAt(hit);
            accesses.push(await accessAt(unit!, { start, end: start + hit.length }, undefined));
        }
        return accesses;
    }

    /** It streams the lines of the definitions whose names match. With `isDetailed`, each hit has its definition. */
    definitionsMatching({ source, flags }: { source: string; flags: string }, isDetailed = false): Promise<void> {
        const matching = Index.definitionsMatching(this.lookup.catalog, new RegExp(source, flags));
        return sendHits(this.withLines(matching, isDetailed), this.call);
    }

    /** The line of each definition, in the same order, or nothing for one whose file cannot be read. Each file is read once. */
    async linesOf(definitions: Index.Definition[]): Promise<(Index.Hit | undefined)[]> {
        const hits = new Map<Index.Definition, Index.Hit>();
        for (const inFile of Index.groupedByFile(definitions)) {
            Index.hitsOfDefinitions(this.lookup.catalog, inFile)?.hits.forEach((hit, at) => hits.set(inFile[at], hit));
        }
        return definitions.map(definition => hits.get(definition));
    }

    /**
     * Where a name is first used in the code of a file, or of one of its lines. With a `character`, it is the use in that line that
     * is nearest to it. It fails if the file cannot be read.
     */
    async firstUseOf(name: string, path: string, line?: number, character = 0): Promise<Index.Place | undefined> {
        const unit = await this.lookup.unitOf(path);
        if (!unit) {
            throw new Error('cannot be read as source code');
        }
        const { text } = await unit.code();
        const [start, end] = line === undefined ? [0] : [unit.source.startOfLine(line), unit.source.endOfLine(line)];
        const distanceOf = (at: number): number => Math.max(at - character, character - (at + name.length - 1), 0);
        const offsets = Index.occurrencesOf(text.slice(start, end), name, unit.language);
        const [offset] = offsets.sort((left, right) => distanceOf(left) - distanceOf(right));
        return offset === undefined ? undefined : unit.placeAt(start + offset);
    }

    private async *withLines(
        files: AsyncIterable<Index.Definition[]>,
        isDetailed: boolean
    ): AsyncGenerator<HitsPart | undefined> {
        for await (const definitions of files) {
            const file = Index.hitsOfDefinitions(this.lookup.catalog, definitions);
            yield file && isDetailed
                ? { ...file, hits: file.hits.map((hit, at) => ({ ...hit, definition: definitions[at] })) }
                : file;
        }
    }

    private bound<Args extends unknown[], Value>(
        query: (lookup: Index.Lookup, ...args: Args) => Value
    ): (...args: Args) => Value {
        return (...args) => query(this.lookup, ...args);
    }
}
