import { Tag } from '@ecb/tags';
import { setImmediate } from 'node:timers/promises';
import { Overrides, RelatedList } from '../../model/answers';
import { Definition } from '../../model/definition';
import { isBlock } from '../../model/tag-definitions';
import { Lookup } from '../../resolve/lookup';
import { tagMeaning } from '../../resolve/meaning';
import { isConstMethod } from '../../resolve/names/overloads';
import { SourceUnit } from '../../resolve/text/source-unit';
import { symbolOf } from '../uses/sought-symbol';
import { UseSearch } from '../uses/use-search';
import { fieldStoredAt, holdsFunction, StoredFunctions } from './function-pointers';
import { descendantsOf, listOf, SubtypeOptions, supertypesOf } from './hierarchy';
import { canOverride, fitsSignature, overriddenBy, overriddenOutside, ownerOfMember } from './overriding';
import { maxRelated, RelatedGroups } from './related';

const MAX_MARKED = 2000;
const SHORT_LIST = 10;

/** The descendants of a type, the overrides of a method, or the functions that are stored in a field. */
export async function implementationsOf(lookup: Lookup, definition: Definition, signal?: AbortSignal): Promise<RelatedList> {
    const { unit, tag } = (await lookup.locate(definition)) ?? {};
    if (!unit || !tag || tag.kind === 'type') {
        return listOf(
            lookup,
            unit && tag ? await descendantsOf(lookup, { of: 'tag', unit, tag }, { signal, withInnerTypes: true }) : []
        );
    }
    const groups = new RelatedGroups(lookup);
    const isWhole = await addOverrides(lookup, unit, tag, groups, { signal, withInnerTypes: true });
    // An object in braces implements an interface by the values of its keys.
    const isKey =
        unit.conventions.hasUntypedLiterals && tag.kind === 'function' && unit.parentsOf(tag).at(-1)?.specifier === 'interface';
    if (isKey || (await holdsFunction(lookup, unit, tag))) {
        await new StoredFunctions(lookup, groups, signal).addAllIn(tagMeaning(unit, tag, 'file'));
    }
    return groups.list(!isWhole);
}

/** Adds the members that override one in the descendants of its type. It returns whether it has looked at all descendants. */
export async function addOverrides(
    lookup: Lookup,
    unit: SourceUnit,
    tag: Tag,
    groups: RelatedGroups,
    options: SubtypeOptions
): Promise<boolean> {
    const type = canOverride(unit, tag)
        ? (await ownerOfMember(lookup, unit, tag)).containers.find(each => each.of === 'tag')
        : undefined;
    const parent = unit.parentsOf(tag).at(-1);
    const isFinal = (parent && isBlock(parent)) || (unit.conventions.embedsParents && type?.tag.specifier !== 'interface');
    const descendants = type && !isFinal ? await descendantsOf(lookup, type, options) : [];
    const constants =
        type?.tag.specifier === 'enum'
            ? (type.tag.children ?? []).filter(each => each.specifier === 'enumerator' && each !== parent)
            : [];
    const seen = new Set([tag]);
    for (const { type: child, certainty } of [
        ...descendants,
        ...constants.map(each => ({ type: { ...type!, tag: each }, certainty: 'certain' as const }))
    ]) {
        const named = await lookup.allDetailed(await lookup.members.named({ containers: [child] }, tag.name));
        // A descendant may inherit its implementation from a type that knows nothing of the interface.
        const fitting = named.filter(
            each =>
                each.tag &&
                (each.tag.kind === tag.kind || !unit.conventions.separatesMethodNames) &&
                each.origin?.tag !== type!.tag &&
                fitsSignature(unit, each.tag, tag) &&
                isConstMethod(each) === isConstMethod({ unit, tag })
        );
        const nearest = fitting
            .filter(({ origin }) => origin?.tag === fitting[0].origin?.tag)
            .sort((left, right) => Number(left.tag!.prototype ?? false) - Number(right.tag!.prototype ?? false));
        const { hasHeaders, overridingWord, overloadsByTraits } = unit.conventions;
        for (const found of overloadsByTraits ? nearest : nearest.slice(0, 1)) {
            const mayOnlyHide = hasHeaders || overridingWord || overloadsByTraits;
            const isOverride = found.origin?.depth
                ? type!.tag.specifier === 'interface' && found.origin.tag.specifier !== 'interface'
                : !mayOnlyHide ||
                  (await overriddenBy(lookup, found.unit!, found.tag!)).some(each => !overloadsByTraits || each.tag === tag);
            if (isOverride && seen.size < seen.add(found.tag!).size) {
                groups.add(found.candidate, found.candidate, { certainty });
            }
        }
    }
    return descendants.length <= maxRelated(lookup);
}

/** The parents of a type, the members that a member overrides, or the fields that a function is stored in. */
export async function overriddenOf(lookup: Lookup, definition: Definition, signal?: AbortSignal): Promise<RelatedList> {
    const { unit, tag } = (await lookup.locate(definition)) ?? {};
    if (!unit || !tag || tag.kind === 'type') {
        return supertypesOf(lookup, definition);
    }
    const groups = new RelatedGroups(lookup);
    const overridden = await overriddenBy(lookup, unit, tag);
    overridden.forEach(({ candidate }) => groups.add(candidate, definition));
    const outside = overridden.length === 0 ? await overriddenOutside(lookup, unit, tag) : undefined;
    if (outside) {
        const missing = { ...unit.placeAt(unit.nameOffsetOf(tag)), name: tag.name, kind: tag.kind, scope: outside.owner };
        groups.add(missing, definition, { certainty: outside.certainty, isMissing: true }, tag.name);
    }
    if (unit.conventions.hasDeclarators && tag.kind === 'function') {
        const symbol = await symbolOf(lookup, unit, tag.name, { items: [tagMeaning(unit, tag, 'file')], isClear: true });
        for await (const found of new UseSearch(lookup, symbol, {
            signal,
            mayMatter: (text, { end }) => text[end] !== '('
        }).all()) {
            for (const use of found?.uses.filter(({ access }) => access === 'address') ?? []) {
                const [field] = (await fieldStoredAt(found!.lookup, found!.unit, use.start))?.items ?? [];
                if (field) {
                    groups.add(field.candidate, found!.unit.placeAt(use.start), { certainty: use.certainty });
                }
            }
        }
    }
    return groups.list();
}

/** The types and members of a file that have something above or below them. It reads only what the index leads to. */
export async function overridesIn(lookup: Lookup, path: string, signal?: AbortSignal): Promise<Overrides[]> {
    const unit = await lookup.unitOf(path);
    const flat = (tags: readonly Tag[]): Tag[] => tags.flatMap(tag => [tag, ...flat(tag.children ?? [])]);
    const found: Overrides[] = [];
    const isMarked = (tag: Tag): boolean =>
        tag.kind === 'type' ? !isBlock(tag) : tag.kind === 'function' && unit!.definitionOf(tag).reach === 'member';
    for (const tag of unit && !unit.conventions.hasFlatNames ? flat(unit.tags).filter(isMarked).slice(0, MAX_MARKED) : []) {
        await setImmediate();
        signal?.throwIfAborted();
        const groups = new RelatedGroups(lookup);
        await (tag.kind === 'type' ? undefined : addOverrides(lookup, unit!, tag, groups, { signal }));
        const { items } =
            tag.kind === 'type'
                ? listOf(lookup, await descendantsOf(lookup, { of: 'tag', unit: unit!, tag }, { signal }))
                : groups.list();
        const below = items.filter(({ certainty }) => certainty === 'certain').map(({ definition }) => definition);
        const above = tag.kind === 'type' ? [] : (await overriddenBy(lookup, unit!, tag)).map(({ candidate }) => candidate);
        if (above.length + below.length > 0) {
            found.push({
                definition: unit!.definitionOf(tag),
                above: above.slice(0, SHORT_LIST),
                below: below.slice(0, SHORT_LIST)
            });
        }
    }
    return found;
}
