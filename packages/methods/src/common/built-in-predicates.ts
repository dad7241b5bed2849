import type { TagPredicate } from '@ecb/core/lib/browser';

const LONG_LINES = 50;

export const BUILT_IN_PREDICATES: TagPredicate[] = [
    { id: 'documented', label: 'Has a doc comment', test: tag => tag.doc !== undefined },
    {
        id: 'long',
        label: `Is a function of more than ${LONG_LINES} lines`,
        test: ({ kind, range }) => kind === 'function' && range.end.line - range.start.line >= LONG_LINES
    }
];
