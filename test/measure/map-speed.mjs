import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { linuxTree } from './index-runs.mjs';
import { longestTasks } from './long-tasks.mjs';
import { withServer } from './served-page.mjs';
import { printRatios, quantile } from './table.mjs';

/* global window, document, requestAnimationFrame, MutationObserver */

/** The way down takes the entries with these names in turn. It ends in a file's definitions. */
const WAYS = [
    ['drivers', 'net', 'ethernet', 'intel', 'ice', 'ice_main.c'],
    ['include', 'linux'],
    ['kernel', 'bpf', 'verifier.c']
];
/** Longer than the animation of a zoom. */
const PAUSE_MS = 400;
const SETTLE_MS = 10_000;

/** The map of Linux in Chromium. It is open while the index is built, unless `ECB_BENCH_CACHE` names a cache folder that has one. */
export async function mapSpeed() {
    const measure = async openPage => {
        const page = await openPage({ width: 1920, height: 1080 });
        await page.evaluate(addStopwatch);
        const afterIndex = await page.evaluate(timeAfterIndex);
        await sleep(SETTLE_MS);
        const zooms = [];
        const longest = await longestTasks(page, () => zoomAround(page, zooms));
        await colourByHits(page);
        const withHits = await longestTasks(page, () => zoomAround(page, []));
        const limit = ["Chromium's limit for a long task", 50];
        const du = ['`du` on the tree', timeOfDu()];
        return [
            ['From a complete index to its map', afterIndex, ...du],
            [`A zoom, from the key to the picture, median of ${zooms.length}`, quantile(zooms, 0.5), ...du],
            ['The same, slowest', quantile(zooms, 1), ...du],
            ['Longest task while zooming', longest.all, ...limit],
            ['The same, coloured by 100,000 hits', withHits.all, ...limit]
        ];
    };
    printRatios(await withServer(linuxTree(), measure, {}, process.env.ECB_BENCH_CACHE));
}

/** This is how long a treemap of disk usage waits for its sizes. The first run only warms the system's cache. */
function timeOfDu() {
    spawnSync('du', ['-s', linuxTree()]);
    const start = performance.now();
    spawnSync('du', ['-s', linuxTree()]);
    return performance.now() - start;
}

/** In the page. `whenDrawn` gives the time of the first frame after the map has come to meet a condition. */
function addStopwatch() {
    window.addEventListener('keydown', ({ timeStamp }) => (window.keyAt = timeStamp), true);
    window.whenDrawn = isReady =>
        new Promise(resolve => {
            const observer = new MutationObserver(() => {
                const tree = document.querySelector('#ecb-treemap [role=tree][aria-busy=false]:has([role=treeitem])');
                if (tree && isReady(tree)) {
                    observer.disconnect();
                    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
                }
            });
            observer.observe(document.body, { childList: true, subtree: true, attributes: true, characterData: true });
        });
}

/** In the page. If the index is complete before the map is opened, the time counts from the opening. */
async function timeAfterIndex() {
    const { container } = window.theia;
    const engine = container.get(
        [...container._bindingDictionary._map.keys()].find(id => id.prototype?.stream && id.prototype.ask)
    );
    let start = performance.now();
    let wasComplete = engine.status.isComplete;
    engine.onDidChange(({ isComplete }) => {
        start = isComplete && !wasComplete ? performance.now() : start;
        wasComplete = isComplete;
    });
    const status = () => document.querySelector('#ecb-treemap [role=status]').textContent;
    const drawn = window.whenDrawn(() => !status().includes('incomplete'));
    await window.service('CommandService').executeCommand('ecb.map.treemap');
    return (await drawn) - start;
}

async function colourByHits(page) {
    const map = page.getByRole('region', { name: 'Map' });
    await map.getByLabel('Colour by').selectOption('Search hits');
    await page.evaluate(() => void window.service('CommandService').executeCommand('ecb.find.referencesByName', 'NULL'));
    await map.getByRole('status').filter({ hasText: 'limit of 100,000' }).waitFor({ timeout: 60_000 });
}

async function zoomAround(page, times) {
    const tree = page.getByRole('region', { name: 'Map' }).getByRole('tree');
    const zoom = async key => {
        const watched = await tree.evaluateHandle(({ ariaLabel }) => ({
            drawn: window.whenDrawn(now => now.ariaLabel !== ariaLabel)
        }));
        await page.keyboard.press(key);
        times.push(await watched.evaluate(async ({ drawn }) => (await drawn) - window.keyAt));
        await sleep(PAUSE_MS);
    };
    await tree.focus();
    for (const way of WAYS) {
        for (const name of way) {
            const index = await tree.evaluate(
                (node, start) => node.querySelector(`[aria-label^="${start}"]`).dataset.index,
                `${name},`
            );
            for (const key of ['Home', ...Array(Number(index)).fill('PageDown')]) {
                await page.keyboard.press(key);
            }
            await zoom('+');
        }
        for (let level = 0; level < way.length; level++) {
            await zoom('-');
        }
    }
}
