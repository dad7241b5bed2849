import { expect, test } from 'vitest';
import { emptyMessage } from './empty-message';

const ready = tags => ({ status: 'ready', outline: { language: 'c', tags } });
const TAGS = [{ name: 'main', kind: 'function' }];

test.each([
    [/^Open a file/, { status: 'no-source' }],
    ['Reading a.c…', { status: 'pending' }],
    ['a.c is a binary file, so it has no outline.', { status: 'binary' }],
    ['a.c is not open as text', { status: 'not-text' }],
    ['No outline for a.c: it is too long.', { status: 'failed', reason: 'it is too long' }],
    [/^No outline for a.c \(AWK\)\. To get one, install a plugin/, { status: 'no-fallback', languageId: 'awk', switchedOff: [] }],
    ['No definitions were found in a.c.', ready([]), []],
    ['Filtering…', ready(TAGS), undefined],
    ['No tag passes the filter.', ready(TAGS), [{ by: 'regexp', value: 'nothing' }]],
    ['The settings ecb.methods.display hide all tags', ready(TAGS), []]
])('%s', (message, outline, filters) => {
    expect(emptyMessage(outline, 'a.c', filters, id => id.toUpperCase())).toMatch(message);
});
