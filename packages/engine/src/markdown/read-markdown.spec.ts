import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { targetOf } from './link-target';
import { textOf } from './markdown-node';
import { startOf } from './markdown-start';
import { readMarkdown } from './read-markdown';

function read(text) {
    const steps = readMarkdown(text);
    for (;;) {
        const { done, value } = steps.next();
        if (done) {
            return value;
        }
    }
}

/** Writes `tag[attributes](children)`, and markup that is shown as text between `«` and `»`. */
function drawn(nodes) {
    const draw = node => {
        if (typeof node === 'string') {
            return node.replaceAll('\n', '');
        }
        const attributes = { ...node.attributes, 'data-heading': undefined, to: node.address, language: node.language };
        const list = Object.entries(attributes).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
        return attributes.class === 'ecb-markdown-markup'
            ? `«${textOf(node).trim()}»`
            : `${node.tag}${list.length > 0 ? `[${list.join(' ')}]` : ''}(${drawn(node.children)})`;
    };
    return nodes.map(draw).join('');
}

const elementsOf = nodes => nodes.flatMap(node => (typeof node === 'string' ? [] : [node, ...elementsOf(node.children)]));

test.each([
    ['*a* ~~b~~ `<c>` &amp; :tada: :)', 'p(em(a) s(b) code(<c>) & span[data-emoji=tada](🎉) :))'],
    ['[a][r] setup.py https://a.org\n\n[r]: b.md', 'p(a[to=b.md](a) setup.py a[to=https://a.org](https://a.org))'],
    ['```C++ title\n<b>\n```', 'pre[language=c++](<b>)'],
    ['| a |\n|--:|\n| b |', 'table(thead(tr(th[align=right](a)))tbody(tr(td[align=right](b))))'],
    ['- [x] a', 'ul(li[class=ecb-markdown-task](input[type=checkbox disabled= checked=]()a))'],
    ['> [!TIP]\n> a', 'blockquote[data-alert=tip](p(Tip)p(a))'],
    ['---\na: "b"\nc:\n  - d\n---\ne', 'table[class=ecb-markdown-front](tbody(tr(th(a)td(b))tr(th(c)td(- d))))p(e)'],
    ['---\nA title\n---', 'hr()h2(A title)'],
    [
        '<P ALIGN=center><img src="a&amp;b.png" width=80 style="x" class=y srcset="//h/c"></P>',
        'p[align=center](img[width=80 to=a&b.png]())'
    ],
    ['<details open><summary>a</summary>\n\nb</details>\n\nc', 'details[open=](summary(a)p(b))p(c)'],
    ['<table><tr><td>a<td>b<tr><td>c</table>', 'table(tr(td(a)td(b))tr(td(c)))'],
    ['a <b>b\n\nc </i>', 'p(a b(b))p(c )'],
    ['<!-- a -->\nb <a name="C"/>d', 'p(b a[data-anchor=c]()d)'],
    [
        '<picture><source media="(prefers-color-scheme: dark)" srcset="d.png 2x"><img src=l.png></picture>',
        'p(span[class=ecb-markdown-picture](img[data-theme=dark to=d.png]()img[to=l.png]()))'
    ],
    ['<script>\na<b>c\n</script>', '«<script>\na<b>c\n</script>»'],
    ['<style>*{background:url(//h)}', '«<style>*{background:url(//h)}»'],
    ['<iframe src=//h></iframe>', '«<iframe src=//h>»«</iframe>»'],
    ['a <img src=x OnError=f()> <b onclick="f()">c</b>', 'p(a «<img src=x OnError=f()>» «<b onclick="f()">»c«</b>»)'],
    ['A List<T> <svg><image href=//h /></svg>', 'p(A List«<T>» «<svg>»«<image href=//h />»«</svg>»)'],
    ['<!-- a\n\nb', '«<!-- a\n\nb»']
])('%j is rendered as %s', (text, expected) => {
    expect(drawn(read(text))).toBe(expected);
});

test('blocks know their lines and headings their names, whatever the line ends', () => {
    const text = '---\na: b\n---\n# A `b` & Ü! :tada:\n\n<div>\n<h2>C</h2>\n</div>\n\n## C\n';
    const headings = nodes =>
        elementsOf(nodes).flatMap(({ line, attributes }) =>
            attributes['data-heading'] ? `${line} ${attributes['data-heading']}` : []
        );
    expect(headings(read(text))).toEqual(['3 a-b--ü-tada', '6 c', '9 c-1']);
    expect(read(`\ufeff${text.replaceAll('\n', '\r\n')}`)).toEqual(read(text));
});

test('no text gives an element or attribute that runs or fetches anything', () => {
    const tags = ['script', 'img', 'a', 'div', 'svg', 'source', 'picture', 'input', 'form', 'td', 'link', 'video', 'style'];
    const attributes = [
        ' src=//h',
        ' href="javascript:f()"',
        ' onload=f()',
        ' style="a:b"',
        ' srcset=//h',
        ' background=//h',
        ' id=theia'
    ];
    const pieces = [
        ...tags.flatMap(tag => [`<${tag}`, `</${tag}>`]),
        ...attributes,
        '>',
        '>',
        '\n',
        '\n\n',
        '"',
        '*',
        '- ',
        '> ',
        '![a](',
        ')',
        '<!--',
        '|'
    ];
    fc.assert(
        fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 60, size: 'max' }), text => {
            for (const { tag, attributes: kept } of elementsOf(read(text))) {
                expect(tag).toMatch(/^(p|span|a|img|div|td|ul|li|blockquote|em|strong|hr|br|pre|h2|table|thead|tbody|tr|th)$/);
                expect(Object.keys(kept).filter(name => !/^(class|alt|title|data-\w+)$/.test(name))).toEqual([]);
            }
        })
    );
});

test('HTML that nests without end stays shallow, and loses no text', () => {
    const depthOf = node => (typeof node === 'string' ? 0 : 1 + Math.max(0, ...node.children.map(depthOf)));
    const [outer] = read(`${'<div>'.repeat(5000)}deep`);
    expect(depthOf(outer)).toBeLessThanOrEqual(200);
    expect(textOf(outer)).toMatch(/<div>deep$/);
});

test('a very long list or table comes in parts that lose no row, and a very long paragraph stays plain', () => {
    const lists = read('5. a\n'.repeat(700));
    expect(lists.map(({ attributes, line, children }) => [attributes.start, line, children.length].join())).toEqual([
        '5,0,300',
        '305,300,300',
        '605,600,100'
    ]);
    expect(read(`|h|\n|-|\n${'|a|\n'.repeat(301)}`).map(textOf)).toEqual([`h${'a'.repeat(300)}`, 'ha']);
    expect(read('*a* '.repeat(10_000))[0].children).toHaveLength(1);
});

describe('the start of a README', () => {
    const LONG = 'word '.repeat(30).trim();
    test.each([
        [
            '# A [![ci](//h/a)][c]\n\n[![b](//h/b)](//h) ![c](c.png)\n\n[Docs](d) | [Chat](e)\n\nIt is *b*.\n\n[c]: //h',
            'h1(A )p(It is em(b).)'
        ],
        ['<div align=center>\n<h1><img alt="A logo" src=a></h1>\n<br><b>It is b.</b><br>\n</div>', 'h1(A)p(b(It is b.))'],
        [`# A\n\n## Contents\n\n- [b](#b)\n\n## B\n\n${LONG}\n\n## C\n\nd`, `h1(A)p(${LONG})`],
        ['It is a.\n\n![b](b) Powered by b\n\nThanks to:\n\n![c](c)\n\n## D\n\n- e', 'p(It is a.)'],
        ['![a](a) It is a.', 'p( It is a.)'],
        ['It has:\n\n- a\n\nInstall it with:\n\n| a |\n|-|', 'p(It has:)ul(li(a))'],
        ['---\na: b\n---\n![a](//h/a)', '']
    ])('%j starts with %s', (text, expected) => {
        expect(drawn(startOf(read(text)))).toBe(expected);
    });

    test('a very long paragraph is cut at a word', () => {
        expect(textOf(startOf(read('word '.repeat(5000)))[0])).toMatch(/^(word ){200,240}…$/);
    });
});

test.each([
    ['../a%20b/c.c?raw=1#L10-L12', { kind: 'file', segments: ['..', 'a b', 'c.c'], isFromRoot: false, line: 9 }],
    ['/docs\\100%.md#%C3%BC', { kind: 'file', segments: ['docs', '100%.md'], isFromRoot: true, fragment: 'ü', line: undefined }],
    ['#a', { kind: 'file', segments: [], fragment: 'a' }],
    ['%2F%2Fhost/share', { kind: 'file', segments: ['host', 'share'], isFromRoot: false }],
    ['//a.org/b', { kind: 'web', url: 'https://a.org/b', host: 'a.org' }],
    ['\\\\a.org\\b', { kind: 'web', host: 'a.org' }],
    ['HTTP://good.org@other.org:81/', { kind: 'web', host: 'other.org:81' }],
    ['mailto:a@b.org', { kind: 'mail' }],
    ['data:image/png;base64,AA', { kind: 'data' }],
    ...[' Java\tScript:f()', 'command:a', 'file:///etc/passwd', 'vscode://a', 'data:text/html,a', 'C:\\a', 'http://'].map(
        address => [address, { kind: 'refused' }]
    )
])('the address %j leads to %j', (address, target) => {
    expect(targetOf(address)).toMatchObject(target);
});
