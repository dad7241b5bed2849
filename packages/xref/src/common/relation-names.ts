import type { Related, RelatedList, Relation, Subjects } from '@ecb/index/lib/model/answers';
import { Candidate, Definition, ownerOf, Place } from '@ecb/index/lib/model/definition';
import { familyOf, languageById } from '@ecb/tags/lib/languages';

/** The result of a search for a relation: the list, the text of an error, or `undefined` while the search runs. */
export type Loaded = RelatedList | string | undefined;

export interface RelationFacts {
    title: string;
    icon: string;
    subject: keyof Omit<Subjects, 'hasCalls'>;
    /** Whether the relation is written in the related definition, as a call is in the caller, and not in the subject. */
    isIncoming: boolean;
}

/** The buckets of the Relations window stand in this order. */
export const RELATION_FACTS: Record<Relation, RelationFacts> = {
    callers: { title: 'Callers', icon: 'call-incoming', subject: 'function', isIncoming: true },
    callees: { title: 'Callees', icon: 'call-outgoing', subject: 'function', isIncoming: false },
    implementations: { title: 'Implementations', icon: 'arrow-down', subject: 'function', isIncoming: true },
    overridden: { title: 'Overrides', icon: 'arrow-up', subject: 'function', isIncoming: false },
    supertypes: { title: 'Supertypes', icon: 'type-hierarchy-super', subject: 'type', isIncoming: false },
    subtypes: { title: 'Subtypes', icon: 'type-hierarchy-sub', subject: 'type', isIncoming: true },
    includes: { title: 'Includes', icon: 'arrow-right', subject: 'file', isIncoming: false },
    includedBy: { title: 'Included By', icon: 'arrow-left', subject: 'file', isIncoming: true }
};

/** The definition at the cursor that can have a relation, if there is one. */
export function subjectOf(subjects: Subjects, relation: Relation): Definition | undefined {
    const { subject } = RELATION_FACTS[relation];
    const definition = subjects[subject];
    if (!definition || subject !== 'function') {
        return definition;
    }
    const isMember = definition.reach === 'member';
    switch (relation) {
        case 'implementations':
            return isMember ? definition : undefined;
        case 'overridden':
            return definition.kind === 'function' && (isMember || hasFunctionPointers(definition)) ? definition : undefined;
        default:
            return subjects.hasCalls ? definition : undefined;
    }
}

function hasFunctionPointers({ language: id = '' }: Definition): boolean {
    const language = languageById(id);
    return language !== undefined && familyOf(language) === 'c';
}

/** The heading of a definition's list. What stands above a plain function are the fields that hold pointers to it. */
export function titleOf(relation: Relation, { reach }: Definition): string {
    return relation === 'overridden' && reach !== 'member' ? 'Stored In' : RELATION_FACTS[relation].title;
}

/** The name to show. A member is qualified by its type, as in `Shape.area`. A type without a name follows what it is written in. */
export function nameOf(definition: Definition): string {
    const { name, reach, scope } = definition;
    if (reach !== 'member' || !scope) {
        return name;
    }
    const owners = scope.split('.').slice(ownerOf(definition) === '_' ? -2 : -1);
    return `${shownScope(owners.join('.'))}.${name}`;
}

/** A scope in which each type without a name, which the index calls `_`, is spelled out. */
export function shownScope(scope: string): string {
    return scope.replace(/(?<=^|\.)_(?=$|\.)/g, '<anonymous>');
}

/** Whether an item among what a method overrides is a method of a library or of the language. */
export function isOutsideMethod({ definition, isMissing }: Related): boolean {
    return definition.kind === 'function' && Boolean(isMissing);
}

/** Says that a method overrides one outside the tree, or nothing if it does not. `above` is what it overrides. */
export function outsideOverrideText(method: Definition, above: readonly Related[]): string | undefined {
    const outside = above.filter(each => isOutsideMethod(each) || each.definition.isInLibrary);
    const certain = outside.filter(({ certainty }) => certainty === 'certain');
    return outside.length > 0 ? `${nameOf(method)} ${overrideClause(certain.length > 0 ? certain : outside)}.` : undefined;
}

/** The mark of a method outside the tree, in a list of what another method overrides. */
export function outsideMethodMark(related: Related): string {
    return related.certainty === 'certain' && related.definition.scope
        ? `a method of ${related.definition.scope}, defined outside the tree`
        : related.certainty === 'certain'
          ? 'built in, defined outside the tree'
          : overrideClause([related]);
}

/** The items are all certain, or all possible. */
function overrideClause(items: readonly Related[]): string {
    const isCertain = items[0].certainty === 'certain';
    const owners = [...new Set(items.flatMap(({ definition }) => definition.scope ?? []))];
    const what =
        owners.length > 0
            ? `of ${owners.join(isCertain ? ' and ' : ' or ')}, which ${owners.length > 1 ? 'are' : 'is'}`
            : 'of the language itself, which is';
    return `${isCertain ? 'overrides' : 'may override'} a method ${what} defined outside the tree`;
}

/**
 * The words that say how a relation differs from a plain and certain one. Below an indirect callee, it goes without saying that its
 * implementations are reached through it, so pass that callee as `parent`.
 */
export function marksOf({ certainty, via, access, isIndirect, isMissing }: Partial<Related>, parent?: Definition): string[] {
    const through = via !== undefined && !(parent && via === nameOf(parent)) && `through ${via}`;
    return [
        certainty === 'possible' && 'possible',
        access === 'address' ? `passed as a callback${via ? ` to ${via}` : ''}` : isIndirect ? 'indirect' : through,
        isMissing && 'not in the tree'
    ].filter(mark => typeof mark === 'string');
}

/** Whether the engine has only guessed that a name means this definition. */
export function isPossible(definition: Partial<Candidate> | undefined): boolean {
    return definition?.certainty === 'possible';
}

/** Whether a related definition can be expanded. It must be in the tree, and for calls it must be callable. */
export function leadsOn({ definition, isMissing, isIndirect = false }: Related, relation: Relation): boolean {
    const isCall = relation === 'callers' || relation === 'callees';
    return !isMissing && (!isCall || isIndirect || definition.kind === 'function' || definition.kind === 'macro');
}

/**
 * Where a row leads. For a caller, a subtype or an includer, the main places are the lines that refer to the subject. Otherwise it
 * is the definition.
 */
export function placesOf({ definition, sites }: Related, relation: Relation): { main: Place[]; other: Place } {
    return RELATION_FACTS[relation].isIncoming && relation !== 'implementations' && sites.length > 0
        ? { main: sites, other: definition }
        : { main: [definition], other: sites[0] ?? definition };
}
