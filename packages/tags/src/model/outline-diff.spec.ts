import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageById } from '../languages';
import { outlineOf } from '../reading/parsed-source';
import { diffOutlines } from './outline-diff';

async function changes(language, base, now) {
    const tagged = async text => ({ ...(await outlineOf(text, languageById(language))), lines: text.split('\n') });
    return diffOutlines(await tagged(base), await tagged(now), language).map(({ before, after }) =>
        before && after
            ? `${after.name} edited from line ${before.range.start.line + 1}`
            : `${(after ?? before).name} ${after ? 'added' : 'removed'}`
    );
}

test.each([
    [
        'a member, and the type around it',
        'java',
        'class A {\nint x;\nint y;\n}',
        'class A {\nint x;\nlong y;\n}',
        ['A edited from line 1', 'y edited from line 3']
    ],
    ['a neighbour on the same line', 'c', 'int x; int y;', 'int x = 1; int y;', ['x edited from line 1']],
    ['a doc comment', 'c', '/** Old. */\nint x;', '/** New. */\nint x;', ['x edited from line 2']],
    ['the indentation of a first line', 'c', 'int x;\nint y;', '\tint x;\nint y;', ['x edited from line 1']],
    ['spaces after a last line', 'python', 'def f():\n  pass\ny = 1\n', 'def f():\n  pass \ny = 1\n', ['f edited from line 1']],
    ['spaces for a tab in a body', 'python', 'def f():\n\tpass\n', 'def f():\n    pass\n', ['f edited from line 1']],
    ['spaces in a doc comment', 'c', '// Doc.\nint x;\nint y;', '// Doc. \nint x;\nint y;', ['x edited from line 2']],
    ['a prototype for an old function', 'c', 'int f(void) {}', 'int f(void);\nint f(void) {}', ['f added']],
    ['a new name', 'python', 'def f(): pass', 'def g(): pass', ['g added', 'f removed']],
    ['a body for a prototype', 'c', 'int f(void);', 'int f(void) {}', ['f added', 'f removed']],
    ['a region around a function', 'c', 'int f() {}', '#pragma region R\nint f() {}\n#pragma endregion', ['R added']],
    [
        'a removed overload',
        'java',
        'class A {\nA(int a) {}\nA() {}\n}',
        'class A {\nA() {}\n}',
        ['A edited from line 1', 'A removed']
    ],
    [
        'a function in one with new parameters',
        'python',
        'def f(a):\n  def g(): pass',
        'def f(b):\n  def g(): pass',
        ['f edited from line 1']
    ],
    [
        'a new trait before an edited one',
        'rust',
        'impl B for S {\nfn f() { 1 }\n}',
        'impl A for S {\nfn f() { 2 }\n}\nimpl B for S {\nfn f() { 3 }\n}',
        ['S added', 'f added', 'S edited from line 1', 'f edited from line 2']
    ],
    [
        'an overload before an edited one',
        'cpp',
        'void f(int a) {}',
        'void f(char a) {}\nvoid f(int b) {}',
        ['f added', 'f edited from line 1']
    ],
    [
        'an overload before one that has gained a parameter',
        'cpp',
        'void f(double a) {}',
        'void f(char c) {}\nvoid f(double a, int b) {}',
        ['f added', 'f edited from line 1']
    ],
    [
        'new parameters',
        'cpp',
        'void f(int a) {}\nvoid f(char a) {}',
        'void f(int a) {}\nvoid f(long a) {}',
        ['f edited from line 2']
    ],
    ['a section after another', 'markdown', '# One\ntext\n', '# One\ntext\n\n# Two\n', ['Two added']]
])('%s', async (_, language, base, now, expected) => {
    expect(await changes(language, base, now)).toEqual(expected);
});

test('just the edited, new and removed functions are listed, wherever they all move', async () => {
    const fates = fc.array(fc.tuple(fc.constantFrom('kept', 'edited', 'added', 'removed'), fc.nat(), fc.nat(2)));
    const text = (index, value) => `int f${index}(void)\n{\n    return ${value};\n}\n`;
    await fc.assert(
        fc.asyncProperty(fates, async all => {
            const functions = all.map(([fate, order, gap], index) => ({ fate, order, gap, index }));
            const now = functions.filter(({ fate }) => fate !== 'removed').sort((a, b) => a.order - b.order);
            const found = await changes(
                'c',
                functions.map(({ fate, index }) => (fate === 'added' ? '' : text(index, 0))).join(''),
                now.map(({ fate, gap, index }) => '\n'.repeat(gap) + text(index, fate === 'edited' ? 1 : 0)).join('')
            );
            expect(found.map(change => change.split(' from')[0])).toEqual(
                [...now.filter(({ fate }) => fate !== 'kept'), ...functions.filter(({ fate }) => fate === 'removed')].map(
                    ({ fate, index }) => `f${index} ${fate}`
                )
            );
        })
    );
});
