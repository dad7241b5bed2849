import type { TagFacts, TagLook } from '@ecb/core/lib/browser';
import type { Row } from '@ecb/core/lib/common/tree/row';
import type { Related, Relation, Subjects } from '@ecb/index/lib/model/answers';
import { Definition, identityOf, Place } from '@ecb/index/lib/model/definition';
import { distinctionsOf, leadingSignatureOf } from './namesakes';
import {
    isOutsideMethod,
    isPossible,
    leadsOn,
    Loaded,
    marksOf,
    nameOf,
    outsideMethodMark,
    placesOf,
    RELATION_FACTS,
    subjectOf,
    titleOf
} from './relation-names';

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

/** One bucket for each relation that applies. Each open bucket costs a search, so the rarer ones start collapsed. */
export function bucketRows(subjects: Subjects): RelationRow[] {
    // The callees of a field are its implementations, so one bucket is enough for both.
    const isField = subjects.function?.kind === 'variable' && subjectOf(subjects, 'implementations') !== undefined;
    const open: Relation[] = ['callers', isField ? 'implementations' : 'callees', 'supertypes', 'subtypes'];
    return (Object.keys(RELATION_FACTS) as Relation[]).flatMap(relation => {
        const subject = subjectOf(subjects, relation);
        if (!subject || (isField && relation === 'callees')) {
            return [];
        }
        return {
            key: relation,
            name: titleOf(relation, subject),
            icon: `codicon codicon-${RELATION_FACTS[relation].icon} ecb-bucket-icon`,
            note: `${nameOf(subject)}${isPossible(subject) ? ', possible' : ''}`,
            bucket: true,
            expandable: true,
            startsExpanded: open.includes(relation),
            relation,
            chain: [subject]
        };
    });
}

/** How a definition is drawn in a row, with what tells it from its namesakes and with the notes that follow its name. */
export function definitionRow(definition: Definition, distinction: string, notes: string[], looks: RowLooks): Omit<Row, 'key'> {
    const look = looks.lookOf({ ...definition, name: nameOf(definition), parameters: undefined, type: undefined });
    const signature = leadingSignatureOf(distinction);
    // The notes end with a place such as `tcp.c:12`, whose file and line need not be said twice.
    const [file, line] = notes.at(-1)?.split(':') ?? [];
    const rest = distinction
        .slice(signature.length)
        .trim()
        .replace(/ ?line (\d+)$/, (words, number) => (number === line ? '' : words))
        .replace(/[^/]+$/, name => (name === file ? '' : name));
    return {
        ...look,
        ...(signature && { after: [{ text: signature }] }),
        note: [rest, ...notes].filter(Boolean).join(', ')
    };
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
    const distinctions = distinctionsOf([...loaded.items.map(({ definition }) => definition), ...chain]);
    const rows = loaded.items.map((related, index): RelationRow => {
        const { definition, sites, certainty, isMissing } = related;
        const identity = identityOf(definition);
        const isCycle = !isMissing && chain.some(above => identityOf(above) === identity);
        const marks = [
            ...(isCycle ? ['cycle'] : []),
            ...(relation === 'overridden' && isOutsideMethod(related)
                ? [outsideMethodMark(related)]
                : marksOf(related, chain.at(-1))),
            ...(sites.length > 1 ? [`${sites.length}×`] : [])
        ];
        const [place] = placesOf(related, relation).main;
        const where = isMissing || definition.specifier === 'file' ? [] : [looks.shortPlace(place)];
        const isRepeated = loaded.items.findIndex(other => identityOf(other.definition) === identity) < index;
        return {
            ...definitionRow(definition, isMissing ? '' : distinctions[index], [...marks, ...where], looks),
            key: `${parentKey}\n${identity}${isRepeated ? index : ''}`,
            description: isMissing ? undefined : `${place.path}:${place.line + 1}`,
            signs: [...(isCycle ? ['sync'] : []), ...(certainty === 'possible' ? ['question'] : [])],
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
