import { choice, flag, preferenceGroup } from '@ecb/core/lib/common/preference-schemas';
import { globs } from './files-preferences';

export const BUCKET_KINDS = {
    directory: 'By directory.',
    sourcePath: 'By source path.',
    language: 'By language.',
    extension: 'By extension.',
    regexps: 'By the regexps of ecb.history.bucketRegexps.',
    none: 'Not at all.'
};

export interface HistoryConfiguration {
    'ecb.history.buckets': keyof typeof BUCKET_KINDS;
    'ecb.history.bucketRegexps': { regexp: string; label?: string }[];
    'ecb.history.sortBy': 'name' | 'extension' | 'recency';
    'ecb.history.sortIgnoresCase': boolean;
    'ecb.history.viewsUnderFiles': boolean;
    'ecb.history.closedFiles': 'keep' | 'remove' | 'ask';
    'ecb.history.exclude': string[];
}

export const HISTORY_PREFERENCES = preferenceGroup('history', {
    buckets: choice('How History groups the files.', BUCKET_KINDS),
    bucketRegexps: {
        type: 'array',
        items: { type: 'object', required: ['regexp'], properties: { regexp: { type: 'string' }, label: { type: 'string' } } },
        default: [],
        markdownDescription:
            'Buckets such as `{ "regexp": "^test", "label": "Tests" }`. A file or a named view goes to the first that matches its name, or its path if the regexp has a slash.'
    },
    sortBy: choice('The order of the files.', {
        name: 'By name.',
        extension: 'By extension, and then by name.',
        recency: 'The last visited comes first.'
    }),
    sortIgnoresCase: flag(true, 'Sort capitals among the small letters, and not first.'),
    viewsUnderFiles: flag(true, 'Show a named view under its file. Otherwise it is a row of its own.'),
    closedFiles: choice('What becomes of a file when its last editor is closed.', {
        keep: 'It stays, greyed.',
        remove: 'It goes.',
        ask: 'A notification asks.'
    }),
    exclude: globs('The files to leave out.', ['TAGS'])
});
