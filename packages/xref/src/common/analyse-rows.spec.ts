import { expect, test } from 'vitest';
import { geometryEngine } from '../../../../test/support/engine-tree';
import { GEOMETRY } from '../../../../test/support/geometry-files';
import { analyseRows } from './analyse-rows';

const lookOf = ({ name, type }) => ({ name, detail: type });

async function rowsAt(text, typed, collapsed = []) {
    const { ask, placeOf } = await geometryEngine({ 'main.cpp': GEOMETRY['main.cpp'].replace('count, 2', typed) });
    return analyseRows(await ask('analyse', placeOf(text)), collapsed, lookOf);
}

const outline = rows => rows.map(({ name, children }) => `${name}: ${children.map(row => row.name).join(' ')}`);

test('a half-typed argument fills every bucket', async () => {
    const rows = await rowsAt('shape.i|2', 'count, shape.i2', ['Context', 'Completions']);
    const childOf = bucket => rows.find(row => row.name === bucket).children.at(-1);
    expect(outline(rows)).toEqual([
        'Context: main',
        'Arguments: count',
        'Local Variables: shape total',
        'Prefix: shape i2',
        'Assignee: total',
        'Function: area',
        'Function Arg: digits',
        'Completions: id'
    ]);
    expect(rows.filter(row => !row.startsExpanded).map(row => row.name)).toEqual(['Context', 'Completions']);
    expect(childOf('Function Arg')).toMatchObject({ detail: 'int', note: 'argument 2', definition: { name: 'area' } });
    expect(childOf('Prefix')).toMatchObject({ dimmed: true, states: ['unknown'] });
    expect(rows.at(-1)).toMatchObject({ note: 'members', children: [{ isCompletion: true }] });
});

test('an empty bucket is left out, and an argument beyond the parameters has no name', async () => {
    const rows = await rowsAt('2, |3', 'count, 2, 3');
    expect(outline(rows)).toContain('Function Arg: ?');
    expect(outline(rows).join()).not.toContain('Prefix');
});

test('a definition that is only possible is marked', () => {
    const callee = { name: 'f', definition: { name: 'f', kind: 'function', certainty: 'possible' } };
    const analysis = { context: [], arguments: [], locals: [], prefix: [], call: { callee, index: 0 } };
    expect(analyseRows(analysis, [], lookOf).map(({ children }) => children[0].note)).toEqual([
        'possible',
        'possible, argument 1'
    ]);
});
