// Follows functions into the fields that they are stored in, as in `.read = my_read`, and back.
import { Span, Tag } from '@ecb/tags';
import { Definition } from '../../model/definition';
import { Lookup } from '../../resolve/lookup';
import { Meaning, Meanings, tagMeaning } from '../../resolve/meaning';
import { CodeText } from '../../resolve/text/code-text';
import { expressionBefore } from '../../resolve/text/expression';
import { SourceUnit } from '../../resolve/text/source-unit';
import { memberAtPosition } from '../../resolve/types/expected-types';
import { Link } from '../../store/entry';
import { symbolOf } from '../uses/sought-symbol';
import { UseSearch } from '../uses/use-search';
import { RelatedGroups } from './related';

/** Matches what may stand between the sign of an assignment and a function's name: a cast, `&`, or the start of a choice. */
const BEFORE_STORED =
    /(?<![=!<>])([=:])\s*(?:\([^()]*(?:\([^()]*\)[^()]*)*\)\s*)?&?\s*(?:[^;,=?]*\?\s*(?:&?\w+\s*:\s*)?&?)?(?:\w+(?:\.|::))*$/;

/** Whether a tag is a field or a variable that can be called. */
export async function holdsFunction(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<boolean> {
    const value = tag.kind === 'variable' && tag.type ? await lookup.types.ofMeaning(tagMeaning(unit, tag, 'file')) : undefined;
    return value?.result !== undefined;
}

/** The field or variable that the function whose name is in a span is stored in. */
export async function fieldStoredAt(lookup: Lookup, unit: SourceUnit, { start }: Span): Promise<Meanings | undefined> {
    const code = await unit.code();
    const from = Math.max(0, start - 200);
    const stored = BEFORE_STORED.exec(code.text.slice(from, start));
    const target = stored ? expressionBefore(code, from + stored.index) : undefined;
    const named = target?.form === 'element' ? target.of : target;
    const meanings = named?.form === 'name' ? await lookup.names.of(unit, named) : await memberAtPosition(lookup, unit, start);
    const [first] = meanings?.items ?? [];
    return first?.candidate.kind === 'variable' && !first.local && !meanings!.doubt ? meanings : undefined;
}

/** Adds the functions that are stored in a field anywhere, by an initializer or an assignment. It returns whether it has found all. */
export async function addStoredIn(lookup: Lookup, field: Meaning, groups: RelatedGroups, signal?: AbortSignal): Promise<boolean> {
    const symbol = await symbolOf(lookup, field.unit!, field.candidate.name, { items: [field], isClear: true });
    const mayMatter = (text: string, { end }: Span): boolean =>
        /^\s*(?:\[[^\]]*\]\s*)?(?:=(?!=)|[:,}(])/.test(text.slice(end, end + 80));
    for await (const found of new UseSearch(lookup, symbol, { signal, mayMatter, isNearestFirst: true }).all()) {
        signal?.throwIfAborted();
        for (const { start, end, certainty } of found?.uses.filter(({ access }) => access === 'write') ?? []) {
            const { unit, lookup: own } = found!;
            for (const offset of namesStoredAfter(await unit.code(), { start, end })) {
                await addFunctionAt(own, unit, offset, groups, certainty);
            }
        }
        if (groups.isFull) {
            return false;
        }
    }
    await addByPosition(lookup, field, groups, signal);
    return true;
}

async function addFunctionAt(
    lookup: Lookup,
    unit: SourceUnit,
    offset: number,
    groups: RelatedGroups,
    certainty: 'certain' | 'possible'
): Promise<void> {
    const { items, doubt, outside } = await lookup.names.at(unit, offset);
    const functions = outside
        ? []
        : items.filter(({ candidate }, index) => candidate.kind === 'function' && (index === 0 || !candidate.prototype));
    functions.forEach(({ candidate }) =>
        groups.add(candidate, unit.placeAt(offset), { certainty: doubt ? 'possible' : certainty })
    );
}

/** The offsets of the names that are not called in the value after a field's name. A method or a shorthand is its own value. */
function namesStoredAfter(code: CodeText, { start, end }: Span): number[] {
    const sign = /^\s*(?:\[[^\]]*\]\s*)?[=:]/.exec(code.text.slice(end, end + 80))?.[0].length;
    const outer = sign ? code.outerTextOf({ start: end + sign, end: end + sign + 300 }).split(/[;,}]/)[0] : '';
    const names = /=>|\bfunc/.test(outer) ? [] : [...outer.matchAll(/\b[A-Za-z_]\w*\b(?!\s*(?:[(?.]|->|::))/g)];
    return [...(sign && !/=>|\bfunc/.test(outer) ? [] : [start]), ...names.map(({ index }) => end + sign! + index)];
}

/** Adds the functions in initializers that name no fields, as in `struct ops mine = { my_open, my_read };`. */
async function addByPosition(lookup: Lookup, { unit, tag }: Meaning, groups: RelatedGroups, signal?: AbortSignal): Promise<void> {
    const type = unit?.conventions.hasDeclarators && tag ? unit.parentsOf(tag).at(-1) : undefined;
    const index = type?.children?.filter(({ kind }) => kind === 'variable').indexOf(tag!) ?? -1;
    for (const variable of type && index >= 0 ? await variablesOfType(lookup, unit!, type) : []) {
        signal?.throwIfAborted();
        const located = await lookup.locate(variable);
        const code = await located?.unit.code();
        const { start, end } = located?.unit.spanAfterNameOf(located.tag) ?? { start: 0, end: 0 };
        const opener = code?.text.indexOf('{', start) ?? -1;
        const outer = opener >= 0 && opener < end ? code!.itemsIn(opener).items : [];
        const rows = located?.tag.type?.includes('[')
            ? outer.filter(item => code!.text[item.start] === '{').map(item => code!.itemsIn(item.start).items)
            : [outer];
        for (const item of rows.flatMap(items =>
            items.slice(0, index + 1).some(each => code!.text[each.start] === '.') ? [] : (items[index] ?? [])
        )) {
            const meant = await memberAtPosition(lookup, located!.unit, item.start);
            await (meant?.items[0].tag === tag && /\w$/.test(code!.slice(item))
                ? addFunctionAt(lookup, located!.unit, item.end - 1, groups, 'certain')
                : undefined);
        }
    }
}

/** The variables of a struct whose definitions may have an initializer without designators. */
async function variablesOfType(lookup: Lookup, unit: SourceUnit, type: Tag): Promise<Definition[]> {
    const typed = await lookup.entries(unit, Link.Typed, type.name);
    for (const alias of typed.filter(({ kind, name }) => kind === 'type' && name !== type.name)) {
        typed.push(...(await lookup.entries(unit, Link.Typed, alias.name)));
    }
    const mayBePositional = ({ path, name }: Definition): boolean =>
        new RegExp(`\\b${name.replaceAll('$', '\\$')}\\b[^;=(]*=\\s*\\{(?!\\s*(?:\\{\\s*)?\\.)`).test(
            lookup.catalog.sources.textOf(path)?.text ?? ''
        );
    return typed.filter(each => each.kind === 'variable' && each.reach !== 'member' && !each.prototype && mayBePositional(each));
}
