import { rowLabel } from '@ecb/core/lib/browser/tree/tree-source';
import { languageById, outlineOf, tagPathAt } from '@ecb/tags';
import { expect, test } from 'vitest';
import { methodRows, rowPathOf } from './method-rows';

const SOURCE = `#include <cmath>
enum Fill { SOLID };
struct Shape { double area(int scale); };
#include "late.h"
double Shape::area(int scale) {}
void draw(int) {}
void draw(char) {}
`;

const outline = text => outlineOf(text, languageById('cpp'));
const flatten = rows => rows.flatMap(row => [row, ...flatten(row.children)]);
const draw = (rows, indent = '') =>
    rows.flatMap(row => [
        `${indent}${!row.expandable ? ' ' : row.startsExpanded ? '-' : '+'} ${rowLabel(row)}`,
        ...draw(row.children, `${indent}  `)
    ]);

test('includes go into a collapsed bucket, and the rest keep the order of the source', async () => {
    expect(draw(methodRows('file', await outline(SOURCE)))).toEqual([
        '+ Includes',
        '    cmath, include',
        '    late.h, include',
        '+ Fill, enum',
        '    SOLID, enumerator',
        '- Shape, struct',
        '    area(int scale): double, function, prototype',
        '  area(int scale): double, in Shape, function',
        '  draw(int): void, function',
        '  draw(char): void, function'
    ]);
});

test('without includes there is no bucket', async () => {
    expect(draw(methodRows('file', await outline('int a;')))).toEqual(['  a: int, variable']);
});

const REGIONS = `#pragma region Headers
#include <cmath>
#pragma endregion
#pragma mark - Drawing
#include "pen.h"
/** Draws <b>all</b>. */
void draw() {}
#pragma mark Later
`;

test('regions nest their tags, but give their includes to the bucket', async () => {
    const parsed = await outline(REGIONS);
    const rows = methodRows('file', parsed);
    expect(draw(rows)).toEqual([
        '+ Includes',
        '    cmath, include',
        '    pen.h, include',
        '- Drawing, region',
        '    draw(): void, function',
        '  Later, region'
    ]);
    const namesAt = line =>
        rowPathOf(rows, tagPathAt(parsed.tags, { line, character: 0 })).map(
            key => flatten(rows).find(row => row.key === key).name
        );
    expect([0, 1, 4, 6].map(namesAt)).toEqual([[], ['Includes', 'cmath'], ['Includes', 'pen.h'], ['Drawing', 'draw']]);
});

test("a row's description is its doc comment, cut short if it is long", async () => {
    const rows = methodRows('file', await outline(`/** Short. */\nint a;\n/** ${'long\n'.repeat(300)}*/\nint b;`));
    expect(rows.map(row => row.description)).toEqual(['Short.', expect.stringMatching(/^(long\s){200}…$/)]);
});

test('keys are unique, even for overloads, and survive an edit above', async () => {
    const keysOf = async text => flatten(methodRows('file', await outline(text))).map(row => row.key);
    const keys = await keysOf(SOURCE);
    expect(new Set(keys).size).toBe(keys.length);
    expect(await keysOf(`int added;\n${SOURCE}`)).toEqual(expect.arrayContaining(keys));
});

test.each([
    [3, 0, ['Includes', 'late.h']],
    [2, 25, ['Shape', 'area']],
    [7, 0, []]
])('the rows at line %i, column %i are %j', async (line, character, expected) => {
    const parsed = await outline(SOURCE);
    const rows = methodRows('file', parsed);
    const keys = rowPathOf(rows, tagPathAt(parsed.tags, { line, character }));
    expect(keys.map(key => flatten(rows).find(row => row.key === key).name)).toEqual(expected);
});
