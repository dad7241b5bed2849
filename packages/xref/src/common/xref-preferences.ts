import { flag, preferenceGroup } from '@ecb/core/lib/common/preference-schemas';
import { syncProperties } from '@ecb/core/lib/common/tree/tree-preferences';

export const BUCKETS = [
    'Context',
    'Arguments',
    'Local Variables',
    'Prefix',
    'Assignee',
    'Function',
    'Function Arg',
    'Completions'
] as const;
export type Bucket = (typeof BUCKETS)[number];

export interface XrefConfiguration {
    'ecb.index.enabled': boolean;
    'ecb.index.tagsFiles': string[];
    'ecb.analyse.collapsedBuckets': Bucket[];
    'ecb.symboldef.minLength': number;
}

export const XREF_PREFERENCES = [
    preferenceGroup('index', {
        enabled: flag(
            true,
            'Index the source paths. Otherwise lookups know only the current file, what it imports, and visited tags files.'
        ),
        tagsFiles: {
            type: 'array',
            items: { type: 'string' },
            default: [],
            description:
                "TAGS or tags files that give further definitions. A relative path starts in the workspace's first folder."
        }
    }),
    preferenceGroup('analyse', {
        collapsedBuckets: {
            type: 'array',
            items: { type: 'string', enum: [...BUCKETS] },
            default: [],
            description: `The buckets of Analyse that start collapsed, of these: ${BUCKETS.join(', ')}.`
        }
    }),
    preferenceGroup('symboldef', {
        ...syncProperties('Symboldef'),
        minLength: { type: 'integer', minimum: 1, default: 1, description: 'Symboldef passes over names with fewer characters.' }
    })
];
