import { positionOf } from '@ecb/core/lib/common/editor/tag-place';
import { findTag, languageById, outlineOf } from '@ecb/tags';
import { expect, test } from 'vitest';
import { migrateViews } from './view-migration';

// These cursors are as version 1 stored them.
const IN_OVERLOAD = {
    address: [
        { identity: 'region  R', parameters: '[[],null,null]', occurrence: 0 },
        { identity: 'type  S', parameters: '[[],null,["B"]]', occurrence: 0 },
        { identity: 'function  f', parameters: '[["char"],null,null]', occurrence: 1 }
    ],
    lines: 1,
    position: { line: 4, character: 0 }
};
const IN_SECOND_TWIN = {
    address: [{ identity: 'function  f', parameters: '[[],null,null]', occurrence: 2 }],
    lines: 0,
    position: { line: 4, character: 4 }
};
const IN_SECOND_TRAIT = {
    address: [
        { identity: 'type  S', parameters: '[[],null,["B"]]', occurrence: 1 },
        { identity: 'function  f', parameters: '[[],null,null]', occurrence: 0 }
    ],
    lines: 0,
    position: { line: 1, character: 18 }
};
const ON_REGION = {
    address: [{ identity: 'region  R', parameters: '[[],null,null]', occurrence: 0 }],
    lines: 0,
    position: { line: 0, character: 13 }
};
const WITHOUT_TAGS = { address: [], lines: 0, position: { line: 0, character: 3 } };

// Each text has changed since, and `|` is where the cursor belongs.
test.each([
    [
        'an overload in a region',
        'cpp',
        IN_OVERLOAD,
        '\n#pragma mark R\nstruct S : B {\nvoid f(int) {}\nvoid f(char) {\n|x; }\n};'
    ],
    [
        'an overload that has left its region and moved',
        'cpp',
        IN_OVERLOAD,
        'struct S {\nvoid f(char) {\n|x; }\nvoid f(int) {}\n};'
    ],
    ['the second of two equal functions', 'cpp', IN_SECOND_TWIN, '\nint f();\n#if A\nint f() {}\n#else\nint |f() {}\n#endif'],
    ['the method of a trait that has moved', 'rust', IN_SECOND_TRAIT, 'impl B for S { fn |f() {} }\nimpl A for S { fn f() {} }'],
    ['a region', 'cpp', ON_REGION, '\n#pragma mark |R\nint x;']
])('a view of version 1 keeps its cursor and narrowing in %s', async (_, language, cursor, marked) => {
    const { tags } = await outlineOf(marked.replace('|', ''), languageById(language));
    const line = marked.slice(0, marked.indexOf('|')).split('\n').length - 1;
    const stored = {
        name: 'todo',
        file: 'file:///a',
        counter: 7,
        cursor,
        narrowed: { address: cursor.address, withComment: true }
    };
    const [view] = JSON.parse(JSON.stringify(migrateViews([stored])));
    expect(view).toMatchObject({ name: 'todo', file: 'file:///a', counter: 7, narrowed: { withComment: true } });
    expect(positionOf(tags, view.cursor)).toEqual({ line, character: cursor.position.character });
    expect(findTag(tags, view.narrowed.address).selectionRange.start.line).toBe(line - cursor.lines);
});

test('a view of a file without tags keeps its position, and is not narrowed', () => {
    const [view] = migrateViews([{ name: 'todo', file: 'file:///a', counter: 7, cursor: WITHOUT_TAGS }]);
    expect([positionOf([], view.cursor), view.narrowed]).toEqual([{ line: 0, character: 3 }, undefined]);
});

test.each([null, {}, [{ cursor: {} }]])('the damaged value %j gives nothing', value => {
    expect(migrateViews(value)).toBeUndefined();
});
