import { RelatedList, Relation, Subjects } from '../model/answers';
import { Definition, Place } from '../model/definition';
import { Lookup } from '../resolve/lookup';
import { fileDefinition, Meaning } from '../resolve/meaning';
import { calleesOf, callersOf, isIndirect } from './relations/calls';
import { subtypesOf, supertypesOf } from './relations/hierarchy';
import { withId } from './relations/identity';
import { implementationsOf, overriddenOf } from './relations/implementations';
import { includersOf, includesOf } from './relations/includes';
import { typeIn } from './type-members';

export { callPaths } from './relations/call-paths';
export { overridesIn } from './relations/implementations';

const FINDERS: Record<Relation, (lookup: Lookup, definition: Definition, signal?: AbortSignal) => Promise<RelatedList>> = {
    callers: callersOf,
    callees: calleesOf,
    supertypes: supertypesOf,
    subtypes: subtypesOf,
    includes: includesOf,
    includedBy: includersOf,
    implementations: implementationsOf,
    overridden: overriddenOf
};

/** The definition in the tree that the name at a place means, unless that is a guess or a local. */
async function namedAt(lookup: Lookup, place: Place): Promise<Meaning | undefined> {
    const unit = await lookup.unitOf(place.path);
    const { items: [first] = [], isClear, doubt, outside } = unit ? await lookup.names.at(unit, unit.offsetAt(place)) : {};
    const meaning =
        first && doubt !== 'guess' && !outside && (first.tag || !first.local) ? await lookup.detailed(first) : undefined;
    const own = meaning?.unit && meaning.tag && meaning.unit.definitionOf(meaning.tag);
    return meaning && { ...meaning, candidate: { ...meaning.candidate, ...own, certainty: isClear ? 'certain' : 'possible' } };
}

/** The function and the type that are named at a place, or else those that enclose it. */
export async function subjectsAt(lookup: Lookup, place: Place): Promise<Subjects | undefined> {
    const unit = await lookup.unitOf(place.path);
    if (!unit?.language) {
        return undefined;
    }
    const offset = unit.offsetAt(place);
    const meaning = await namedAt(lookup, place);
    const named = meaning?.candidate;
    const isCallable = ({ kind, parameters }: Pick<Definition, 'kind' | 'parameters'>): boolean =>
        kind === 'function' || (kind === 'macro' && (parameters !== undefined || !unit.conventions.hasPreprocessor));
    const around = unit.tagsAround(offset).findLast(isCallable);
    const callable =
        named && (isCallable(named) || (await isIndirect(lookup, meaning))) ? named : around && unit.definitionOf(around);
    const type = named?.kind === 'type' ? named : typeIn(await lookup.types.selfAt(unit, offset));
    return {
        function: callable && (await withId(lookup, callable)),
        type: type && (await withId(lookup, type)),
        file: fileDefinition(unit.path),
        hasCalls: unit.hasScopes
    };
}

export async function relatedTo(
    lookup: Lookup,
    definition: Definition,
    relation: Relation,
    signal?: AbortSignal
): Promise<RelatedList> {
    if (!Object.hasOwn(FINDERS, relation)) {
        throw new RangeError(`There is no relation ${relation}, only ${Object.keys(FINDERS).join(', ')}.`);
    }
    const list = await FINDERS[relation](lookup, definition, signal);
    for (const item of list.items.filter(each => !each.isMissing && each.definition.specifier !== 'file')) {
        item.definition = await withId(lookup, item.definition);
    }
    return list;
}

/** What is related to the definition that is named at a place, or else to the function or type around the place. */
export async function relatedAt(
    lookup: Lookup,
    place: Place,
    relation: Relation,
    signal?: AbortSignal
): Promise<(RelatedList & { of: Definition }) | undefined> {
    const named = await namedAt(lookup, place);
    const subjects = await subjectsAt(lookup, place);
    const isAboutTypes = relation === 'supertypes' || relation === 'subtypes';
    const isAboutMembers = relation === 'implementations' || relation === 'overridden';
    const isOwn = isAboutMembers && named?.tag && (named.tag.kind === 'type' || named.candidate.reach === 'member');
    const fallback = isAboutTypes
        ? subjects?.type
        : relation.startsWith('include')
          ? subjects?.file
          : (subjects?.function ?? (isAboutMembers ? subjects?.type : undefined));
    const of = isOwn ? await withId(lookup, named.candidate) : fallback;
    return of && { ...(await relatedTo(lookup, of, relation, signal)), of };
}
