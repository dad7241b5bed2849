import type { TagFacts, TagLook } from '@ecb/core/lib/browser';
import type { Row } from '@ecb/core/lib/common/tree/row';
import { Related, Relation, RELATIONS, Subjects } from '@ecb/index/lib/model/answers';
import { Definition, identityOf, Place } from '@ecb/index/lib/model/definition';
import { leadsOn, Loaded, nameOf, placesOf, RELATION_FACTS, subjectOf } from './relation-names';

export interface RelationRow extends Row {
    relation?: Relation;
    /** The definitions from the subject down to this one. */
    chain?: readonly Definition[];
    related?: Related;
}

export interface RowLooks {
    lookOf(facts: TagFacts): TagLook;
    shortPlace(place: Place): string;
}

export function bucketRows(subjects: Subjects): RelationRow[] {
    return RELATIONS.flatMap(relation => {
        const subject = subjectOf(subjects, relation);
        const { title, icon, subject: kind } = RELATION_FACTS[relation];
        const look = {
            key: relation,
            name: title,
            icon: `codicon codicon-${icon} ecb-bucket-icon`,
            bucket: true,
            expandable: true
        };
        return subject ? { ...look, note: nameOf(subject), startsExpanded: kind !== 'file', relation, chain: [subject] } : [];
    });
}

/** The rows for the list of one relation. A definition that is among its own ancestors closes a cycle, and does not expand. */
export function relatedRows(
    { key, relation, chain }: Required<Pick<RelationRow, 'key' | 'relation' | 'chain'>>,
    loaded: Loaded,
    looks: RowLooks
): RelationRow[] {
    const parentKey = `${key}\n${identityOf(chain[chain.length - 1])}`;
    const message = (name: string): RelationRow => ({ key: `${parentKey}\nmessage`, name, dimmed: true, context: 'message' });
    if (typeof loaded !== 'object') {
        return [message(loaded === undefined ? 'Searching…' : `The search has failed: ${loaded}`)];
    }
    const rows = loaded.items.map((related, index): RelationRow => {
        const { definition, sites, isByName, isMissing } = related;
        const identity = identityOf(definition);
        const isCycle = !isMissing && chain.some(above => identityOf(above) === identity);
        const name = nameOf(definition);
        const isOverload = loaded.items.some(other => other !== related && nameOf(other.definition) === name);
        const look = looks.lookOf({
            ...definition,
            name,
            parameters: isOverload ? definition.parameters : undefined,
            type: undefined
        });
        const marks = [isCycle && 'cycle', isByName && 'by name', isMissing && 'not in the tree'].filter(
            mark => typeof mark === 'string'
        );
        const [place] = placesOf(related, relation).main;
        const where = isMissing || definition.specifier === 'file' ? [] : [looks.shortPlace(place)];
        const isRepeated = loaded.items.findIndex(other => identityOf(other.definition) === identity) < index;
        return {
            ...look,
            key: `${parentKey}\n${identity}${isRepeated ? index : ''}`,
            note: [...marks, ...(sites.length > 1 ? [`${sites.length}×`] : []), ...where].join(', '),
            description: isMissing ? undefined : `${place.path}:${place.line + 1}`,
            signs: [...(isCycle ? ['sync'] : []), ...(isByName ? ['question'] : [])],
            dimmed: isMissing,
            expandable: !isCycle && leadsOn(related, relation),
            context: isMissing ? 'missing' : 'related',
            relation,
            chain: [...chain, definition],
            related
        };
    });
    const end = loaded.isCut ? [message('Only the nearest are listed')] : rows.length === 0 ? [message('None')] : [];
    return [...rows, ...end];
}
