import { expect, test } from 'vitest';
import { geometryEngine } from '../../../../test/support/engine-tree';
import { hoverNote, hoverText, isOnDefinition } from './hover-text';
import { reasonText } from './reasons';

test("a source's text cannot end its code block or become a link", () => {
    const excerpt = { head: 'a = "```"', doc: '[run](command:x)\n    *now*', language: 'python' };
    expect(hoverText(excerpt, 'a_b.py:1')).toEqual([
        '````python\na = "```"\n````',
        '\\[run\\]\\(command\\:x\\)  \n\\*now\\*',
        'a\\_b\\.py\\:1'
    ]);
});

test('a hover names each reason to doubt its definition, and there is none on the definition itself', async () => {
    const { ask, placeOf } = await geometryEngine();
    const at = text => ask('definitionsAt', placeOf(text));
    expect(hoverNote(await at('shape.|area'), 'here', true)).toBe('here');
    expect(hoverNote(await at('|twin'), 'here', false)).toBe('here, possible, found by name, one of 2, the index is incomplete');
    expect(hoverNote(await at('walk(|count'), 'here', false)).toBe('here');
    expect((await at('|twin')).candidates.map(reasonText)).toEqual(['possible, by name', 'possible, by name']);
    const isOwn = async text => isOnDefinition(await at(text), placeOf(text).path);
    expect([await isOwn('int |count'), await isOwn('walk(|count'), await isOwn('|nowhere')]).toEqual([true, false, false]);
});
