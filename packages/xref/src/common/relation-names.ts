import type { Related, RelatedList, Relation, Subjects } from '@ecb/index/lib/model/answers';
import { Definition, ownerOf, Place } from '@ecb/index/lib/model/definition';

/** The result of a search for a relation: the list, the text of an error, or `undefined` while the search runs. */
export type Loaded = RelatedList | string | undefined;

export interface RelationFacts {
    title: string;
    icon: string;
    subject: keyof Omit<Subjects, 'hasCalls'>;
    /** Whether the relation is written in the related definition, as a call is in the caller, and not in the subject. */
    isIncoming: boolean;
}

export const RELATION_FACTS: Record<Relation, RelationFacts> = {
    callers: { title: 'Callers', icon: 'call-incoming', subject: 'function', isIncoming: true },
    callees: { title: 'Callees', icon: 'call-outgoing', subject: 'function', isIncoming: false },
    supertypes: { title: 'Supertypes', icon: 'type-hierarchy-super', subject: 'type', isIncoming: false },
    subtypes: { title: 'Subtypes', icon: 'type-hierarchy-sub', subject: 'type', isIncoming: true },
    includes: { title: 'Includes', icon: 'arrow-right', subject: 'file', isIncoming: false },
    includedBy: { title: 'Included By', icon: 'arrow-left', subject: 'file', isIncoming: true }
};

export function subjectOf(subjects: Subjects, relation: Relation): Definition | undefined {
    const { subject } = RELATION_FACTS[relation];
    return subject === 'function' && !subjects.hasCalls ? undefined : subjects[subject];
}

/** The name to show. A member is qualified by its type, as in `Shape.area`. */
export function nameOf(definition: Definition): string {
    return definition.reach === 'member' && definition.scope ? `${ownerOf(definition)}.${definition.name}` : definition.name;
}

/** Whether a related definition can be expanded. It must be in the tree, and for calls it must be a function or a macro. */
export function leadsOn({ definition, isMissing }: Related, relation: Relation): boolean {
    return (
        !isMissing &&
        (RELATION_FACTS[relation].subject !== 'function' || definition.kind === 'function' || definition.kind === 'macro')
    );
}

/** Where a row leads. For an incoming relation, such as a caller, the main places are the lines that refer to the subject. Otherwise it is the definition. */
export function placesOf({ definition, sites }: Related, relation: Relation): { main: Place[]; other: Place } {
    return RELATION_FACTS[relation].isIncoming ? { main: sites, other: definition } : { main: [definition], other: sites[0] };
}
