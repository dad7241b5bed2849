import { expect, test } from 'vitest';
import { hoverText } from './hover-text';

test("a source's text cannot end its code block or become a link", () => {
    const excerpt = { head: 'a = "```"', doc: '[run](command:x)\n    *now*', language: 'python' };
    expect(hoverText(excerpt, 'a_b.py:1')).toEqual([
        '````python\na = "```"\n````',
        '\\[run\\]\\(command\\:x\\)  \n\\*now\\*',
        'a\\_b\\.py\\:1'
    ]);
});
