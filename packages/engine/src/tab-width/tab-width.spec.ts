import { Engine } from '@ecb/engine';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchTree } from '../../../../test/support/marked-tree';
import { sectionGlob } from './section-glob';
import { TreeTabWidths } from './tree-tab-widths';

/** The width for a file of a tree that has only the given files, with where it comes from. */
async function widthOf(file, files, languageId = 'c') {
    const widths = new TreeTabWidths(async name => files[name.slice(1)]);
    const found = await widths.of(`/${file}`, { text: files[file] ?? '', languageId });
    return found && `${found.width} ${found.origin}`;
}

const GNU =
    'int\nmain ()\n{\n  if (a)\n    {\n      while (b)\n\tc ();\n      if (d)\n\te ();\n      else\n\t{\n\t  f ();\n\t}\n    }\n}\n';

test.each([
    ['/* -*- mode: c; tab-width: 3; c-basic-offset: 2 -*- */', '3 mode line'],
    ['#!/bin/sh\r\n# -*- Tab-Width: 5 -*-', '5 mode line'],
    [`${'\n'.repeat(9)}/*\n * Local Variables:\n * tab-width: 6\n * End:\n */\n`, '6 mode line'],
    [`${'\n'.repeat(9)}/* vim: set sts=2 ts=8 sw=2: */\n`, '8 mode line'],
    ['// vi:noet:tabstop=2', '2 mode line'],
    ['// vim: softtabstop=2 sw=2', undefined],
    ['/* -*- c -*- */', undefined],
    ['// vim: ts=0', undefined],
    ['// vim: ts=100000', undefined],
    [`${'\n'.repeat(9)}// vim: ts=3${'\n;'.repeat(9)}`, undefined],
    ['void f(int a,\n    int b) {\n\tc();\n}\n'.repeat(3), undefined],
    ['    if (a)\n\t{\n\t\tb();\n\t}\n'.repeat(3), undefined],
    [GNU, '8 indentation'],
    [GNU.replaceAll('\n', '\r\n'), '8 indentation'],
    ['void f() {\n    if (a) {\n\t\tb();\n\t}\n    if (c) {\n\t\td();\n\t}\n}\n', undefined],
    ['void f() {\n\tif (a) {\n\t\tb();\n\t}\n}\n', undefined]
])('the text %j has tabs of %s', async (text, expected) => {
    expect(await widthOf('a.c', { 'a.c': text })).toBe(expected);
});

describe('.editorconfig', () => {
    test.each([
        ['[*]\ntab_width = 8\nindent_size = 2', 8],
        ['[*]\nindent_size = 2', 2],
        ['[*]\nindent_size = tab', undefined],
        ['[*]\r\nTAB_WIDTH=3 # three\r\n', 3],
        ['[*]\ntab_width = 8\n[*.c]\ntab_width = 3\n[*.h]\ntab_width = 5', 3],
        ['[*]\ntab_width = 8\n[src/**]\ntab_width = unset', undefined],
        ['[*]\ntab_width = 8\n[*.c\ntab_width = 3', 8],
        ['tab_width = 8\n; [*]\n\0 ]][[', undefined]
    ])('%j gives %s', async (text, width) => {
        expect(await widthOf('src/a.c', { '.editorconfig': text })).toBe(width && `${width} /.editorconfig`);
    });

    test('each property comes from the nearest file, and a root ends the search', async () => {
        const outer = { '.editorconfig': '[*]\ntab_width = 8' };
        expect(await widthOf('b/a.c', { ...outer, 'b/.editorconfig': '[*]\nindent_size = 2' })).toBe('8 /.editorconfig');
        expect(await widthOf('b/a.c', { ...outer, 'b/.editorconfig': 'root = True\n[*]\nindent_size = 2' })).toBe(
            '2 /b/.editorconfig'
        );
    });

    test.each([
        ['*.c', 'a.c x/y/a.c .c', 'a.cc a.c/b A.C'],
        ['/*.c', 'a.c', 'x/a.c'],
        ['x/*.c', 'x/a.c', 'y/x/a.c x/y/a.c'],
        ['x/**/a.c', 'x/a.c x/y/z/a.c', 'xa.c x/ba.c'],
        ['x/**.c', 'x/a.c x/y/a.c', 'a.c'],
        ['{*.{c,h},config.mak.*,Makefile}', 'a.h x/config.mak.dev t/Makefile', 'a.py Makefile.am'],
        ['a{,b}.?', 'a.c ab.h', 'abb.c a./'],
        ['[!a-c][xy]', 'dx', 'bx dz'],
        ['v{3..12}.c', 'v3.c v12.c', 'v2.c v13.c v03.c'],
        ['{a}\\*{b,c', '{a}*{b,c', 'a*b {a}x{b,c']
    ])('[%s] matches %s, and not %s', (glob, matching, others) => {
        const paths = `${matching} ${others}`.split(' ');
        expect(paths.filter(sectionGlob(glob))).toEqual(matching.split(' '));
    });

    test('a glob agrees with its regexp, and one with many stars ends', () => {
        const parts = { a: 'a', b: 'b', '*b': '[^/]*b', '**a': '.*a', '?': '[^/]', '{a,b/}': '(a|b/)', '[!a]': '[^a/]' };
        const paths = fc.string({ unit: fc.constantFrom('a', 'b', '/'), maxLength: 6 });
        fc.assert(
            fc.property(fc.array(fc.constantFrom(...Object.keys(parts)), { maxLength: 4 }), paths, (names, file) => {
                const regexp = new RegExp(`^x${names.map(name => parts[name]).join('')}$`);
                expect(sectionGlob(`/x${names.join('')}`)(`x${file}`)).toBe(regexp.test(`x${file}`));
            })
        );
        expect(sectionGlob(`${'*a'.repeat(200)}b`)('a'.repeat(250))).toBe(false);
    });
});

describe('.clang-format', () => {
    const SEVERAL =
        '# TabWidth: 1\n---\nTabWidth: 3\n---\nLanguage: Cpp\nTabWidth: 5 # five\n---\nLanguage: Java\n---\nLanguage: CSharp\nBasedOnStyle: Microsoft\n...\n';
    test.each([
        [SEVERAL, 'c', 5],
        [SEVERAL, 'java', 3],
        [SEVERAL, 'typescript', 3],
        [SEVERAL, 'csharp', 4],
        [SEVERAL, 'python', undefined],
        ['Language: Cpp\r\nTabWidth: 2\r\n', 'java', undefined],
        ['BasedOnStyle: "GNU"', 'c', 8],
        ['{ IndentWidth: 4, TabWidth: 6 }', 'cpp', 6],
        ['DisableFormat: true', 'c', undefined],
        ['TabWidth: wide', 'c', undefined],
        ['\0 not YAML', 'c', undefined]
    ])('%j gives %s a width of %s', async (text, languageId, width) => {
        expect(await widthOf('a', { '.clang-format': text }, languageId)).toBe(width && `${width} /.clang-format`);
    });

    test.each([
        ['BasedOnStyle: InheritParentConfig', '3 /.clang-format'],
        ['Language: Java', '3 /.clang-format'],
        ['IndentWidth: 2', '8 /b/_clang-format']
    ])('below a file with a width of 3, %j gives %s', async (text, expected) => {
        expect(await widthOf('b/a.c', { '.clang-format': 'TabWidth: 3', 'b/_clang-format': text })).toBe(expected);
    });
});

test.each([
    ['a.c', 'c', 3],
    ['a.h', 'cpp', 3],
    ['a.py', 'python', 8],
    ['doc/a.c', 'c', 2],
    ['docs/a.c', 'c', 3],
    ['a.sh', 'shellscript', 6],
    ['t/a.sh', 'shellscript', 8]
])('.dir-locals.el gives %s in %s a width of %s', async (file, languageId, width) => {
    const text = `;; (nil (tab-width . 1))
        ((nil . ((tab-width . 8) (eval . (insert ")" ?\\())))
         (c-mode (c-file-style . "gnu") (tab-width . 3))
         (sh-mode . ((tab-width . 6) (subdirs . nil)))
         ("doc" . ((nil . ((tab-width . 2))))))`;
    expect(await widthOf(file, { '.dir-locals.el': text }, languageId)).toBe(`${width} /.dir-locals.el`);
    expect(await widthOf(file, { '.dir-locals.el': text.slice(0, -1) }, languageId)).toBeUndefined();
});

test('a style for C in .dir-locals.el means the default of Emacs, unless the file states a width', async () => {
    const style = '(c-mode . ((c-file-style . "gnu")))';
    expect(await widthOf('a.c', { '.dir-locals.el': `(${style})` })).toBe('8 /.dir-locals.el');
    expect(await widthOf('a.c', { '.dir-locals.el': `(${style} (nil . ((tab-width . 3))))` })).toBe('3 /.dir-locals.el');
});

test('a mode line comes first, then the nearest file, and the default of a style last', async () => {
    const files = {
        'b/a.c': '// vim: ts=1',
        'b/.editorconfig': '[*]\ntab_width = 2',
        'b/.dir-locals.el': '((nil (tab-width . 3)))',
        'b/.clang-format': 'TabWidth: 5',
        '.editorconfig': '[*]\ntab_width = 6',
        '.clang-format': 'BasedOnStyle: LLVM'
    };
    const widths = [];
    for (const name of Object.keys(files)) {
        widths.push(parseInt(await widthOf('b/a.c', files)));
        delete files[name];
    }
    expect(widths).toEqual([1, 2, 3, 5, 6, 8]);
});

test('no text of a file of settings makes the search fail', async () => {
    const pieces = [...'[]{}(),.*"\\\n=: 8', 'tab_width', 'TabWidth', 'tab-width', 'nil', '---', 'Language'];
    await fc.assert(
        fc.asyncProperty(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 60 }), async text => {
            const found = await new TreeTabWidths(async () => text).of('/a/b.c', { text, languageId: 'c' });
            expect([undefined, 8]).toContain(found?.width);
        })
    );
});

test('the engine reads settings in any encoding, passes over what is no file, and prefers an open text', async () => {
    const tree = scratchTree();
    tree.write('.editorconfig', Buffer.from('\ufeffroot = true\r\n[*.c]\r\ntab_width = 3\r\n', 'utf16le'));
    tree.write('src/.editorconfig/x', '');
    tree.write('src/a.c', '\tint a;\n');
    execFileSync('mkfifo', [tree.at('src/.clang-format')]);
    const engine = new Engine({}, { isCommand: true });
    onTestFinished(() => engine.dispose());
    const ask = async () => (await engine.ask('tabWidth', [tree.at('src/a.c')])).value;
    expect(await ask()).toEqual({ width: 3, origin: path.join(tree.root, '.editorconfig') });
    engine.open(tree.at('src/a.c'), '// vim: ts=5\n');
    expect(await ask()).toEqual({ width: 5, origin: 'mode line' });
});
