import { TreeModel } from '@ecb/core/lib/common/tree/tree-model';
import { languageById, outlineOf, tagPathAt } from '@ecb/tags';
import { expect, test } from 'vitest';
import { currentRow } from './current-row';
import { entriesOf } from './entries';
import { methodRows, rowPathOf } from './method-rows';
import { DEFAULT_ROW_OPTIONS } from './row-options';

const SOURCE = `struct A { void f() {}
  int count; };

struct B { void g() {} };`;

/** The rows that a tree shows once it has followed the cursor to a line, with a star before the selected one. */
async function follow(line, following) {
    const { tags } = await outlineOf(SOURCE, languageById('cpp'));
    const rows = methodRows(entriesOf(tags, true), 'cpp', DEFAULT_ROW_OPTIONS);
    const model = new TreeModel(row => row.children);
    model.show('file', rows);
    const usual = { scrolls: true, autoExpands: true, classes: ['function', 'variable'], collapsesOthers: 'never' };
    model.follow(currentRow(rowPathOf(rows, tagPathAt(tags, { line, character: 8 })), { ...usual, ...following }), true);
    return model.list.rows.map(row => (row === model.selected ? '*' : '') + row.name).join(' ');
}

test.each([
    [1, {}, 'A Variables *count f B g'],
    [1, { autoExpands: false }, 'A *Variables f B g'],
    [1, { classes: ['function'] }, 'A *Variables f B g'],
    [1, { collapsesOthers: 'onTag' }, 'A Variables *count f B'],
    [1, { collapsesOthers: 'always', autoExpands: false }, 'A *Variables f B g'],
    [2, { collapsesOthers: 'onTag' }, 'A Variables f B g'],
    [2, { collapsesOthers: 'always' }, 'A B']
])('in line %i with %j the tree shows %s', async (line, following, expected) => {
    expect(await follow(line, following)).toBe(expected);
});
