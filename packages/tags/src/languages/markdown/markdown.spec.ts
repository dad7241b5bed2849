import { expect, test } from 'vitest';
import { briefOutline } from '../../scanning/brief-outline';
import { markdown } from './markdown';

function check(input, expected) {
    expect(briefOutline(markdown, input)).toBe(expected);
}

test('headings nest by level', () => {
    check('## a\n# b\n### c\n## d ##\n#\n## e', 'a b[c d] e');
    check('a\n=\nb\n-\n\n---\n> no\n---', 'a[b]');
});

test('code, comments and front matter have no headings', () => {
    check('````\n```\n# no\n```\n````\n# a', 'a');
    check('- ~~~\n  # no\n  ~~~\n# a', 'a');
    check('```code``` span\n# a\n<pre>\n# no\n</pre>', 'a');
    check('+++\n# no\n+++\n# a <!-- no -->', 'a');
    check('---\n\n# a\n\n---', 'a');
});

test('a half-typed block hides nothing', () => {
    check('# a\n```js\n# b', 'a b');
    check('# a\n<!--\n# b', 'a b');
    check('```\nhalf\n\n# a\n\n```\n# no\n```\n\n# b\n\n```\ncode\n```\n# c', 'a b c');
});
