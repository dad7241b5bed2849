import '@theia/core/shared/reflect-metadata';
import { FILE_HAS_CHANGED, versionOfBytes } from '@ecb/core/lib/common/file-version';
// The provider uses Theia's constant enums, which only the TypeScript compiler can resolve.
import { ReplacingDiskProvider } from '@ecb/workbench/lib/node/saving/replacing-disk-provider';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchHome } from '../../../../../test/support/scratch-git';
import { sendInParts } from '../../common/parts';

const LARGE = '// a line of a large file\r\n'.repeat(230_000);

/** Saves 6 MB over a file that holds `old`, and calls `meanwhile` between the two parts. */
function saveLarge(meanwhile) {
    const home = scratchHome();
    home.write({ 'a.txt': 'old' });
    const provider = new ReplacingDiskProvider();
    const options = { create: true, overwrite: true, expected: versionOfBytes(Buffer.from('old')) };
    const text = () => readFileSync(home.at('a.txt'), 'utf8');
    const saved = sendInParts(Buffer.from(LARGE), async (piece, part) => {
        if (part.offset > 0) {
            meanwhile({ ...home, text });
        }
        await provider.writeFile(FileUri.create(home.at('a.txt')), piece, { ...options, part });
    });
    return { saved, text };
}

test('a file that arrives in parts is written whole, and only after the last part', async () => {
    const between = [];
    const { saved, text } = saveLarge(file => between.push(file.text()));
    await saved;
    expect([between, text() === LARGE]).toEqual([['old'], true]);
});

test('a change from outside between two parts is not overwritten', async () => {
    const { saved, text } = saveLarge(({ write }) => write({ 'a.txt': 'new' }));
    await expect(saved).rejects.toThrow(FILE_HAS_CHANGED);
    expect(text()).toBe('new');
});
