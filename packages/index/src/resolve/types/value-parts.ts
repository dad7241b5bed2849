// The steps from a value to what it holds: its elements, the items of a tuple, the content of a wrapper.
import { Step } from '@ecb/tags';
import { Conventions } from '../conventions';
import { LookupContext } from '../lookup-context';
import { builtInValue, isKnown, UNKNOWN, unionOf, Value } from '../meaning';
import { NameExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { PAIR_MEMBERS } from './library-words';

type Role = keyof NonNullable<Conventions['specialMembers']>;

/** What the method gives that stands behind an operator, such as `__getitem__` behind an index. */
export async function specialResultOf(lookup: LookupContext, value: Value, role: Role): Promise<Value> {
    const name = value.containers.find(each => each.of === 'tag')?.unit.conventions.specialMembers?.[role];
    const items = name ? await lookup.members.named(value, name) : [];
    return items.length > 0
        ? lookup.types.ofWritten((await lookup.types.ofMeanings({ items: items.slice(0, 1), isClear: true })).result)
        : UNKNOWN;
}

/** The value whose member a name is. After `->`, that is what a smart pointer holds. */
export async function receiverOf(lookup: LookupContext, unit: SourceUnit, { object, operator }: NameExpression): Promise<Value> {
    const value = await lookup.types.of(unit, object!);
    return operator === '->' && unit.conventions.hasDeclarators && !value.indirections ? contentOf(lookup, value) : value;
}

/** What a pointer or a wrapper holds. Anything else stays as it is, since awaiting a plain value gives that value. */
export async function contentOf(lookup: LookupContext, value: Value): Promise<Value> {
    if (value.indirections) {
        return { ...value, indirections: value.indirections - 1 };
    }
    const pointed = value.content ? await lookup.types.ofWritten(value.content) : await specialResultOf(lookup, value, 'arrow');
    return value.content || isKnown(pointed) ? inheriting(pointed, value) : value;
}

/** The value itself if it is a collection, or else its parent from a library that is one. */
export async function collectionOf(lookup: LookupContext, value: Value): Promise<Value> {
    return value.element || value.items
        ? value
        : ((await lookup.members.outsideParentsOf(value)).find(parent => parent.element) ?? value);
}

/** What an index gives. */
export async function elementOf(lookup: LookupContext, value: Value): Promise<Value> {
    if (value.indirections) {
        return contentOf(lookup, value);
    }
    const special = await specialResultOf(lookup, value, 'index');
    return inheriting(isKnown(special) ? special : await plainElementOf(lookup, await collectionOf(lookup, value)), value);
}

/** What a loop gives. */
export async function loopElementOf(lookup: LookupContext, unit: SourceUnit, value: Value): Promise<Value> {
    const iterator = await specialResultOf(lookup, value, 'loop');
    const collection = iterator.element ? iterator : await collectionOf(lookup, value);
    const { key, element } = collection;
    const { loopsOverMaps } = unit.conventions;
    if (key && element && loopsOverMaps !== 'values' && !value.indirections) {
        return loopsOverMaps === 'keys' ? lookup.types.ofWritten(key) : builtInValue('pair', { items: [key, element] });
    }
    return inheriting(iterator.element ? await lookup.types.ofWritten(iterator.element) : await elementOf(lookup, value), value);
}

async function plainElementOf(lookup: LookupContext, { element, items, outside, containers }: Value): Promise<Value> {
    const values: Value[] = [];
    for (const item of element ? [element] : (items ?? [])) {
        values.push(await lookup.types.ofWritten(item));
    }
    // A text is made of characters, but a collection of a library that shows no type for its elements can hold anything.
    const isText = /^str(?:ing)?$/i.test(outside?.owner ?? '');
    const isOpaque = outside && !outside.isBuiltIn && containers.length === 0 && outside.certainty === 'certain';
    return values.length > 0
        ? unionOf(values)
        : isText
          ? builtInValue('char')
          : isOpaque
            ? { containers: [], outside: { ...outside, owner: undefined, certainty: 'possible' } }
            : UNKNOWN;
}

/** The item of a tuple at a position. Of any other collection, it is an element. */
export async function itemOf(lookup: LookupContext, unit: SourceUnit, value: Value, index: number): Promise<Value> {
    if (value.items) {
        return inheriting(await lookup.types.ofWritten(value.items[index]), value);
    }
    // Where an operation gives a second result on request, as in `size, ok := sizes[name]`, the first is the value itself.
    if (unit.conventions.hasNamedResults) {
        return index === 0 || value.outside ? value : UNKNOWN;
    }
    const [own] = value.containers;
    const fields = own?.of === 'tag' && !value.element ? (own.tag.children?.filter(({ kind }) => kind === 'variable') ?? []) : [];
    return fields[index] && !unit.conventions.hasListLiterals
        ? memberOf(lookup, unit, value, fields[index].name)
        : elementOf(lookup, value);
}

/** The type of a member, or of the item of a pair that has such a name. */
export async function memberOf(lookup: LookupContext, unit: SourceUnit, value: Value, name: string): Promise<Value> {
    const position = /^\d+$/.test(name)
        ? Number(name)
        : value.items && value.containers.length === 0
          ? PAIR_MEMBERS.findIndex(each => each.test(name))
          : -1;
    if (position >= 0) {
        return itemOf(lookup, unit, value, position);
    }
    const items = await lookup.members.named(value, name);
    if (items.length === 0) {
        return value.outside
            ? { containers: [], outside: { ...value.outside, owner: undefined, certainty: 'possible' } }
            : UNKNOWN;
    }
    return inheriting(await lookup.types.ofMeanings({ items: items.slice(0, 1), isClear: true }), value);
}

export async function stepInto(lookup: LookupContext, unit: SourceUnit, value: Value, step: Step): Promise<Value> {
    switch (step) {
        case 'element':
            return loopElementOf(lookup, unit, value);
        case 'content':
            return contentOf(lookup, value);
        case 'key':
            // A loop with one variable gives the keys of a map, the positions in a list, and the values from a channel.
            return value.key
                ? lookup.types.ofWritten(value.key)
                : /chan\b/.test(value.text ?? '')
                  ? elementOf(lookup, value)
                  : builtInValue('int');
        default:
            return memberOf(lookup, unit, value, step.member);
    }
}

/** A part of a value that is a guess is a guess too. */
export function inheriting(part: Value, whole: Pick<Value, 'isGuess'>): Value {
    return whole.isGuess && isKnown(part) ? { ...part, isGuess: true } : part;
}
