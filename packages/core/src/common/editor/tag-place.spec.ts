import { languageById, outlineOf } from '@ecb/tags';
import { expect, test } from 'vitest';
import { placeAt, positionOf } from './tag-place';

async function parse(marked) {
    const text = marked.replace('|', '');
    const lines = marked.slice(0, marked.indexOf('|')).split('\n');
    const { tags } = await outlineOf(text, languageById('cpp'));
    return { tags, position: { line: lines.length - 1, character: lines.at(-1).length } };
}

test.each([
    ['lines above', 'void a() {}\nvoid b() {\n  x|;\n}', 'void a() {\n\n}\nvoid b() {\n  x|;\n}'],
    ['a new member above', 'struct S {\nvoid m() {\n|x; }\n};', 'struct S {\nint n;\nvoid m() {\n|x; }\n};'],
    ['a new overload above', 'void f(int) {\n|x; }', 'void f(char) {\ny; }\nvoid f(int) {\n|x; }'],
    ['a new prototype above', 'void f(int) {\n|x; }', 'void f(int);\nvoid f(int) {\n|x; }'],
    ['a changed signature', 'void f(int) {}\nvoid f(char) {\n|x; }', '\nvoid f(int) {}\nvoid f(long) {\n|x; }'],
    ['a moved function', 'void a() {\n|x; }\nvoid b() {}', 'void b() {}\nvoid a() {\n|x; }'],
    ['lines above a comment', 'void a() {}\n\n// on |b\nvoid b() {}', 'void a() {\n}\n\n// on |b\nvoid b() {}'],
    ['a region around its function', 'void a() {\n|x; }', '#pragma region R\nvoid a() {\n|x; }\n#pragma endregion'],
    ['the loss of a region', '#pragma mark R\nvoid a() {\n|x; }', 'void a() {\n|x; }'],
    ['the loss of a region around a comment', '#pragma mark R\n// on |a\nvoid a() {}', '// on |a\nvoid a() {}'],
    ['lines above a region', '#pragma mark |R\nvoid a() {}', '\n#pragma mark |R\n\nvoid a() {}'],
    ['the loss of its tag', '\nvoid a() {\n|x; }', '\nvoid c() {\n|x; }'],
    ['a text without tags', '//\n/|/', '//\n/|/\n']
])('a place survives %s', async (_, before, after) => {
    const [old, now] = [await parse(before), await parse(after)];
    expect(positionOf(now.tags, placeAt(old.tags, old.position))).toEqual(now.position);
});
