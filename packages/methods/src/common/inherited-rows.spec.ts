import { rowLabel } from '@ecb/core/lib/common/tree/row';
import { expect, test } from 'vitest';
import { definitionLook } from './definition-look';
import { inheritedRows } from './inherited-rows';
import { DEFAULT_ROW_OPTIONS } from './row-options';

test('each ancestor has a bucket of dimmed members, and namesakes have keys of their own', () => {
    const draw = { name: 'draw', kind: 'function', parameters: [], language: 'cpp' };
    const base = { origin: { name: 'Base' }, members: [draw, draw] };
    const buckets = inheritedRows('Shape', [base, base], member => definitionLook(member, DEFAULT_ROW_OPTIONS));
    expect(buckets[0]).toMatchObject({ name: 'From Base', count: 2, startsExpanded: true, place: base.origin });
    expect(buckets[0].children[0]).toMatchObject({ dimmed: true, place: draw });
    expect(rowLabel(buckets[0].children[0])).toBe('draw(), function, inherited from Base');
    expect(new Set(buckets.flatMap(row => [row, ...row.children]).map(row => row.key)).size).toBe(6);
});
