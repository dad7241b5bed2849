import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { treeToExport } from '../../../test/support/exported-tree';
import { attribute, elementsOf, filesBelow, textOf } from '../../../test/support/site';

const TREE = {
    'include/list.h': 'struct list { int count; };\nint push(struct list *list,\n         int item);\nint outside(void);\n',
    'lib/list.c': '#include "list.h"\nint push(struct list *list, int item) { return list->count + item; }\nstatic int count;\n',
    'app/main.c': [
        '#include <list.h>',
        '#include <stdio.h>',
        'int main(struct list *all) {',
        '    int item = push(all, all->count); /* push */',
        '    puts("push"); outside();',
        '    return twice(item);',
        '}'
    ].join('\n'),
    'app/deep/twice.c': 'int twice(int a) { return a; }\n',
    'tools/twice.c': 'int twice(int a) { return 2 * a; }\n',
    'py/cart.py': 'class Cart:\n    def __init__(self):\n        self.size = 0\n',
    'py/shop.py': 'from cart import Cart\n\nprint(Cart().size, push(1))\n',
    'start.s': 'call push\n',
    'README.md': '# Lists\nCall push.\n'
};
const MAIN = 'app/main.c.html';

test('a use links to its definition, a definition to its uses, and an include to its file', async () => {
    const site = await treeToExport(TREE).run();
    expect(site.summary).toMatchObject({ sources: 9, problems: [], notices: [] });
    expect(site.destination(MAIN, 1, 'list.h')).toBe('include/list.h.html');
    expect(site.destination(MAIN, 4, 'push')).toBe('lib/list.c.html#L2');
    expect(site.destination(MAIN, 4, 'count')).toBe('include/list.h.html#L1');
    expect(site.destination(MAIN, 6, 'item')).toBe(`${MAIN}#L4`);
    expect(site.destination(MAIN, 6, 'twice')).toEqual(['app/deep/twice.c.html#L1', 'tools/twice.c.html#L1']);
    expect(site.destination('include/list.h.html', 2, 'push')).toBe('lib/list.c.html#L2');
    expect(site.destination('lib/list.c.html', 2, 'push')).toEqual([`${MAIN}#L4`, 'include/list.h.html#L2']);
    expect(site.destination('include/list.h.html', 4, 'outside')).toEqual([`${MAIN}#L5`]);
    expect(site.destination('lib/list.c.html', 3, 'count')).toEqual([]);
    expect(site.destination('tools/twice.c.html', 1, 'twice')).toEqual([`${MAIN}#L6`]);
    expect(site.destination('py/shop.py.html', 3, 'Cart')).toBe('py/cart.py.html#L1');
    expect(site.destination('py/cart.py.html', 3, 'size')).toEqual(['py/shop.py.html#L3']);

    expect(
        site
            .links(MAIN)
            .filter(({ line }) => line === 4)
            .map(({ title }) => title)
    ).toEqual(['int push(struct list *list, int item)', 'struct list *all', 'struct list *all', 'int count']);
    // Not in comments, strings, prose or other languages, and not what the tree lacks.
    expect(site.links(MAIN).filter(({ text }) => /^(?:push|puts|stdio.h)$/.test(text))).toHaveLength(1);
    expect([
        site.destination('py/shop.py.html', 3, 'push'),
        ...site.links('start.s.html'),
        ...site.links('README.md.html')
    ]).toEqual([undefined]);

    const window = id =>
        elementsOf(site.elements('lib/list.c.html').byId.get(id))
            .filter(each => each.tagName === 'a')
            .map(textOf);
    expect(window('methods')).toEqual(['push(struct list *list, int item): int', 'count: int']);
    expect(window('sources')).toEqual(['..', 'list.c']);
    const names = page =>
        site
            .elements(page)
            .all.filter(each => each.tagName === 'tr')
            .slice(1)
            .map(row => textOf(row.childNodes[0]));
    expect(names('index.html')).toEqual(['app', 'include', 'lib', 'py', 'tools', 'README.md', 'start.s']);
    expect(names('uses.html')).toEqual(['Cart', 'count', 'list', 'outside', 'push', 'size', 'twice', 'twice']);
    expect(names('definitions.html')).toEqual(expect.arrayContaining(['__init__', 'Lists', 'main', ...names('uses.html')]));
});

test('a guess looks and reads as possible, and a name from outside the tree does not lead to a namesake', async () => {
    const tree = treeToExport({
        'a.py': [
            'class Holder:',
            '    def fill(self): pass',
            'def f(chunks): chunks.fill()',
            'def g(holder: Holder): holder.fill()  # fill',
            'print("text".upper())'
        ].join('\n'),
        'other.py': 'def print(text): pass\n',
        'upper.c': 'void upper(void) {}\n'
    });
    const site = await tree.run({ linkComments: true, crossLanguage: true });
    const links = site.links('a.py.html').filter(({ text, line }) => text === 'fill' && line > 2);
    expect(links.map(({ title, page }) => [title.replace(/\(.*/, ''), page.replace(/choices.*/, 'choices')])).toEqual([
        ['Perhaps def fill', 'ecb-site/choices'],
        ['def fill', 'a.py.html'],
        ['Perhaps def fill', 'a.py.html']
    ]);
    const possibleIn = exported => elementsOf(exported.code('a.py.html')).filter(each => attribute(each, 'data-possible') === '');
    expect(possibleIn(site)).toHaveLength(2);
    expect(site.destination('a.py.html', 3, 'fill')).toEqual(['a.py.html#L2']);
    expect(site.links('a.py.html').filter(({ line }) => line === 5)).toEqual([]);
    const all = [...site.files.values()].join();
    ['<small>f, perhaps</small>', '<small>g</small>', '2 uses in 1 file: 1 certain, 1 possible'].forEach(text =>
        expect(all).toContain(text)
    );
    const inline = await tree.run({ inlineStyles: true }, { to: `${tree.out}2` });
    expect(attribute(possibleIn(inline)[0], 'style')).toContain('dashed');
});

test('a name from a header that another header includes is certain', async () => {
    const site = await treeToExport({
        'a.c': '#include "outer.h"\nbox_t box;\n',
        'outer.h': '#include "inner.h"\n',
        'inner.h': 'typedef int box_t;\n',
        'unseen.h': 'typedef long box_t;\n'
    }).run();
    expect(site.destination('a.c.html', 2, 'box_t')).toBe('inner.h.html#L1');
});

test('a dotted import, a module of Rust and a NULL of the tree are links', async () => {
    const site = await treeToExport({
        'a.py': 'import shop.cart\n',
        'shop/__init__.py': '',
        'shop/cart.py': '',
        'A.java': 'import shop.Till;',
        'shop/Till.java': 'package shop; public class Till {}',
        'lib.rs': 'mod geo;\n',
        'geo.rs': '',
        'a.c': '#define NULL 0\nchar *a = NULL, b = true;\n'
    }).run();
    expect(site.destination('a.py.html', 1, 'shop.cart')).toBe('shop/cart.py.html');
    expect(site.destination('A.java.html', 1, 'shop.Till')).toBe('shop/Till.java.html');
    expect(site.destination('lib.rs.html', 1, 'geo')).toBe('geo.rs.html');
    expect(['NULL', 'true'].map(name => site.destination('a.c.html', 2, name))).toEqual(['a.c.html#L1', undefined]);
});

test('in a tree of all languages, every link has its page and anchor, each page has its source, and the bytes are always the same', async () => {
    const fixtures = [...filesBelow(path.join(__dirname, '../../tags/src/languages'))].filter(([name]) =>
        /fixtures\/.*(?<!\.outline)$/.test(name)
    );
    const sources = {
        ...Object.fromEntries(fixtures),
        ...TREE,
        'empty.c': '',
        'blank.txt': '\n\n',
        'wide.c': `int a = ${'1 + '.repeat(500)}a;`
    };
    const tree = treeToExport(sources);
    const site = await tree.run({ linkComments: true, linkStrings: true, crossLanguage: true }, { threads: 2 });
    const { pages, faults } = site.crawl();
    expect(faults).toEqual([]);
    expect(site.summary).toMatchObject({ problems: [], notices: [] });
    for (const [name, text] of Object.entries(sources)) {
        expect(pages).toContain(`${name}.html`);
        expect(textOf(site.code(`${name}.html`)), name).toBe(text.replace(/\r\n?/g, '\n'));
        expect(site.files.get(`${name}.html`), name).not.toMatch(/<span (class="\w+")>[^<]*<\/span>[ \t]*<span \1>/);
    }
    const isColoured = name => elementsOf(site.code(`${name}.html`)).some(each => attribute(each, 'class'));
    expect(fixtures.map(([name]) => name).filter(name => !isColoured(name))).toEqual([]);

    const again = await tree.run(
        { linkComments: true, linkStrings: true, crossLanguage: true },
        { threads: 1, to: `${tree.out}2` }
    );
    expect([...again.files].filter(([name, content]) => site.files.get(name) !== content)).toEqual([]);
    expect(again.files.size).toBe(site.files.size);
});

test('long lists are split, and no link is lost on the way', async () => {
    const files = Object.fromEntries(
        Array.from({ length: 14 }, (_, index) => [
            [`d${index}/a.c`, `int same(void) {}\nvoid user${index}(void) {\n${'busy();\n'.repeat(250)}}`],
            [`d${index}/x/io.h`, '']
        ]).flat()
    );
    const many = Array.from({ length: 4100 }, (_, index) => `#define M${index}\n`).join('');
    const crowd = Object.fromEntries(Array.from({ length: 205 }, (_, index) => [`crowd/${index}.txt`, '']));
    const site = await treeToExport({
        ...files,
        ...crowd,
        'busy.c': `#include <x/io.h>\nvoid busy(void) { same(); }\n${many}`
    }).run();
    const { pages, faults } = site.crawl();
    expect(faults).toEqual([]);
    expect([...pages].filter(page => page.includes('indexes/'))).toEqual(
        ['b', 'm', 's', 'u', 'm-2'].map(part => `ecb-site/indexes/definitions/${part}.html`)
    );
    const rows = [...pages]
        .filter(page => /uses\/busy-c.*-d2-6/.test(page))
        .map(page => site.files.get(page).match(/<mark>busy/g).length);
    expect(rows).toEqual([3000, 500]);
    for (const [line, name] of [
        [1, 'x/io.h'],
        [2, 'same']
    ]) {
        expect(site.destination('busy.c.html', line, name)).toHaveLength(12);
        const { page } = site.links('busy.c.html').find(({ text }) => text === name);
        expect(
            site
                .elements(page)
                .byId.get('all')
                .childNodes.filter(each => each.tagName === 'a')
        ).toHaveLength(14);
    }
    expect(textOf(site.elements('crowd/0.txt.html').byId.get('sources')).split('\n').slice(-2)).toEqual([
        '94.txt',
        'All 205 names…'
    ]);
});

test('options name the pages, choose the files and widen the links', async () => {
    const site = await treeToExport(TREE).run({
        title: 'Lists & more',
        extension: 'htm',
        linkExtension: '',
        definitionsIndex: 'tags',
        usesIndex: 'instances',
        splitIndex: true,
        include: ['*.[chs]', 'py/'],
        exclude: ['./tools'],
        linkComments: true,
        crossLanguage: true,
        linkStyle: 'dotted',
        theme: 'greyscale',
        header: '<p id="own">{{title}}: {{ path }} {{other}} <a href="{{root}}index">{{name}}</a></p>',
        footer: '<i id="end"></i>'
    });
    const { pages, faults } = site.crawl('index.htm', name => `${name}.htm`);
    expect(faults).toEqual([]);
    expect([...pages]).toEqual(expect.arrayContaining(['tags.htm', 'instances.htm', 'ecb-site/indexes/instances/p.htm']));
    expect([...site.files.keys()].filter(name => /README|tools|html$/.test(name))).toEqual([]);
    const main = 'app/main.c.htm';
    expect(textOf(site.elements(main).byId.get('own'))).toBe('Lists & more: app/main.c {{other}} main.c');
    expect([...pages].filter(page => !site.elements(page).byId.has('end'))).toEqual([]);
    const pushes = [main, 'start.s.htm', 'py/shop.py.htm'].map(page => site.files.get(page).match(/list\.c#L2/g).length);
    expect(pushes).toEqual([2, 1, 1]);
    const sheet = site.files.get('ecb-site/site.css');
    expect(sheet).toContain('underline dotted');
    expect(sheet.match(/#[\da-f]{6}/gi).filter(colour => !/^#(..)\1\1$/.test(colour))).toEqual([]);
});

test('with a wrapper and inline styles, the code needs no style sheet', async () => {
    const site = await treeToExport(TREE).run({ wrapper: 'figure', inlineStyles: true, theme: 'dark', linkStrings: true });
    const code = site.code(MAIN);
    expect(code.parentNode.tagName).toBe('figure');
    expect(attribute(code.parentNode, 'style')).toMatch(/^color:#D4D4D4;background:#1E1E1E/);
    expect(elementsOf(code).filter(each => attribute(each, 'class'))).toEqual([]);
    const styleOf = text =>
        attribute(
            elementsOf(code).find(each => textOf(each) === text),
            'style'
        );
    expect(['return', '/* push */', 'push'].map(styleOf)).toEqual([
        'color:#c586c0',
        'color:#6a9955',
        'color:#dcdcaa;text-decoration:none'
    ]);
    expect(site.destination(MAIN, 5, 'push')).toBe('lib/list.c.html#L2');
});

test('a tags file gives the definitions, also of a language that ECB does not read, and after lines have moved', async () => {
    const unit = 'program P;\nprocedure Draw;\nbegin end;\nbegin Draw end. { Draw }\n';
    const tree = treeToExport({ ...TREE, 'p.pas': unit });
    execFileSync('ctags-universal', ['-f', '../tags', '--tag-relative=yes', 'p.pas', 'tools/twice.c'], { cwd: tree.root });
    tree.write('p.pas', `{ new }\n${unit}`);
    const site = await tree.run({ tagsFile: tree.at('../tags') });
    expect(site.crawl().faults).toEqual([]);
    expect(site.links('p.pas.html').filter(({ line }) => line === 5)).toMatchObject([{ text: 'Draw', anchor: 'L3' }]);
    expect(site.destination('p.pas.html', 3, 'Draw')).toEqual(['p.pas.html#L5']);
    expect(site.destination(MAIN, 6, 'twice')).toBe('tools/twice.c.html#L1');
    expect(site.destination(MAIN, 4, 'push')).toBeUndefined();
    expect(site.destination(MAIN, 1, 'list.h')).toBe('include/list.h.html');
    expect(site.links('py/cart.py.html').map(({ text }) => text)).toEqual(['self']);
    tree.write('app/tags', 'Draw\tp.pas\t2\n');
    await expect(tree.run({ tagsFile: tree.at('app/tags') })).rejects.toThrow('none of its tags is in an exported file');
    await expect(tree.run({ tagsFile: tree.at('p.pas') })).rejects.toThrow('p.pas: it is neither a TAGS nor a tags file');
});

test('a page shows tabs at the width that the tree means, and else at the default of the style sheet', async () => {
    const tree = treeToExport({
        '.editorconfig': 'root = true\n[*.c]\ntab_width = 3\n',
        'a.c': '\tint a;\n',
        'b.py': 'if a:\n\tb\n'
    });
    const site = await tree.run();
    const styleOf = page => attribute(site.code(page), 'style');
    expect(['a.c.html', 'b.py.html'].map(styleOf)).toEqual(['--tab-width:3', undefined]);
});
