// The questions about the uses of a symbol. Those about the uses of a mere name are in `name-references.ts`.
import { Span } from '@ecb/tags';
import { FileHits, Hit, ReferenceOptions, SymbolAtPlace, UseCount } from '../model/answers';
import { Place } from '../model/definition';
import { Lookup } from '../resolve/lookup';
import { counterpartsOf } from '../resolve/names/counterparts';
import { embeddedIn } from '../resolve/types/untagged-members';
import { pause } from '../support/pause';
import { holdsTests } from './holds-tests';
import { hitAt, withEnclosingNames } from './hits';
import { subtypesOf } from './relations/hierarchy';
import { implementationsOf } from './relations/implementations';
import { overriddenBy } from './relations/overriding';
import { addDeclaration, SoughtSymbol, symbolOf } from './uses/sought-symbol';
import { UseSearch, UsesInFile } from './uses/use-search';

export * from './name-references';

async function soughtAt(lookup: Lookup, place: Place): Promise<{ symbol: SoughtSymbol; span: Span } | undefined> {
    const unit = await lookup.unitOf(place.path);
    const code = await unit?.code();
    const span = unit && code?.nameAt(unit.offsetAt(place));
    return span && { span, symbol: await symbolOf(lookup, unit, code!.slice(span), await lookup.names.at(unit, span.start)) };
}

/** The symbol that the name at a place stands for. */
export async function symbolAt(lookup: Lookup, place: Place): Promise<SymbolAtPlace | undefined> {
    const { symbol, span } = (await soughtAt(lookup, place)) ?? {};
    const definition = symbol?.meaning?.candidate;
    const isInLibrary = definition !== undefined && definition.path !== place.path && lookup.catalog.isInLibrary(definition.path);
    return (
        symbol &&
        span && {
            name: symbol.from.source.text.slice(span.start, span.end),
            range: symbol.from.source.range(span.start, span.end),
            definition: isInLibrary ? { ...definition, isInLibrary } : definition,
            outside: isInLibrary ? { certainty: 'certain' } : symbol.outside
        }
    );
}

/** The uses of the symbol at a place, file by file as they are found. A use that means another symbol is left out. */
export async function* referencesAt(
    lookup: Lookup,
    place: Place,
    signal?: AbortSignal,
    { isForRename }: ReferenceOptions = {}
): AsyncGenerator<FileHits> {
    const { symbol } = (await soughtAt(lookup, place)) ?? {};
    const name = symbol && isForRename ? await widenForRename(lookup, symbol, place, signal) : undefined;
    for await (const found of symbol ? new UseSearch(lookup, symbol, { signal }).all() : []) {
        signal?.throwIfAborted();
        const uses =
            found?.uses.filter(({ start, end }) => name === undefined || found.unit.source.text.slice(start, end) === name) ?? [];
        if (
            found &&
            uses.length > 0 &&
            !(isForRename && found.unit.path !== place.path && lookup.catalog.isInLibrary(found.unit.path))
        ) {
            const { unit } = found;
            yield {
                path: unit.path,
                language: unit.language?.id,
                hits: await hitsOf({ ...found, uses }),
                isTest: holdsTests(lookup.catalog, unit.path)
            };
        } else {
            await pause();
        }
    }
}

/** The uses of the symbol at a place within its file. */
export async function usesInFile(lookup: Lookup, place: Place): Promise<Hit[]> {
    const { symbol, span } = (await soughtAt(lookup, place)) ?? {};
    if (!symbol || !span) {
        return [];
    }
    const search = new UseSearch(lookup, symbol);
    const [own, written] = [await search.inUnit(symbol.from, symbol.name), symbol.from.source.text.slice(span.start, span.end)];
    const uses = [...own.uses, ...(await search.inUnit(symbol.from, written)).uses].sort(
        (left, right) => left.start - right.start
    );
    return hitsOf({ ...own, uses });
}

export async function countUsesAt(lookup: Lookup, place: Place, signal?: AbortSignal): Promise<UseCount> {
    const count = { certain: 0, possible: 0 };
    for await (const { hits } of referencesAt(lookup, place, signal)) {
        hits.forEach(({ certainty, access }) => (count[certainty!] += Number(access !== 'declaration' && access !== 'import')));
    }
    return count;
}

async function hitsOf({ unit, uses }: UsesInFile): Promise<Hit[]> {
    const { literals } = await unit.code();
    const hits = uses.map(({ start, end, certainty, access, via, rename }) => ({
        ...hitAt(unit.source, start, end - start, literals),
        certainty,
        access,
        via,
        rename
    }));
    return withEnclosingNames(hits, unit.tags);
}

/** Adds to a symbol all that must keep the same name as it, and returns the name that is to change. */
async function widenForRename(lookup: Lookup, symbol: SoughtSymbol, place: Place, signal?: AbortSignal): Promise<string> {
    const code = await symbol.from.code();
    const written = code.slice(code.nameAt(symbol.from.offsetAt(place)));
    const { unit, tag, local } = symbol.meaning ?? {};
    if (written !== symbol.name) {
        // At an alias, only the alias is renamed.
        symbol.files = [symbol.from.path];
    }
    if (!unit || !tag || local || written !== symbol.name) {
        return written;
    }
    const type =
        tag.specifier === 'constructor'
            ? (await lookup.types.selfAt(unit, unit.nameOffsetOf(tag))).containers.find(each => each.of === 'tag')
            : undefined;
    const start = type?.of === 'tag' && type.tag.name === written ? type : { unit, tag };
    const family = new Map([[start.tag, start.unit]]);
    symbol.meaning = { ...start, candidate: { ...start.unit.definitionOf(start.tag), reason: 'file' } };
    for (const [member, home] of family) {
        const constructors =
            member.children?.filter(({ name, specifier }) => specifier === 'constructor' && name === written) ?? [];
        const isMember =
            member.kind !== 'type' && member.specifier !== 'constructor' && home.definitionOf(member).reach === 'member';
        const below =
            isMember && member.kind === 'function'
                ? (await implementationsOf(lookup, home.definitionOf(member), signal)).items
                : [];
        for (const each of [
            ...(isMember ? await overriddenBy(lookup, home, member) : []),
            ...(await Promise.all(below.map(({ definition }) => lookup.locate(definition))))
        ]) {
            if (each?.tag?.name === written && each.unit && !lookup.catalog.isInLibrary(each.unit.path)) {
                family.set(each.tag, each.unit);
            }
        }
        constructors.forEach(each => family.set(each, home));
        [home.definitionOf(member), ...(member.kind === 'type' ? [] : await counterpartsOf(lookup, home, member))].forEach(each =>
            addDeclaration(symbol, each)
        );
    }
    // The name of an embedded type is also that of its field.
    const embedders =
        tag.kind === 'type' && unit.conventions.embedsParents
            ? (await subtypesOf(lookup, unit.definitionOf(tag), signal)).items
            : [];
    for (const located of await Promise.all(embedders.map(({ definition }) => lookup.locate(definition)))) {
        (located ? await embeddedIn(located.unit, located.tag, written) : []).forEach(({ candidate }) =>
            addDeclaration(symbol, candidate)
        );
    }
    symbol.files = family.size > 1 ? undefined : symbol.files;
    return written;
}
