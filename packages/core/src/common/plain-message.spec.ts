import MarkdownIt from '@theia/core/shared/markdown-it';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainMessage } from './plain-message';

test('a notification shows any text as it is', () => {
    const markdown = new MarkdownIt({ html: false });
    const word = fc.constantFrom('[a](command:b)', '<http://a>', '![', '*', '__', '`', '~~', '\\', '&amp;', '<b>', 'a', ' ');
    fc.assert(
        fc.property(fc.string({ unit: word }), text => {
            expect(markdown.renderInline(plainMessage(text))).toBe(markdown.utils.escapeHtml(text));
        })
    );
});
