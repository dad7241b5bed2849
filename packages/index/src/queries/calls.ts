import { Span, Tag } from '@ecb/tags';
import { setImmediate } from 'node:timers/promises';
import { RelatedList } from '../model/answers';
import { Definition, isByNameAlone, keyOf, ownerOf } from '../model/definition';
import { nearestFirst } from '../model/path-distance';
import { Lookup } from '../resolve/lookup';
import { fileDefinition, Meanings } from '../resolve/meaning';
import { counterpartsOf } from '../resolve/names/counterparts';
import { occurrencesOf } from '../resolve/text/occurrences';
import { SourceUnit } from '../resolve/text/source-unit';
import { candidateFiles, isOfFamily } from './references';
import { MAX_RELATED, RelatedGroups } from './related';

/** A search for callers stops after this many files, since each must be parsed in full. */
const MAX_FILES_READ = 500;
const CALL_IN_MACRO = /(?<![\w#])(?!(?:if|while|for|switch|return|sizeof|typeof|defined|asm|__\w+__)\b)[A-Za-z_]\w*(?=\s*\()/g;

/** The functions that a definition calls, in the order of their first calls. */
export async function calleesOf(lookup: Lookup, definition: Definition): Promise<RelatedList> {
    const { unit, tag } = (await lookup.locate(definition)) ?? {};
    const groups = new RelatedGroups();
    for (const call of unit && tag ? await callsIn(unit, tag) : []) {
        const site = unit!.placeAt(call.start);
        const { items, isClear } = await lookup.names.at(unit!, call.start);
        const first = items[0]?.candidate;
        if (first && first.specifier !== 'import') {
            groups.add(first, site, { isByName: isByNameAlone(first) || (!isClear && first.reason === 'import') });
        } else {
            groups.addMissing(unit!.source.text.slice(call.start, call.end), 'function', site);
        }
    }
    return groups.list();
}

/** The callers of a definition, the nearest first. A call that is known to mean another function of its name is left out. */
export async function callersOf(lookup: Lookup, definition: Definition, signal?: AbortSignal): Promise<RelatedList> {
    const located = await lookup.locate(definition);
    if (!located) {
        return { items: [] };
    }
    const name = definition.specifier === 'constructor' ? (ownerOf(definition) ?? definition.name) : definition.name;
    const query = { name, from: located.unit, isPrivate: definition.reach === 'file' };
    const judge = await judgeOfCalls(lookup, located.unit, located.tag);
    const found: string[] = [];
    for await (const file of candidateFiles(lookup.catalog, query, signal)) {
        found.push(file);
    }
    // The definition's own file is found first, and stays first.
    const files = [...found.slice(0, 1), ...nearestFirst(definition.path, found.slice(1))];
    const groups = new RelatedGroups();
    for (const [index, file] of files.entries()) {
        if (index >= MAX_FILES_READ || groups.size > MAX_RELATED || signal?.aborted) {
            return { ...groups.list(), isCut: true };
        }
        const unit = await lookup.unitOf(file);
        for (const offset of unit?.hasScopes && isOfFamily(query, file, unit.language) ? await callsNamed(unit, name) : []) {
            const verdict = judge(await lookup.names.at(unit!, offset));
            const around = unit!.tagsAround(offset);
            const tag = around.findLast(each => each.kind === 'function') ?? around.at(-1);
            if (verdict !== 'other') {
                const caller = tag ? unit!.definitionOf(tag) : fileDefinition(file);
                groups.add(caller, unit!.placeAt(offset), { isByName: verdict === 'maybe' });
            }
        }
        await setImmediate();
    }
    return groups.list();
}

async function judgeOfCalls(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<(call: Meanings) => 'same' | 'maybe' | 'other'> {
    const self = await lookup.types.selfAt(unit, unit.nameOffsetOf(tag));
    // A constructor is called by the name of its type.
    const types = tag.specifier === 'constructor' ? self.containers.filter(each => each.of === 'tag') : [];
    const { overloads, hasHeaders } = unit.conventions;
    // Without headers there are no prototypes, so a function's namesakes are its overloads, which are other functions.
    const counterparts = overloads && !hasHeaders ? [] : await counterpartsOf(lookup, unit, tag);
    const own = unit.definitionOf(tag);
    // Definitions of one name in two files are two functions, even if they share a prototype.
    const isPart = (each: Definition): boolean => Boolean(each.prototype || own.prototype) || each.path === own.path;
    const same = new Set(
        [own, ...types.map(each => each.unit.definitionOf(each.tag)), ...counterparts.filter(isPart)].map(keyOf)
    );
    // A call of a method that this one overrides may end up in this one.
    const inherited = (await lookup.members.named(self, tag.name)).filter(({ origin }) => origin?.depth);
    const overridden = new Set(inherited.map(({ candidate }) => keyOf(candidate)));
    return ({ items, isClear }) => {
        const first = items[0]?.candidate;
        // If any overload has as many parameters as the call has arguments, the ranking has put it first.
        const counts = [first?.parameters?.length, own.parameters?.length];
        const isOtherOverload = overloads && first?.scope === own.scope && !counts.includes(undefined) && counts[0] !== counts[1];
        if (!first || (isOtherOverload && !same.has(keyOf(first)))) {
            return 'other';
        }
        if (same.has(keyOf(first)) && !isByNameAlone(first)) {
            return isClear || items.every(({ candidate }) => same.has(keyOf(candidate))) ? 'same' : 'maybe';
        }
        const isOpen = isByNameAlone(first) || !isClear;
        const isAmong = items.length >= 100 || items.some(({ candidate }) => same.has(keyOf(candidate)));
        return (isOpen && isAmong) || overridden.has(keyOf(first)) ? 'maybe' : 'other';
    };
}

async function callsNamed(unit: SourceUnit, name: string): Promise<number[]> {
    const offsets: number[] = [];
    for (const offset of occurrencesOf((await unit.code()).text, name, unit.language)) {
        const macro = unit.tagsAround(offset).find(tag => tag.kind === 'macro' && unit.conventions.hasPreprocessor);
        const calls = macro ? await callsIn(unit, macro) : (await unit.scopesAt(offset)).calls;
        offsets.push(...(calls.some(({ start }) => start === offset) ? [offset] : []));
    }
    return offsets;
}

async function callsIn(unit: SourceUnit, tag: Tag): Promise<Span[]> {
    const { start, end } = unit.spanAfterNameOf(tag);
    if (tag.kind !== 'macro' || !unit.conventions.hasPreprocessor) {
        return (await unit.scopesAt(start)).calls.filter(call => start <= call.start && call.start < end);
    }
    // The grammar does not parse the body of a macro, so its calls are found by a pattern.
    const matches = [...(await unit.code()).text.slice(start, end).matchAll(CALL_IN_MACRO)];
    return matches
        .filter(([name]) => !tag.parameters?.some(parameter => parameter.name === name))
        .map(({ 0: name, index }) => ({ start: start + index, end: start + index + name.length }));
}
