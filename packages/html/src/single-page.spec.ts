import { singlePage } from '@ecb/html';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { attribute, elementsOf, textOf } from '../../../test/support/site';

test.each([
    [
        'c',
        '#include "other.h"\r\nint twice(int a) { return a; }\r\nint b = twice(1); // twice',
        ['#L2 int a', '#L2 int twice(int a)', '#L2 Perhaps int twice(int a)']
    ],
    ['elisp', '(defun twice (a))\n(twice 1)', ['#L1 (defun twice (a))']],
    ['a-plugin-language', '\ntwice <b>', []]
])('a page of %s needs no other file, and links within itself', async (languageId, text, links) => {
    const all = elementsOf(
        parse(await singlePage({ name: '<a>.txt', text, languageId }, { linkComments: true, footer: '{{name}}' }))
    );
    const code = all.find(each => each.tagName === 'pre');
    expect(textOf(code)).toBe(text.replaceAll('\r', ''));
    expect(
        elementsOf(code).flatMap(each =>
            attribute(each, 'title') ? `${attribute(each, 'href')} ${attribute(each, 'title')}` : []
        )
    ).toEqual(links);
    expect(
        all.flatMap(each => attribute(each, 'href') ?? attribute(each, 'src') ?? []).filter(url => !url.startsWith('#'))
    ).toEqual([]);
    const sheet = textOf(all.find(each => each.tagName === 'style'));
    expect(
        elementsOf(code)
            .flatMap(each => attribute(each, 'class') ?? [])
            .filter(name => !sheet.includes(`.${name}{`))
    ).toEqual([]);
    expect(textOf(all.find(each => attribute(each, 'class') === 'own-footer'))).toBe('<a>.txt');
});
