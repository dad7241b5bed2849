import { expect, test } from 'vitest';
import { languageById } from '../languages';
import { outlineOf } from '../reading/parsed-source';
import { MAX_NESTING, MAX_SOURCE_SIZE } from './limits';

const java = languageById('java');
const nestedClasses = depth => 'class A {'.repeat(depth) + '}'.repeat(depth);

test('a text past the size limit is refused', async () => {
    await expect(outlineOf(' '.repeat(MAX_SOURCE_SIZE + 1), java)).rejects.toThrow('larger than the limit of 32 MB');
});

test('nesting is read up to the limit, and refused past it', async () => {
    expect((await outlineOf(nestedClasses(MAX_NESTING), java)).tags).toHaveLength(1);
    await expect(outlineOf(nestedClasses(MAX_NESTING + 1), java)).rejects.toThrow('nested deeper than the limit of 500 levels');
});
