import { URI } from '@theia/core';
import { expect, test } from 'vitest';
import { extentOf, obstacleTo, refusalOf, renamedText, tickedFiles, tickOf, toggleTicks } from '../rename/rename-plan';
import { ResultSet } from './result-set';

/** Each use is its access and its enclosing definition. A question mark makes it only possible. */
const USES = {
    'src/a.c': ['declaration', 'write f', 'read f ?', 'read g'],
    'test/t.c': ['write t', 'read t ?'],
    'src/b.c': ['read h']
};

function setOf(view = {}) {
    const set = new ResultSet('1', 'x', undefined, undefined, { listsUses: true });
    set.changeView(view);
    for (const [name, uses] of Object.entries(USES)) {
        const hits = uses.map((use, line) => {
            const [access, enclosing, mark] = use.split(' ');
            return {
                line,
                character: 0,
                length: 1,
                text: 'x',
                textStart: 0,
                access,
                enclosing,
                certainty: mark ? 'possible' : 'certain'
            };
        });
        set.add({ uri: new URI(`file:///${name}`), isTest: name.startsWith('test'), hits });
        // A running search has the list arranged after each file.
        drawn(set.arrangement.groups);
    }
    return set;
}

function drawn(groups) {
    const draw = ({ kind, groups: inner, definition, file, results }) =>
        inner ? `${kind}(${drawn(inner)})` : `${definition ?? file.uri.path.name}:${results.map(({ index }) => index).join('')}`;
    return groups.map(draw).join(' ');
}

test.each([
    [{}, 'a:013 b:0 t:0 possible(a:2 t:1)', ''],
    [{ access: 'write' }, 'a:1 t:0', ', 2 shown'],
    [{ access: 'read', leavesOutTests: true }, 'a:3 b:0 possible(a:2)', ', 3 shown'],
    [{ access: 'call' }, '', ', 0 shown'],
    [{ grouping: 'definition' }, 'a:0 f:1 g:3 h:0 t:0 possible(f:2 t:1)', ''],
    [{ grouping: 'directory' }, 'directory(a:013 b:0) directory(t:0) possible(directory(a:2) directory(t:1))', '']
])('the view %j', (view, expected, shown) => {
    const set = setOf(view);
    set.end();
    expect(drawn(set.arrangement.groups)).toBe(expected);
    expect(set.summary).toBe(`x: 5 certain and 2 possible in 3 files${shown}.`);
});

test.each([
    [{}, 1, 'a0 a1 a3 t0 b0 a2 t1'],
    [{ grouping: 'directory' }, -1, 't1 a2 t0 b0 a3 a1 a0'],
    [{ access: 'write' }, 1, 'a1 t0']
])('steps follow the rows of the view %j', (view, step, expected) => {
    const set = setOf(view);
    const visited = [];
    while ((set.current = set.neighbour(step))) {
        visited.push(set.current.file.uri.path.name + set.current.index);
    }
    expect(visited.join(' ')).toBe(expected);
});

test('a result that a filter hides has no row, and a step from it starts over', () => {
    const set = setOf();
    set.current = set.files[0].results[2];
    expect(set.arrangement.pathTo(set.current)).toHaveLength(2);
    set.changeView({ access: 'write' });
    expect(set.arrangement.pathTo(set.current)).toBeUndefined();
    expect(set.neighbour(1)).toBe(set.files[0].results[1]);
});

test('the counts by access follow the filter for tests, and no other', () => {
    const counts = setOf({ access: 'write', leavesOutTests: true }).countsByAccess();
    expect(Object.fromEntries(counts)).toEqual({ declaration: 1, write: 1, read: 3 });
});

test('a rename starts with the certain uses ticked, and a group ticks all before it clears all', () => {
    const set = setOf();
    const { results } = set.files[0];
    const state = () => [tickOf(results), extentOf(tickedFiles(set))];
    expect(state()).toEqual(['mixed', '5 places in 3 files']);
    toggleTicks(results);
    expect(state()).toEqual([true, '6 places in 3 files']);
    toggleTicks(results);
    expect(state()).toEqual([false, '2 places in 2 files']);
});

test('a rename needs a search that has found everything, and a tick', () => {
    const [whole, cancelled] = [setOf(), setOf()];
    expect(obstacleTo(whole)).toContain('still running');
    whole.end();
    whole.cut('A later search cancels the newest set, whether or not it has ended.');
    cancelled.cut('The search was cancelled.');
    expect(obstacleTo(whole)).toBeUndefined();
    expect(obstacleTo(cancelled)).toContain('has not found all uses');
    whole.files.forEach(({ results }) => results.forEach(result => (result.isTicked = false)));
    expect(obstacleTo(whole)).toBe('Nothing is ticked.');
});

test('the texts of a rename', () => {
    expect([{}, { rename: { before: 'x: ' } }, { rename: { after: ': x' } }].map(hit => renamedText(hit, 'y'))).toEqual([
        'y',
        'x: y',
        'y: x'
    ]);
    const skipped = { uri: new URI('file:///a.c'), cause: 'changed', count: 1 };
    expect(refusalOf([skipped, skipped])).toContain('because of 2 places in a.c (changed).');
});
