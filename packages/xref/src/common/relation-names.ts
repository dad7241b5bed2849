import type { Related, RelatedList, Relation, Subjects } from '@ecb/index/lib/model/answers';
import { Definition, ownerOf, Place } from '@ecb/index/lib/model/definition';

/** A list, why there is none, or nothing while it is being searched for. */
export type Loaded = RelatedList | string | undefined;

export interface RelationFacts {
    title: string;
    icon: string;
    subject: keyof Omit<Subjects, 'hasCalls'>;
    /** The relation is written in the other one, and not in the subject. */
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

/** Tells definitions apart, and stays the same while lines above them come and go. Overloads need their lines. */
export function identityOf({ path, scope, name, kind, line, language = '' }: Definition): string {
    const hasOverloads = kind === 'function' && /^(?:cpp|java|csharp|kotlin|scala)$/.test(language);
    return JSON.stringify([path, scope, name, hasOverloads && line]);
}

/** A member after its type. */
export function nameOf(definition: Definition): string {
    return definition.reach === 'member' && definition.scope ? `${ownerOf(definition)}.${definition.name}` : definition.name;
}

/** Only what can call has callees, and what is not in the tree has nothing. */
export function leadsOn({ definition, isMissing }: Related, relation: Relation): boolean {
    return (
        !isMissing &&
        (RELATION_FACTS[relation].subject !== 'function' || definition.kind === 'function' || definition.kind === 'macro')
    );
}

/** What is in another file leads to the line that makes the relation, and all else to its definition. */
export function placesOf({ definition, sites }: Related, relation: Relation): { main: Place[]; other: Place } {
    return RELATION_FACTS[relation].isIncoming ? { main: sites, other: definition } : { main: [definition], other: sites[0] };
}
