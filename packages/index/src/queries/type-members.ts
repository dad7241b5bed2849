import { Tag } from '@ecb/tags';
import { Inheritance } from '../model/answers';
import { Definition, Place } from '../model/definition';
import { Lookup } from '../resolve/lookup';
import { UNKNOWN, Value } from '../resolve/meaning';
import { nameExpressionAt } from '../resolve/text/expression';

/**
 * The inherited members of the type whose name is at a place, by ancestor. Members that are private or overridden are left out.
 */
export async function inheritedBy(lookup: Lookup, place: Place): Promise<Inheritance[]> {
    const unit = await lookup.unitOf(place.path);
    const tag = unit?.tagNamedAt(place);
    const members = unit && tag ? await lookup.members.named(await lookup.types.selfOf(unit, tag), undefined) : [];
    const byOrigin = new Map<Tag, Inheritance>();
    const providers = new Map<string, Tag>();
    for (const member of members) {
        const { origin } = member;
        const candidate = origin?.depth ? (await lookup.detailed(member)).candidate : member.candidate;
        const key = `${candidate.name} ${unit?.conventions.overloads ? candidate.parameters?.length : ''}`;
        const isHidden = candidate.protection === 'private' || /^(?:con|de)structor$/.test(candidate.specifier ?? '');
        // With headers, a member that is defined outside its type is also declared inside it, and is listed from there.
        const isRepeated = unit?.conventions.hasHeaders && !member.tag;
        if (!origin || isRepeated || (providers.get(key) ?? origin.tag) !== origin.tag) {
            continue;
        }
        providers.set(key, origin.tag);
        if (origin.depth > 0 && !isHidden) {
            const inheritance = byOrigin.get(origin.tag) ?? { origin: origin.unit.definitionOf(origin.tag), members: [] };
            inheritance.members.push(candidate);
            byOrigin.set(origin.tag, inheritance);
        }
    }
    return [...byOrigin.values()];
}

/**
 * The type that a place is about: the one named there, that of the variable there, the owner of the method there, or else the
 * enclosing type.
 */
export async function typeAt(lookup: Lookup, place: Place): Promise<Definition | undefined> {
    const unit = await lookup.unitOf(place.path);
    if (!unit) {
        return undefined;
    }
    const offset = unit.offsetAt(place);
    const name = nameExpressionAt(await unit.code(), offset);
    const [first] = name ? (await lookup.names.of(unit, name)).items : [];
    if (!name || !first) {
        return typeIn(await lookup.types.selfAt(unit, offset));
    }
    const value = await lookup.types.of(unit, name);
    const defined = await lookup.detailed(first);
    const owner =
        defined.unit && defined.tag ? await lookup.types.selfAt(defined.unit, defined.unit.nameOffsetOf(defined.tag)) : UNKNOWN;
    return typeIn(value) ?? typeIn(await lookup.types.ofWritten(value.element)) ?? typeIn(owner);
}

export function typeIn({ containers }: Value): Definition | undefined {
    const type = containers.filter(each => each.of === 'tag').find(({ tag }) => tag.kind === 'type');
    return type?.unit.definitionOf(type.tag);
}
