import { NameAtPlace } from '../model/answers';
import { Candidate, Definition, NO_CANDIDATES, Outside, Place, Ranking } from '../model/definition';
import { dotted } from '../model/tag-definitions';
import { Lookup } from '../resolve/lookup';
import { asGuess, Meaning, Meanings, NO_MEANINGS } from '../resolve/meaning';
import { lenderOfNameAt } from '../resolve/names/borrowed-names';
import { counterpartsOf } from '../resolve/names/counterparts';
import { SourceUnit } from '../resolve/text/source-unit';

/** The definitions of the name, include or import at a place. */
export async function definitionsAt(lookup: Lookup, place: Place): Promise<NameAtPlace | undefined> {
    const unit = await lookup.unitOf(place.path);
    if (!unit) {
        return undefined;
    }
    const offset = unit.offsetAt(place);
    const span = (await unit.code()).nameAt(offset);
    const include = unit.includeAt(offset);
    const meanings = (await lenderOfNameAt(lookup, unit, offset)) ?? (await lookup.names.at(unit, offset));
    const ranking = await withLibraries(lookup, unit, offset, meanings);
    if (include && (!span || unit.conventions.importsPaths || ranking.candidates[0]?.specifier === 'file')) {
        return { name: include.name, range: include.selectionRange, ...ranking };
    }
    if (!span) {
        return undefined;
    }
    const name = unit.source.text.slice(span.start, span.end);
    // A file in no known language, such as assembly or a linker script, uses names that other languages define.
    const isForeign = !unit.language && ranking.candidates.length === 0;
    const found = isForeign ? await definitionsNamed(lookup, name, unit.path) : ranking;
    const isClear = found.isClear && (!isForeign || found.candidates.filter(({ prototype }) => !prototype).length <= 1);
    return {
        name,
        range: unit.source.range(span.start, span.end),
        ...found,
        ...(isForeign && marked(found.candidates, isClear))
    };
}

/** If a name is defined outside the tree, it is looked up once more, and this time into the sources of libraries. */
async function withLibraries(lookup: Lookup, unit: SourceUnit, offset: number, meanings: Meanings): Promise<Ranking> {
    const { catalog, isComplete } = lookup;
    const startsInLibrary = catalog.isInLibrary(unit.path);
    const mayLeadOut = catalog.libraries && (meanings.outside || (startsInLibrary && !meanings.isClear));
    const further = mayLeadOut
        ? await new Lookup(catalog, isComplete, { followsLibraries: true, skipsGuesses: true, unit }).names.at(unit, offset)
        : NO_MEANINGS;
    const found = further.items.filter(
        ({ candidate }) => further.doubt !== 'guess' && candidate.specifier !== 'import' && catalog.isInLibrary(candidate.path)
    );
    // The prototype in a library's header is what its users read. A body beside it is mostly a wrapper for some option.
    const items =
        further.isClear && unit.conventions.hasHeaders
            ? [...found.filter(isPrototype), ...found.filter(each => !isPrototype(each))]
            : found;
    const ranking = rankingOf(lookup, items.length > 0 ? { ...further, items } : meanings);
    const outside: Outside | undefined = !ranking.candidates[0]?.isInLibrary
        ? meanings.outside
        : startsInLibrary
          ? undefined
          : { ...meanings.outside, certainty: 'certain' };
    return outside ? { ...ranking, outside } : ranking;
}

function isPrototype({ candidate }: Meaning): boolean {
    return Boolean(candidate.prototype);
}

/**
 * The definitions in any language of a name that a user has typed, such as `area` or `Shape.area`. Those near `from` come first.
 */
export async function definitionsNamed(lookup: Lookup, name: string, from = '', limit?: number): Promise<Ranking> {
    const whole = await lookup.names.byName({ name, path: from }, limit);
    const [, qualifier, last] = /^(.+)\.([^.]+)$/.exec(dotted(name)) ?? [];
    if (whole.items.length > 0 || !last) {
        return {
            ...marked(
                whole.items.map(({ candidate }) => candidate),
                true
            ),
            isClear: whole.isClear
        };
    }
    const { items } = await lookup.names.byName({ name: last, path: from, receiver: qualifier.replace(/^.*\./, '') }, limit);
    const candidates = items.map(({ candidate }) => candidate).filter(({ scope }) => `.${scope}`.endsWith(`.${qualifier}`));
    return {
        ...marked(candidates, true),
        isClear: candidates.filter(({ prototype }) => !prototype).length === 1 || candidates.length === 1
    };
}

/** One definition for each of the first names that start with a text, which may be `Type.member`. */
export async function namesLike(lookup: Lookup, text: string, limit: number): Promise<Definition[]> {
    if (!Number.isInteger(limit)) {
        throw new TypeError('The last argument must be the greatest number of results.');
    }
    const [, owner, separator, start] = /^(.+)(\.|::)([^.:]*)$/.exec(text) ?? [];
    const members = owner ? await membersLike(lookup, owner, start) : [];
    if (members.length > 0) {
        return members.slice(0, limit).map(member => ({ ...member, name: owner + separator + member.name }));
    }
    return lookup.catalog.samplesStartingWith(text, limit);
}

/**
 * One definition for each of the shortest names that contain a text after their start. It reads all names, so ask `namesLike`
 * first.
 */
export async function namesHolding({ catalog }: Lookup, text: string, limit: number): Promise<Definition[]> {
    const samples: Definition[] = [];
    for (const name of text.length > 1 && limit > 0 ? await catalog.namesContaining(text, limit) : []) {
        samples.push(...(await catalog.samplesOf(name)));
    }
    return samples;
}

async function membersLike(lookup: Lookup, owner: string, start: string): Promise<Definition[]> {
    const { candidates } = await definitionsNamed(lookup, owner, '', 10);
    const members = new Map<string, Definition>();
    for (const candidate of candidates.filter(({ kind }) => kind === 'type' || kind === 'module')) {
        const type = await lookup.types.ofMeanings({ items: [{ candidate }], isClear: true });
        const own = (await lookup.members.named(type, undefined)).filter(({ origin, local }) => !origin?.depth && !local);
        own.forEach(member => members.set(member.candidate.name, member.candidate));
    }
    return [...members.values()].filter(({ name }) => name.toLowerCase().startsWith(start.toLowerCase()));
}

/** The definitions of a type as it is written at a place. */
export async function typesWritten(lookup: Lookup, place: Place, text: string): Promise<Ranking> {
    const unit = await lookup.unitOf(place.path);
    if (!unit) {
        return NO_CANDIDATES;
    }
    const at = unit.offsetAt(place);
    const meanings = await lookup.types.meaningsOfWritten({ text, unit, at });
    const name = dotted(text).replace(/^.*\./, '');
    if (meanings.items.length > 0 || meanings.outside) {
        return { ...rankingOf(lookup, meanings), outside: meanings.outside };
    }
    return rankingOf(lookup, asGuess(await lookup.names.byName({ unit, path: unit.path, at, name, form: 'type' })));
}

export async function includeTargets(lookup: Lookup, path: string, include: string): Promise<Ranking> {
    const unit = await lookup.unitOf(path);
    const items = unit ? await lookup.imports.targetsOf(unit, include) : [];
    return rankingOf(lookup, { items, isClear: unit !== undefined && lookup.imports.isClear(unit, include, items) });
}

/** The prototypes of the definition around a place, or the definitions of the prototype around it. */
export async function counterpartsAt(lookup: Lookup, place: Place): Promise<(Ranking & { of: Definition }) | undefined> {
    const unit = await lookup.unitOf(place.path);
    const tag = unit?.tagsAround(unit.offsetAt(place)).findLast(each => each.kind === 'function' || each.kind === 'variable');
    if (!unit || !tag) {
        return undefined;
    }
    const candidates = (await counterpartsOf(lookup, unit, tag)).filter(each => !each.prototype !== !tag.prototype);
    return { of: unit.definitionOf(tag), ...marked(candidates, candidates[0]?.reason !== candidates[1]?.reason) };
}

function rankingOf({ catalog }: Lookup, { items, isClear }: Meanings): Ranking {
    const candidates = items.map(({ candidate }) =>
        catalog.isInLibrary(candidate.path) ? { ...candidate, isInLibrary: true } : candidate
    );
    return marked(candidates, isClear);
}

function marked(candidates: Candidate[], isClear: boolean): Ranking {
    return { candidates: candidates.map(candidate => ({ ...candidate, certainty: isClear ? 'certain' : 'possible' })), isClear };
}
