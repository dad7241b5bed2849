import { debianTree } from './debian-trees.mjs';
import { ECB, linuxTree, measured, withScratchCache } from './index-runs.mjs';
import { printRatios } from './table.mjs';

const TREES = [
    ['libuv', () => debianTree('src:libuv1')],
    ['Sphinx', () => debianTree('src:sphinx')],
    ['Linux', linuxTree]
];

/** `ecb overview` with a complete index. Its first run counts the uses, and later runs find that ranking kept. */
export async function overviewSpeed() {
    const rows = [];
    for (const [name, folderOf] of TREES) {
        await withScratchCache(async scratch => {
            const time = (...args) => 1000 * measured(scratch, folderOf(), process.execPath, [ECB, ...args]).seconds;
            const [indexing, first, later, checking] = [time('index'), time('overview'), time('overview'), time('index')];
            rows.push([`${name}, the first overview`, first, 'Building the index', indexing]);
            rows.push([`${name}, a later overview`, later, 'Checking the index for changes', checking]);
        });
    }
    printRatios(rows);
}
