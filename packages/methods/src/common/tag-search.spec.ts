import { languageById, outlineOf } from '@ecb/tags';
import { expect, test } from 'vitest';
import { neighbourTag, tagAround, typeNamed } from './tag-search';

const { tags } = await outlineOf('struct A : old::A {\n  void m() {\n  }\n};\nint x, y;\n', languageById('cpp'));

test.each([
    [1, 0, ['A', 'm', 'x', 'y']],
    [-1, 9, ['y', 'x', 'm', 'A']]
])('steps of %i from line %i visit each tag once', (direction, line, expected) => {
    const walk = position => {
        const tag = neighbourTag(tags, position, direction);
        return tag ? [tag.name, ...walk(tag.selectionRange.start)] : [];
    };
    expect(walk({ line, character: 0 })).toEqual(expected);
});

test('selecting again takes the tag around the selected one', () => {
    const cursor = { line: 2, character: 0 };
    const inner = tagAround(tags, { start: cursor, end: cursor });
    const outer = tagAround(tags, inner.range);
    expect([inner.name, outer.name, tagAround(tags, outer.range)]).toEqual(['m', 'A', undefined]);
});

test('a type is found by its last name, but is not its own parent', () => {
    expect(['geo::A<int>', 'old::A', 'x'].map(name => typeNamed(tags, name)?.name)).toEqual(['A', undefined, undefined]);
});
