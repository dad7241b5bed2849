import { expect, test } from 'vitest';
import { languageById } from '../languages';
import { outlineOf } from '../reading/parsed-source';
import { tagPathAt } from './tag-path';
import { positionAt } from './text-edit';

// `|` is the cursor.
test.each([
    ['java', 'class A { void f() { int x|; } }', 'A > f'],
    ['java', 'class A {\n|    void f() {}\n}', 'A > f'],
    ['java', 'class A {\n    void f() {}\n|\n    void g() {}\n}', 'A'],
    ['java', 'class A {}|', 'A'],
    ['c', 'enum |colour { RED };', 'colour'],
    ['c', 'int a;\n|\nint b;', ''],
    ['c', '#define A 1\n|\nint b;', ''],
    ['c', 'i|nt a, b;', 'a'],
    ['c', 'int a, b|;', 'b'],
    ['c', 'typedef struct point { int |x; } point_t;', 'point > x'],
    ['c', 'struct point { int x; } |origin;', 'origin'],
    ['python', '@cach|e\ndef f(): pass', 'f']
])('in %s, %j is in "%s"', async (language, marked, expected) => {
    const text = marked.replace('|', '');
    const { tags } = await outlineOf(text, languageById(language));
    const path = tagPathAt(tags, positionAt(text, marked.indexOf('|')));
    expect(path.map(tag => tag.name).join(' > ')).toBe(expected);
});
