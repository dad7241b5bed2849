import * as Index from '@ecb/index';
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
    readonly subjectsAt = this.bound(Index.subjectsAt);
    readonly symbolsLike = this.bound(Index.symbolsLike);
    readonly typeAt = this.bound(Index.typeAt);
    readonly typesWritten = this.bound(Index.typesWritten);

    constructor(
        private readonly lookup: Index.Lookup,
        private readonly call: { signal: AbortSignal; send: (parts: HitsPart[]) => void }
    ) {}

    relatedTo(definition: Index.Definition, relation: Index.Relation): Promise<Index.RelatedList> {
        return Index.relatedTo(this.lookup, definition, relation, this.call.signal);
    }

    /** It streams the uses of the name at a place. */
    referencesAt(place: Index.Place): Promise<void> {
        return sendHits(Index.referencesAt(this.lookup, place, this.call.signal), this.call);
    }

    /** It streams the uses of a name, in any programming language. */
    referencesTo(name: string): Promise<void> {
        return sendHits(Index.referencesTo(this.lookup.catalog, { name }, this.call.signal), this.call);
    }

    /** It streams the lines of the definitions whose names match. With `isDetailed`, each hit has its definition. */
    definitionsMatching({ source, flags }: { source: string; flags: string }, isDetailed = false): Promise<void> {
        const { catalog } = this.lookup;
        async function* files(): AsyncGenerator<HitsPart | undefined> {
            for await (const definitions of Index.definitionsMatching(catalog, new RegExp(source, flags))) {
                const file = Index.hitsOfDefinitions(catalog, definitions);
                yield file && isDetailed
                    ? { ...file, hits: file.hits.map((hit, at) => ({ ...hit, definition: definitions[at] })) }
                    : file;
            }
        }
        return sendHits(files(), this.call);
    }

    /** The line of each definition, in the same order, or nothing for one whose file cannot be read. Each file is read once. */
    async linesOf(definitions: Index.Definition[]): Promise<(Index.Hit | undefined)[]> {
        const hits = new Map<Index.Definition, Index.Hit>();
        for (const inFile of Index.groupedByFile(definitions)) {
            Index.hitsOfDefinitions(this.lookup.catalog, inFile)?.hits.forEach((hit, at) => hits.set(inFile[at], hit));
        }
        return definitions.map(definition => hits.get(definition));
    }

    /** Where a name is first used in the code of a file, or of one of its lines. It fails if the file cannot be read. */
    async firstUseOf(name: string, path: string, line?: number): Promise<Index.Place | undefined> {
        const unit = await this.lookup.unitOf(path);
        if (!unit) {
            throw new Error('cannot be read as source code');
        }
        const { text } = await unit.code();
        const [start, end] = line === undefined ? [0] : [unit.source.startOfLine(line), unit.source.endOfLine(line)];
        const [offset] = Index.occurrencesOf(text.slice(start, end), name, unit.language);
        return offset === undefined ? undefined : unit.placeAt(start + offset);
    }

    private bound<Args extends unknown[], Value>(
        query: (lookup: Index.Lookup, ...args: Args) => Value
    ): (...args: Args) => Value {
        return (...args) => query(this.lookup, ...args);
    }
}
