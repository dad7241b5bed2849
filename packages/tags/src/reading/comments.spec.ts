import { describe, expect, test } from 'vitest';
import { chooseLanguage } from '../detection/language-choice';
import { outlineOf } from './parsed-source';

async function tagsOf(file, text) {
    return (await outlineOf(text, chooseLanguage(file, text))).tags;
}

describe('the doc of the last tag', () => {
    test.each([
        ['a.c', '/**\n * Adds.\n *\n *   add(1);\n **/\nint add(int);', 'Adds.\n\n  add(1);'],
        ['a.c', '// ------\n// Adds.\n// ------\nint add(int);', 'Adds.'],
        ['a.c', '/* Reads *.c and src/*.h. */ int a;', 'Reads *.c and src/*.h.'],
        ['a.c', 'int a; ///< Counts.', 'Counts.'],
        ['a.c', '/* Licence. */\n\nint a;', undefined],
        ['a.c', '/* First. */\nint a; /* Of a. */\nint b;', undefined],
        ['a.c', 'int a; /* Of a,\n  still. */\nint b;', undefined],
        ['a.c', '/* Licence. */\n#include <a.h>', undefined],
        ['a.rs', '//! The module.\n/// A unit.\n#[derive(Debug)]\nstruct A;', 'A unit.'],
        ['a.py', '#!/usr/bin/python\nA = 1', undefined],
        ['a.py', '# Ignored.\ndef a():\n    """Does.\n\n    More.\n    """\n    return 1', 'Does.\n\nMore.'],
        ['a.cs', '/// <summary>\n/// A.\n/// </summary>\nclass A {}', 'A.'],
        ['a.lua', '--[[\nA.\n--]]\nfunction a() end', 'A.'],
        ['a.go', '// A is.\nfunc A() {}', 'A is.'],
        ['a.java', '/** A. */\n@Deprecated\nclass A {}', 'A.']
    ])('in %s, %j is %j', async (file, text, doc) => {
        expect((await tagsOf(file, text)).at(-1).doc).toBe(doc);
    });

    test('is cut at its limit', async () => {
        expect((await tagsOf('a.c', `${`// ${'a'.repeat(99)}\n`.repeat(100)}int a;`))[0].doc).toHaveLength(4001);
    });
});

describe('regions', () => {
    const nesting = tags =>
        tags
            .map(
                ({ kind, name, children }) =>
                    (kind === 'region' ? `<${name}>` : name) + (children ? `(${nesting(children)})` : '')
            )
            .join(' ');

    test.each([
        ['a.ts', '// #region A\nlet a;\n//#region B\nlet b;\n//#endregion\n// #endregion A\nlet c;', '<A>(a <B>(b)) c'],
        ['a.c', '#pragma region A\nint a;\n#pragma endregion\nint b;', '<A>(a) b'],
        ['a.c', 'int a;\n#pragma mark -\n#pragma mark - B -\nint b;\n/* MARK: C */\nint c;', 'a <B>(b) <C>(c)'],
        ['a.c', 'struct s {\n// MARK: A\nint a;\n};\nint b;', 's(<A>(a)) b'],
        ['a.c', 'void f() {\n// #region A\n}\nint b;', 'f b'],
        ['a.c', '// region of memory\nint a;\n// mark it\nint b;', 'a b'],
        ['a.c', '// #endregion\n// #region Open\nint a;', '<Open>(a)'],
        ['a.py', '# region A\na = 1\n# endregion\n#region\nb = 1\n#endregion', '<A>(a) b'],
        ['a.py', '# region of interest\na = 1', 'a'],
        [
            'a.java',
            'class A {\n//region B\nint b;\n//endregion\n// <editor-fold desc="C">\nint c;\n// </editor-fold>\n}',
            'A(<B>(b) <C>(c))'
        ],
        ['a.cs', 'class A {\n#region "B c"\nint b;\n#endregion\n}', 'A(<B c>(b))']
    ])('in %s, %j are %s', async (file, text, expected) => {
        expect(nesting(await tagsOf(file, text))).toBe(expected);
    });

    test('a marker is no doc', async () => {
        expect((await tagsOf('a.ts', '// #region A\nlet a;'))[0].children[0].doc).toBeUndefined();
    });
});
