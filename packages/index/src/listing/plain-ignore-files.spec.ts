import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listFolder } from './source-walker';

const KERNEL = {
    'linux/.gitignore': '.*\r\n*.o\r\n/*\r\n!/debian/\r\n',
    'linux/main.c': '',
    'linux/main.o': '',
    'linux/debian/rules': '',
    'linux/mm/slab.c': '',
    'linux/mm/slab.o': ''
};

test.each([
    ['as the folder', 'linux', {}, [], 'debian/rules main.c mm/slab.c'],
    ['as a subfolder', '', {}, [], 'linux/debian/rules linux/main.c linux/mm/slab.c'],
    ['without an excluded part', '', {}, ['mm/'], 'linux/debian/rules linux/main.c'],
    ['not if the folder ignores it', '', { '.ignore': 'linux/' }, [], '.ignore'],
    ['not in a repository', '', { '.git/HEAD': '' }, [], 'linux/debian/rules']
])('a tree that ignores all of itself is walked %s', async (_, start, more, excludes, expected) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'ecb-walk-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, text] of Object.entries({ ...KERNEL, ...more })) {
        mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
        writeFileSync(path.join(folder, name), text);
    }
    expect((await listFolder(path.join(folder, start), excludes)).files.join(' ')).toBe(expected);
});
