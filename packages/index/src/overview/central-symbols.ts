import { namesIn, SourceError, Span, Tag, withSharedParses } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import * as path from 'node:path';
import { candidateOf, Definition, keyOf } from '../model/definition';
import { SurveyedFile } from '../model/overview';
import { MAX_RANKED_USES_IN_FILE, MostUsed, UsedSymbol } from '../model/rankings';
import { accessAt } from '../queries/uses/access';
import { FileMeanings } from '../resolve/bulk/file-meanings';
import { LoneMeanings, loneMeanings } from '../resolve/bulk/lone-definitions';
import { conventionsOf } from '../resolve/families';
import { Lookup } from '../resolve/lookup';
import { meansEach } from '../resolve/meaning';
import { SourceUnit } from '../resolve/text/source-unit';
import { Link } from '../store/entry';
import { pause } from '../support/pause';
import { isProse } from './files/roles';
import { sizeOf } from './survey';

const MAX_LISTED = 10;
/** Resolving the names in this many lines takes several seconds. A larger tree is judged by a sample of its files. */
export const MAX_COUNTED_LINES = 200_000;

/** The source files in which uses are counted. If they have too many lines, files are taken at even steps through the paths. */
export function filesToCount(source: readonly SurveyedFile[], maxLines = MAX_COUNTED_LINES): SurveyedFile[] {
    const sorted = source.toSorted((left, right) => (left.path < right.path ? -1 : 1));
    if (sizeOf(sorted).lines <= maxLines) {
        return sorted;
    }
    // One huge file, such as a table of registers, would take the room of hundreds.
    const ordinary = sorted.filter(({ lines }) => lines <= maxLines / 10);
    const share = Math.min(1, maxLines / sizeOf(ordinary).lines);
    return ordinary.filter((_, at) => Math.floor((at + 1) * share) > Math.floor(at * share));
}

/** The files that hold the tree's own code. */
export function sourceAmong(files: readonly SurveyedFile[]): SurveyedFile[] {
    return files.filter(({ role, language }) => role === 'source' && !isProse(language));
}

/**
 * The types and functions of the `source` files that the `counted` ones use most. A use counts only if it certainly means the
 * symbol, as it does in a list of references, and declarations and imports do not count.
 */
export async function mostUsedAmong(
    lookup: Lookup,
    tree: string,
    { source, counted }: { source: readonly SurveyedFile[]; counted: readonly SurveyedFile[] },
    signal?: AbortSignal
): Promise<MostUsed> {
    const counter = new UseCounter(lookup, new Set(source.map(file => path.join(tree, file.path))));
    for (const file of counted) {
        await counter.count(path.join(tree, file.path)).catch((error: unknown) => {
            if (!(error instanceof SourceError)) {
                throw error;
            }
        });
        await pause(signal);
    }
    const ranked = [...counter.symbols.values()].sort(
        (left, right) => right.rankedUses - left.rankedUses || right.uses - left.uses || (left.name < right.name ? -1 : 1)
    );
    const types = await withoutBareAliases(
        lookup,
        ranked.filter(({ kind }) => kind === 'type')
    );
    const functions = ranked.filter(({ kind }) => kind === 'function').slice(0, MAX_LISTED);
    const sample = counted.length < source.length ? { files: counted.length, of: source.length } : undefined;
    return { types, functions, sample };
}

/**
 * The first types of a ranking. Another name for a number, such as a kernel's `u32`, says nothing about the tree, and would fill
 * the list. So an alias that leads to no type with members is listed only if there are too few other types.
 */
async function withoutBareAliases({ catalog, isComplete }: Lookup, ranked: readonly UsedSymbol[]): Promise<UsedSymbol[]> {
    const others: UsedSymbol[] = [];
    for (const symbol of ranked) {
        const lookup = new Lookup(catalog, isComplete);
        const isAlias = symbol.specifier === 'typedef' || symbol.specifier === 'alias';
        const value = isAlias
            ? await lookup.types.ofMeaning(await lookup.detailed({ candidate: candidateOf(symbol, 'name') }))
            : undefined;
        if ((!value || value.containers.length > 0 || value.result) && others.push(symbol) === MAX_LISTED) {
            return others;
        }
    }
    return ranked.slice(0, MAX_LISTED);
}

class UseCounter {
    /** The symbols that have a use, by the places of their definitions. */
    readonly symbols = new Map<string, UsedSymbol>();
    /** All definitions of each name that has been met. The list is empty if none of them can be ranked. */
    private readonly named = new Map<string, readonly Definition[]>();
    private readonly lone = new Map<string, LoneMeanings>();

    constructor(
        private readonly lookup: Lookup,
        private readonly source: ReadonlySet<string>
    ) {}

    async count(file: string): Promise<void> {
        const { catalog, isComplete } = this.lookup;
        const read = catalog.sources.textOf(file);
        if (!read) {
            return;
        }
        const { hasFlatNames } = conventionsOf(read.language);
        // Where files import each other, a file is needed again when its importers are read, and so is kept.
        const unit = await withSharedParses(async () => {
            const own = await (hasFlatNames
                ? SourceUnit.read(file, read.text, read.language, true)
                : catalog.sources.unitOf(file));
            await own?.code();
            await own?.scopesAt(0);
            return own;
        });
        if (!unit) {
            return;
        }
        const code = await unit.code();
        const names = await this.rankableNamesIn(unit);
        const lookup = new Lookup(catalog, isComplete, { skipsGuesses: true, unit, isIndexed: catalog.isCurrent(file) });
        const all = await new FileMeanings(lookup, unit, code, hasFlatNames ? this.loneOf : undefined).of(names);
        const used = new Map<UsedSymbol, number>();
        for (const [at, meanings] of all.entries()) {
            const [{ candidate, local } = {}] = meanings.items;
            if (candidate && !local && this.isRankable(candidate) && meansEach(meanings, unit)) {
                const access = await accessAt(unit, names[at], candidate);
                if (access !== 'declaration' && access !== 'import') {
                    const symbol = remembered(this.symbols, keyOf(candidate), () => unusedSymbol(candidate));
                    const definitions = meanings.items.filter(each => !each.candidate.prototype).length;
                    symbol.alternatives = Math.max(symbol.alternatives, meanings.isClear ? 0 : definitions - 1);
                    used.set(symbol, (used.get(symbol) ?? 0) + 1);
                }
            }
        }
        for (const [symbol, uses] of used) {
            symbol.uses += uses;
            symbol.rankedUses += Math.min(uses, MAX_RANKED_USES_IN_FILE);
            symbol.usingFiles++;
        }
    }

    private readonly loneOf = (name: string, family: string): LoneMeanings =>
        remembered(this.lone, `${family} ${name}`, () => loneMeanings(this.named.get(name) ?? [], family));

    /** Most names are those of variables, and resolving them would cost most of the time. An alias may stand for anything. */
    private async rankableNamesIn(unit: SourceUnit): Promise<Span[]> {
        const code = await unit.code();
        const aliases = new Set((await unit.scopesAt(0)).imports.map(({ name }) => name));
        const tests = testsIn(unit, unit.tags);
        const names: Span[] = [];
        let nextTest = 0;
        for (const span of namesIn(code.text, unit.language)) {
            while (tests[nextTest]?.end <= span.start) {
                nextTest++;
            }
            if (tests[nextTest]?.start <= span.start) {
                continue;
            }
            const name = code.slice(span);
            if (!this.named.has(name)) {
                const definitions = await this.lookup.catalog.entries(Link.Name, name);
                // The key is a copy, because a slice would keep the text of the whole file in memory.
                this.named.set(structuredClone(name), definitions.some(each => this.isRankable(each)) ? definitions : []);
            }
            if (this.named.get(name)!.length > 0 || aliases.has(name)) {
                names.push(span);
            }
        }
        return names;
    }

    private isRankable({ kind, specifier, path: file }: Definition): boolean {
        return (kind === 'type' || (kind === 'function' && specifier !== 'constructor')) && this.source.has(file);
    }
}

/** The tests that stand among the code of a file, in the order of the text. */
function testsIn(unit: SourceUnit, tags: readonly Tag[]): Span[] {
    const { isTestOnly } = unit.conventions;
    return isTestOnly
        ? tags.flatMap(tag => (isTestOnly(tag, unit.source) ? unit.spanOf(tag) : testsIn(unit, tag.children ?? [])))
        : [];
}

function unusedSymbol({
    name,
    kind,
    specifier,
    scope,
    reach,
    language,
    prototype,
    path: file,
    line,
    character
}: Definition): UsedSymbol {
    return structuredClone({
        name,
        kind,
        specifier,
        scope,
        reach,
        language,
        prototype,
        path: file,
        line,
        character,
        uses: 0,
        rankedUses: 0,
        alternatives: 0,
        usingFiles: 0
    });
}
