import type { TagFacts, TagLook } from '@ecb/core/lib/browser';
import type { Row } from '@ecb/core/lib/common/tree/row';
import type { Analysis, TypedName } from '@ecb/index/lib/model/answers';
import type { Definition } from '@ecb/index/lib/model/definition';
import { isPossible } from './relation-names';
import { Bucket, BUCKETS } from './xref-preferences';

export interface AnalyseRow extends Row {
    /** The definition to which the row leads. */
    definition?: Definition;
    isCompletion?: boolean;
    children?: AnalyseRow[];
}

const ICONS: Record<Bucket, string> = {
    Context: 'list-tree',
    Arguments: 'symbol-parameter',
    'Local Variables': 'symbol-variable',
    Prefix: 'symbol-text',
    Assignee: 'arrow-left',
    Function: 'call-outgoing',
    'Function Arg': 'bracket-dot',
    Completions: 'lightbulb'
};

/** The rows of the Analyse window. A bucket that would be empty is left out. */
export function analyseRows(
    analysis: Analysis,
    collapsed: readonly Bucket[],
    lookOf: (facts: TagFacts) => TagLook
): AnalyseRow[] {
    const { context, locals, prefix, assignee, call, completions } = analysis;
    type Content = Omit<AnalyseRow, 'key'>;
    const defined = (definition: Definition): Content => ({ ...lookOf(definition), definition });
    const typed = ({ name, type, definition }: TypedName): Content => ({
        ...lookOf({
            kind: 'variable',
            ...definition,
            name,
            type,
            parameters: name === definition?.name ? definition.parameters : undefined
        }),
        ...(!definition && !type && { dimmed: true, states: ['unknown'] }),
        ...(isPossible(definition) && { note: 'possible', signs: ['question'] }),
        definition
    });
    const argument = call && {
        ...typed(call.parameter ?? { name: '?' }),
        note: `${isPossible(call.callee.definition) ? 'possible, ' : ''}argument ${call.index + 1}`,
        definition: call.callee.definition
    };
    const contents: Record<Bucket, Content[]> = {
        Context: context.map(defined),
        Arguments: analysis.arguments.map(defined),
        'Local Variables': locals.map(defined),
        Prefix: prefix.map(typed),
        Assignee: assignee ? [typed(assignee)] : [],
        Function: call ? [typed(call.callee)] : [],
        'Function Arg': argument ? [argument] : [],
        Completions: completions?.items.map(item => ({ ...lookOf(item), isCompletion: true })) ?? []
    };
    return BUCKETS.filter(bucket => contents[bucket].length > 0).map(bucket => ({
        key: bucket,
        name: bucket,
        icon: `codicon codicon-${ICONS[bucket]} ecb-bucket-icon`,
        count: contents[bucket].length > 1 ? contents[bucket].length : undefined,
        note: bucket === 'Completions' && completions?.areMembers ? 'members' : undefined,
        bucket: true,
        expandable: true,
        startsExpanded: !collapsed.includes(bucket),
        children: contents[bucket].map((row, index) => ({ ...row, key: `${bucket}\n${index} ${row.name}` }))
    }));
}
