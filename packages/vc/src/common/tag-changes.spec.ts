import { languageById, outlineOf } from '@ecb/tags';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedTags } from './tag-changes';

async function changes(language, base, now) {
    const tagged = async text => ({ ...(await outlineOf(text, languageById(language))), lines: text.split('\n') });
    const found = changedTags(await tagged(now), await tagged(base), language);
    const line = tag => (tag ? ` from line ${tag.range.start.line + 1}` : '');
    return [...found].map(([tag, { state, base }]) => `${tag.name} ${state}${line(base)}`);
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
    ['a new name', 'python', 'def f(): pass', 'def g(): pass', ['g added']],
    [
        'an overload before an edited one',
        'cpp',
        'void f(int a) {}',
        'void f(char a) {}\nvoid f(int b) {}',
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

test('just the edited and the new functions are marked, wherever they all move', async () => {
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
                now.filter(({ fate }) => fate !== 'kept').map(({ fate, index }) => `f${index} ${fate}`)
            );
        })
    );
});
