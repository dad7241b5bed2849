import { relatedTo, subjectsAt } from '@ecb/index';
import { identityOf } from '@ecb/index/lib/model/definition';
import { expect, test } from 'vitest';
import { markedTree } from '../../../../test/support/marked-tree';
import { migrateRelationKey } from './key-migration';
import { bucketRows, relatedRows } from './relation-rows';

test('the keys that version 2 of the stored state has are converted once their rows are listed', async () => {
    const tree = await markedTree({ 'a.cpp': 'namespace n {\nvoid f(int) { g(); }\nvoid f(char) { g(); }\nvoid «»g() {}\n}' });
    const subjects = await subjectsAt(tree.lookup(), tree.place(''));
    const [callers] = bucketRows(subjects);
    const loaded = await relatedTo(tree.lookup(), subjects.function, 'callers');
    const rows = relatedRows(callers, loaded, { lookOf: facts => facts, shortPlace: () => '' });
    const path = JSON.stringify(tree.at('a.cpp'));
    const released = [1, 2].map(line => `callers\n[${path},"n","g",3]\n[${path},"n","f",${line}]`);

    const whileSearching = released.map(key => migrateRelationKey([callers], key));
    expect(whileSearching.map(key => migrateRelationKey([callers, ...rows], key))).toEqual(rows.map(({ key }) => key));
    expect(new Set(loaded.items.map(({ definition }) => identityOf(definition))).size).toBe(2);
});
