import { closeSync, mkdirSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { debianTree } from './debian-trees.mjs';
import { row, withServer } from './served-page.mjs';
import { count, printRatios, quantile } from './table.mjs';

/* global document, requestAnimationFrame, MutationObserver */

const SIZES = [50_000, 500_000];
const ROUNDS = 7;
const VIEWPORT = { width: 1400, height: 1100 };
const STEMS = ['sched', 'Inode', 'net_dev', 'page-alloc', 'DMA', 'timer', 'xattr'];
const SETTLE_MS = 3000;
/** By then the tree is watched, and the garbage of the start is collected. */
const BEFORE_IDLE_MS = 60_000;
const INDEXING = /Looking for changes|Indexing/;
const IDLE_MS = 30_000;
const TICKS_PER_SECOND = 100;

/** Large directories and the Linux tree, in Chromium. */
export async function filesSpeed() {
    const [small, large] = await largeDirectories();
    const [linux, tiny] = await openings();
    printRatios([
        [`${count(SIZES[0])} files, click to first rows`, small.click, 'a bare `readdir`', small.readdir],
        [`${count(SIZES[1])} files`, large.click, `${count(SIZES[0])} files`, small.click],
        ['Linux tree, start to a chosen directory', linux.time, 'a tiny tree', tiny.time],
        ['Linux tree, idle, share of one core', linux.idle, 'a tiny tree', tiny.idle, share => `${(100 * share).toFixed(1)} %`]
    ]);
    console.log(`\nWatcher errors on the Linux tree: ${linux.errors}`);
}

async function largeDirectories() {
    const folder = mkdtempSync(path.join(tmpdir(), 'ecb-files-'));
    try {
        for (const size of SIZES) {
            mkdirSync(path.join(folder, `${size}`));
            for (let index = 0; index < size; index++) {
                closeSync(
                    openSync(path.join(folder, `${size}`, `${STEMS[index % STEMS.length]}${index}.${'ch'[index % 2]}`), 'w')
                );
            }
        }
        return await withServer(folder, async openPage => {
            const results = SIZES.map(() => ({ click: [], readdir: [] }));
            for (let round = 0; round < ROUNDS; round++) {
                for (const [index, size] of SIZES.entries()) {
                    // A new page has nothing in its cache.
                    const page = await openPage(VIEWPORT);
                    await sleep(SETTLE_MS);
                    const start = performance.now();
                    readdirSync(path.join(folder, `${size}`));
                    results[index].readdir.push(performance.now() - start);
                    const [time] = await Promise.all([
                        page.evaluate(timeToFirstRow, 'DMA4.c'),
                        row(page, 'Directories', `${size}`).click()
                    ]);
                    results[index].click.push(time);
                    await page.close();
                }
            }
            return results.map(({ click, readdir }) => ({ click: quantile(click, 0.5), readdir: quantile(readdir, 0.5) }));
        });
    } finally {
        rmSync(folder, { recursive: true });
    }
}

/** In the page: from the next click to the frame that has the name in the first row of Sources. */
function timeToFirstRow(name) {
    const sources = document.querySelector('[role=region][aria-label=Sources]');
    let start;
    document.addEventListener('click', event => (start = event.timeStamp), { capture: true, once: true });
    return new Promise(resolve => {
        new MutationObserver(() => {
            if (sources.querySelector('[role=treeitem]')?.ariaLabel === name) {
                requestAnimationFrame(() => resolve(performance.now() - start));
            }
        }).observe(sources, { childList: true, subtree: true });
    });
}

async function openings() {
    const trees = [
        { folder: path.join(debianTree('linux-source-6.1'), 'linux-source-6.1'), directory: 'block', file: 'bio.c' },
        { folder: 'test/fixtures/shop', directory: 'docs', file: 'notes.unknown' }
    ];
    const results = trees.map(() => ({ times: [], errors: 0 }));
    for (let round = 0; round < ROUNDS; round++) {
        for (const [index, { folder, directory, file }] of trees.entries()) {
            const result = results[index];
            const start = performance.now();
            await withServer(folder, async (openPage, log) => {
                const page = await openPage(VIEWPORT);
                await row(page, 'Directories', directory).click();
                await row(page, 'Sources', file).waitFor();
                result.times.push(performance.now() - start);
                if (round === 0) {
                    await sleep(BEFORE_IDLE_MS);
                    await page.locator('#theia-statusBar', { hasText: INDEXING }).waitFor({ state: 'detached', timeout: 0 });
                    await sleep(SETTLE_MS);
                    const before = ticksBelow(process.pid);
                    await sleep(IDLE_MS);
                    result.idle = (ticksBelow(process.pid) - before) / TICKS_PER_SECOND / (IDLE_MS / 1000);
                }
                const shown = await page.locator('.theia-notification-message').allTextContents();
                result.errors += [...log().split('\n'), ...shown].filter(text => /watch|inotify|ENOSPC/i.test(text)).length;
            });
        }
    }
    return results.map(({ times, ...rest }) => ({ time: quantile(times, 0.5), ...rest }));
}

/** The CPU time of all that a process has started: here the server and the browser. It needs Linux. */
function ticksBelow(root) {
    const processes = readdirSync('/proc').flatMap(pid => {
        try {
            const fields = readFileSync(`/proc/${Number(pid)}/stat`, 'utf8')
                .replace(/^.*\) /s, '')
                .split(' ');
            return { pid: Number(pid), parent: Number(fields[1]), ticks: Number(fields[11]) + Number(fields[12]) };
        } catch {
            return [];
        }
    });
    const below = pid =>
        processes.filter(({ parent }) => parent === pid).reduce((sum, child) => sum + child.ticks + below(child.pid), 0);
    return below(root);
}
