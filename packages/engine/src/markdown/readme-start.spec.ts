import { expect, test } from 'vitest';
import { startOfReadme } from './readme-start';

test.each([
    [
        'a.md',
        '# A\n[![CI](a)](b)\n\n[En](a) | [De](b) | [Fr](c)\n\nA [fast](a_(b)) `Vec<T>` for **all**.',
        ['A fast Vec<T> for all.']
    ],
    ['a.md', '<h1>A b c</h1>\n<p align="center">\n  <img src="a">\n  One &amp; two three\n</p>', ['One & two three']],
    ['A.MD', 'It is:\r\n\r\n 1. Small\r\n 2. Built on [WSGI]\r\n\r\n[WSGI]: b', ['It is:', '1. Small', '2. Built on WSGI']],
    ['a.md', '```\na b c\n\nd e f\n```\n<!-- a b c -->\n\n```\nnever closed at all', []],
    ['a.rst', '===\nA b c\n===\n\n.. image:: a b c\n\nIt reads `the docs <a>`_ aloud.', ['It reads the docs aloud.']],
    ['README', 'About <it>', ['About <it>']],
    ['README', '    A game.\n\nBuild it with:\n\n    make all\n', ['A game.']]
])('the start of %s with %j', (file, text, expected) => {
    expect(startOfReadme(text, file)).toEqual(expected);
});
