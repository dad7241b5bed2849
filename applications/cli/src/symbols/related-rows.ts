// Lists the symbols that are related to a name: its callers, callees, implementations, subtypes or supertypes.
import type { Certainty, Definition, Related, Relation } from '@ecb/index';
import { keyOf } from '@ecb/index/lib/model/definition';
import { listed } from '@ecb/index/lib/support/wording';
import { terminalProgress } from '../progress-bar';
import { whyUnrelated } from './empty-relation';
import { Inquiry } from './inquiry';
import { From, qualifiedName, subjectsOf } from './names';
import { compareFindings, Finding, findingAt, Row, withLines } from './row';

/** The relations that `ecb find` has a flag for. */
export const RELATION_FLAGS = ['callers', 'callees', 'implementations', 'subtypes', 'supertypes'] as const;

/** The engine's own limit suits a window. A script wants all rows, and has `--limit` if it does not. */
const MAX_RELATED = 1_000_000;
/** The notice about the related symbols that the tree does not define names this many of them. */
const MAX_MISSING = 20;

/** A caller's rows are its calls. Any other related symbol has one row, which is its definition. */
export async function relatedRows(inquiry: Inquiry, relation: Relation, name: string, from?: From): Promise<Row[]> {
    const subjects = await subjectsOf(inquiry, name, from);
    const progress = terminalProgress(`Finding ${relation}`);
    const all: Related[] = [];
    for (const [done, subject] of subjects.entries()) {
        all.push(...(await relatedTo(inquiry, subject, relation, subject.certainty)));
        progress.update(done + 1);
    }
    progress.done();
    if (all.length === 0 && subjects.length > 0) {
        inquiry.note(await whyUnrelated(inquiry, relation, name, subjects));
    }
    const missing = new Set(all.filter(({ isMissing }) => isMissing).map(({ definition }) => definition.name));
    if (missing.size > 0) {
        inquiry.note(`no definition in the tree was found for these ${relation}: ${listed([...missing], MAX_MISSING)}`);
    }
    const items = all.filter(({ isMissing }) => !isMissing);
    if (relation === 'callees') {
        return withLines(inquiry, await calleesAmong(inquiry, items));
    }
    const findings = items.flatMap(relation === 'callers' ? callsOf : definitionOf);
    return withLines(inquiry, findings.sort(compareFindings));
}

/** What is related to a symbol that is itself only possible is no more than possible. */
async function relatedTo(inquiry: Inquiry, subject: Definition, relation: Relation, certainty?: Certainty): Promise<Related[]> {
    const { items, isCut } = await inquiry.ask('relatedTo', [subject, relation, MAX_RELATED]);
    if (isCut) {
        const advice = relation === 'callers' ? '; --references with --from lists all uses' : '';
        inquiry.note(
            `the search for the ${relation} of ${qualifiedName(subject)} stopped at a limit, so there may be more${advice}`
        );
    }
    return certainty === 'possible' ? items.map(item => ({ ...item, certainty })) : items;
}

function definitionOf({ definition, certainty, via }: Related): Finding[] {
    return [findingAt(definition, certainty, via)];
}

/** A certain caller may have a further call that is only possible. */
function callsOf({ definition, sites, certainty, via, access = 'call' }: Related): Finding[] {
    return sites.map(site => ({
        ...site,
        certainty: site.certainty === 'possible' ? 'possible' : certainty,
        access,
        via,
        definition
    }));
}

/** The certain callees come first, in the order of the calls. An indirect one is followed by its implementations. */
async function calleesAmong(inquiry: Inquiry, items: Related[]): Promise<Finding[]> {
    const findings: Finding[] = [];
    const followed = new Set<string>();
    for (const item of items.toSorted(
        (left, right) => Number(left.certainty === 'possible') - Number(right.certainty === 'possible')
    )) {
        const { definition, certainty, isIndirect } = item;
        findings.push(...definitionOf(item));
        if (isIndirect && !followed.has(keyOf(definition))) {
            followed.add(keyOf(definition));
            const implementations = await relatedTo(inquiry, definition, 'implementations', certainty);
            const below = implementations.filter(({ isMissing }) => !isMissing).flatMap(definitionOf);
            findings.push(...below.map(each => ({ ...each, via: each.via ?? qualifiedName(definition) })).sort(compareFindings));
        }
    }
    return findings;
}
