import { expect, test } from 'vitest';
import { stepSymbols, symbolsAfterMove } from './shown-symbols';

const symbol = (name, line) => ({
    name,
    position: { line, character: 0 },
    read: async () => ({ lines: [`${name} at ${line}`] })
});
const TWINS = [symbol('twin', 1), symbol('twin', 2)];
const moveTo = (name, found, last = undefined, more = {}) =>
    symbolsAfterMove({ name, minLength: 1, finders: found.map(all => async () => all), isInProse: () => false, ...more }, last);
const shown = symbols => symbols.excerpt?.lines[0] ?? `no definition of ${symbols.name}`;

test('the best finder that knows the name answers', async () => {
    expect(shown(await moveTo('twin', [[], TWINS, [symbol('twin', 9)]]))).toBe('twin at 1');
});

test('a remark without a definition leaves the name to the next finder, and is shown either way', async () => {
    const remarks = [{ name: 'puts', remark: 'outside' }];
    expect(await moveTo('puts', [remarks])).toMatchObject({ all: [], remark: 'outside' });
    expect(await moveTo('puts', [remarks, [symbol('puts', 3)]])).toMatchObject({ all: [{ name: 'puts' }], remark: 'outside' });
});

test.each([
    ['on no name', '', [], {}, 'twin at 1'],
    ['on a keyword', 'return', [], {}, 'twin at 1'],
    ['in a comment', 'word', [], { isInProse: () => true }, 'twin at 1'],
    ['on a name that is too short', 'id', [symbol('id', 5)], { minLength: 3 }, 'twin at 1'],
    ['on a name that is long enough', 'idx', [symbol('idx', 5)], { minLength: 3 }, 'idx at 5'],
    ['on an include, which is no name', '', [symbol('a.h', 0)], {}, 'a.h at 0'],
    ['on an unknown name', 'nowhere', [], {}, 'no definition of nowhere']
])('after a move %s', async (_, name, found, more, expected) => {
    expect(shown(await moveTo(name, [found], await moveTo('twin', [TWINS]), more))).toBe(expected);
});

test('steps go round in both directions, and last while the cursor stays on the name', async () => {
    const symbols = await moveTo('twin', [TWINS]);
    const seen = [];
    for (const direction of [1, 1, -1, 0]) {
        await stepSymbols(symbols, direction);
        seen.push(shown(symbols));
    }
    expect(seen).toEqual(['twin at 2', 'twin at 1', 'twin at 2', 'twin at 2']);
    expect(shown(await moveTo('twin', [TWINS], symbols))).toBe('twin at 2');
    expect(shown(await moveTo('twin', [[symbol('twin', 7), TWINS[1]]], symbols))).toBe('twin at 7');
});

test('of two steps that overlap, the later one is shown even if the earlier is read last', async () => {
    let finishSlowRead;
    const slow = { ...TWINS[1], read: () => new Promise(resolve => (finishSlowRead = () => resolve({ lines: ['slow'] }))) };
    const symbols = await moveTo('twin', [[TWINS[0], slow]]);
    const first = stepSymbols(symbols, 1);
    await stepSymbols(symbols, 1);
    finishSlowRead();
    await first;
    expect([symbols.index, shown(symbols)]).toEqual([0, 'twin at 1']);
});
