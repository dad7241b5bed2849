import { Span } from '@ecb/tags';
import { setImmediate } from 'node:timers/promises';
import { RelatedList } from '../../model/answers';
import { Definition, keyOf } from '../../model/definition';
import { Lookup } from '../../resolve/lookup';
import { fileDefinition, Meaning, meansEach, tagMeaning } from '../../resolve/meaning';
import { constructorsCalledAt } from '../../resolve/names/constructors';
import { SourceUnit } from '../../resolve/text/source-unit';
import { callAround } from '../../resolve/text/statement';
import { labelOf, SoughtSymbol, symbolOf } from '../uses/sought-symbol';
import { FoundUse, UseSearch, UsesInFile } from '../uses/use-search';
import { callsIn } from './call-sites';
import { fieldsStoredBy, fieldStoredAt, holdsFunction } from './function-pointers';
import { implementationsOf } from './implementations';
import { Marks, RelatedGroups } from './related';

/** Of the alternatives that a call has in different builds, only so many are listed. */
const MAX_ALTERNATIVES = 8;
const MAX_FIELDS = 10;

/** Whether a call of a definition always ends up in another: it is a field, or a method without a body. */
export async function isIndirect(lookup: Lookup, { unit, tag, candidate }: Meaning): Promise<boolean> {
    if (!unit || !tag || (tag.kind !== 'function' && tag.kind !== 'variable')) {
        return false;
    }
    if (tag.kind === 'variable' || candidate.reach !== 'member') {
        return holdsFunction(lookup, unit, tag);
    }
    const { text } = await unit.code();
    const { start, end } = unit.spanOf(tag);
    const isAbstract =
        /\babstract(?:method)?\b/.test(text.slice(start, unit.nameOffsetOf(tag))) ||
        /=\s*0\s*;$/.test(text.slice(Math.max(start, end - 10), end));
    const parent = unit.parentsOf(tag).at(-1);
    const isInInterface =
        parent && (/^(?:interface|trait)$/.test(parent.specifier ?? '') || unit.conventions.isStructural?.(parent));
    return isAbstract || Boolean(isInInterface && (text[end - 1] !== '}' || unit.conventions.embedsParents));
}

/** The functions that a definition calls, in the order of their first calls. Those of an indirect one are its implementations. */
export async function calleesOf(lookup: Lookup, definition: Definition, signal?: AbortSignal): Promise<RelatedList> {
    const { unit, tag } = (await lookup.locate(definition)) ?? {};
    if (unit && tag && (await isIndirect(lookup, tagMeaning(unit, tag, 'file')))) {
        const list = await implementationsOf(lookup, definition, signal);
        return { ...list, items: list.items.map(item => ({ ...item, via: labelOf(unit.definitionOf(tag)) })) };
    }
    const groups = new RelatedGroups(lookup);
    for (const call of unit && tag ? await callsIn(lookup, unit, tag) : []) {
        const site = unit!.placeAt(call.start);
        const named = await lookup.names.at(unit!, call.start);
        const meanings =
            (named.items[0]?.candidate.kind === 'type' && (await constructorsCalledAt(lookup, unit!, call, named))) || named;
        const { items, doubt, outside } = meanings;
        if (outside || items.length === 0 || items[0].candidate.specifier === 'import') {
            groups.addMissing(unit!.source.text.slice(call.start, call.end), 'function', site, { certainty: outside?.certainty });
            continue;
        }
        const meant =
            doubt === 'guess'
                ? items.slice(0, 1)
                : items.filter(({ candidate }, index) => index === 0 || (!meanings.isClear && !candidate.prototype));
        for (const meaning of await lookup.allDetailed(meant.slice(0, MAX_ALTERNATIVES))) {
            groups.add(meaning.candidate, site, {
                certainty: meansEach(meanings, unit!) ? 'certain' : 'possible',
                isIndirect: (await isIndirect(lookup, meaning)) || undefined
            });
        }
    }
    return groups.list();
}

/** The callers of a definition, the nearest first. They include the calls through each field that it is stored in. */
export async function callersOf(lookup: Lookup, definition: Definition, signal?: AbortSignal): Promise<RelatedList> {
    const called = await meaningOf(lookup, definition);
    const { unit, tag } = called ?? {};
    const groups = new RelatedGroups(lookup);
    const fields = new Map<string, Meaning>();
    const sought = (meaning: Meaning): Promise<SoughtSymbol> =>
        symbolOf(lookup, unit!, meaning.candidate.name, { items: [meaning], isClear: true });
    const search = async (
        symbol: SoughtSymbol,
        take: (found: UsesInFile, use: FoundUse) => Promise<Marks | undefined>
    ): Promise<boolean> => {
        const isField = symbol.meaning?.candidate.kind === 'variable';
        const mayMatter = isField ? (text: string, { end }: Span) => /^[\s)?.!]*\(/.test(text.slice(end, end + 20)) : undefined;
        for await (const found of new UseSearch(lookup, symbol, { signal, isNearestFirst: true, mayMatter }).all()) {
            for (const use of found?.uses ?? []) {
                const marks = await take(found!, use);
                if (marks) {
                    groups.add(callerAt(found!.unit, use.start), found!.unit.placeAt(use.start), {
                        certainty: use.certainty,
                        via: use.via,
                        ...marks
                    });
                }
            }
            if (groups.isFull || signal?.aborted) {
                return false;
            }
            await setImmediate();
        }
        return true;
    };
    const accessor = tag?.specifier === 'getter' ? 'read' : tag?.specifier === 'setter' ? 'write' : 'call';
    const direct = async ({ lookup: own, unit: file }: UsesInFile, use: FoundUse): Promise<Marks | undefined> => {
        if (use.access !== 'address' || use.certainty !== 'certain') {
            return use.access === accessor || (accessor === 'read' && use.access === 'call') ? {} : undefined;
        }
        const stored = (await fieldStoredAt(own, file, use.start))?.items.slice(0, 1);
        const call = stored ? undefined : callAround(await file.code(), use.start);
        for (const field of stored ?? (call ? await fieldsStoredBy(own, file, call) : [])) {
            fields.set(keyOf(field.candidate), field);
        }
        return call?.callee.form === 'name' ? { access: 'address', via: call.callee.name } : undefined;
    };
    let isWhole = !called || (await search(await sought(called), direct));
    for (const field of [...fields.values()].slice(0, MAX_FIELDS)) {
        const via = labelOf(field.candidate);
        isWhole &&= await search(await sought({ candidate: field.candidate }), async (_, { access }) =>
            access === 'call' ? { via } : undefined
        );
    }
    return groups.list(!isWhole || fields.size > MAX_FIELDS);
}

/** What a definition stands for in its file. A local variable that holds a function can be called, although it has no tag. */
async function meaningOf(lookup: Lookup, definition: Definition): Promise<Meaning | undefined> {
    const located = await lookup.locate(definition);
    if (located) {
        return tagMeaning(located.unit, located.tag, 'file');
    }
    const unit = await lookup.unitOf(definition.path);
    const [first] = unit ? (await lookup.names.at(unit, unit.offsetAt(definition))).items : [];
    return first?.unit && keyOf(first.candidate) === keyOf(definition) ? first : undefined;
}

function callerAt(unit: SourceUnit, offset: number): Definition {
    const around = unit.tagsAround(offset);
    const tag = around.findLast(each => each.kind === 'function') ?? around.at(-1);
    return tag ? unit.definitionOf(tag) : fileDefinition(unit.path);
}
