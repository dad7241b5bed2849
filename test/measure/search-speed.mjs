import { rgPath } from '@vscode/ripgrep';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { linuxTree } from './index-runs.mjs';
import { longestTasks } from './long-tasks.mjs';
import { row, withServer } from './served-page.mjs';
import { printRatios, quantile } from './table.mjs';

/* global window, document, requestAnimationFrame, scheduler, MutationObserver */

const TYPED = ['struct bpf_reg', 'verbose_linfo', 'mark_chain', 'EINVAL', 'sanitize_ptr'];
const KEY_PAUSE_MS = 150;
const COMMON_WORDS = ['struct', 'return', 'static', 'include', 'unsigned'];
const RARE_WORDS = ['kmemleak_erase', 'bpf_verifier_vlog', 'sched_core_share_pid', 'EXT4_IOC_SWAP_BOOT', 'tcp_rack_mark_lost'];
const ROUNDS = 3;
/** Until the editor has coloured a file, or Theia watches the whole tree. */
const SETTLE_MS = 15_000;

/** Searches of Linux in Chromium. Indexing is off, since it would share the cores at first. */
export async function searchSpeed() {
    const measure = async openPage => {
        const page = await openPage({ width: 1400, height: 1100 });
        await page.evaluate(addStopwatch);
        await Promise.all([sleep(SETTLE_MS), ripgrep(RARE_WORDS[0])]);
        return [...(await commonWords(page)), ...(await rareWords(page)), ...(await keystrokes(page))];
    };
    printRatios(await withServer(linuxTree(), measure, { 'ecb.index.enabled': false }));
}

/** In the page. `sinceKey` ends a measurement with the next frame, once the main thread has drawn that. */
function addStopwatch() {
    let keyAt;
    window.addEventListener('keydown', ({ timeStamp }) => (keyAt = timeStamp), true);
    window.sinceKey = () =>
        new Promise(resolve =>
            requestAnimationFrame(() =>
                scheduler.postTask(() => resolve(performance.now() - keyAt), { priority: 'user-blocking' })
            )
        );
    window.whenShown = (selector, pattern) =>
        new Promise(resolve => {
            const observer = new MutationObserver(() => {
                if (new RegExp(pattern).test(document.querySelector(selector)?.textContent ?? '')) {
                    observer.disconnect();
                    resolve(window.sinceKey());
                }
            });
            observer.observe(document.body, { childList: true, subtree: true, characterData: true });
        });
}

/** Presses a key, and gives the time until the promise that `watch` has made in the page before. */
async function timeKey(page, key, watch, argument) {
    const watched = await page.evaluateHandle(watch, argument);
    await page.keyboard.press(key);
    return watched.evaluate(({ time }) => time);
}

async function typeIntoBar(page, keys, text) {
    for (const key of ['Control+;', ...keys]) {
        await page.keyboard.press(key);
    }
    await page.locator('.ecb-search-bar input').waitFor();
    await page.keyboard.type(text, { delay: KEY_PAUSE_MS });
}

/** ECB's own copy, with no flags. Gives the times of its first output and of its end. */
async function ripgrep(word) {
    const start = performance.now();
    const child = spawn(rgPath, [word, '.'], { cwd: linuxTree(), stdio: ['ignore', 'pipe', 'ignore'] });
    const first = once(child.stdout, 'data').then(() => performance.now() - start);
    await once(child, 'close');
    return { first: await first, end: performance.now() - start };
}

const shown = ([selector, pattern]) => ({ time: window.whenShown(selector, pattern) });
const summaryOf = page => page.locator('#ecb-results .ecb-tree-summary');

async function commonWords(page) {
    const [ours, theirs] = [[], []];
    for (const word of COMMON_WORDS) {
        theirs.push((await ripgrep(word)).first);
        await typeIntoBar(page, 'if', word);
        ours.push(await timeKey(page, 'Enter', shown, ['#ecb-results .ecb-result-match', `^${word}$`]));
        await summaryOf(page).filter({ hasText: 'limit of 100,000' }).waitFor({ timeout: 120_000 });
    }
    await typeIntoBar(page, 'if', 'define');
    let end;
    const filling = await longestTasks(page, async () => {
        end = await timeKey(page, 'Enter', shown, ['#ecb-results .ecb-tree-summary', 'define.*limit of 100,000']);
    });
    const moving = await longestTasks(page, async () => {
        for (const key of ['End', 'PageUp', 'PageUp', 'Home', 'PageDown', 'PageDown']) {
            await page.keyboard.press(key, { delay: KEY_PAUSE_MS });
        }
    });
    const first = ["ripgrep's first line", quantile(theirs, 0.5)];
    const limit = ["Chromium's limit for a long task", 50];
    return [
        [`A common word, first row, median of ${ours.length}`, quantile(ours, 0.5), ...first],
        ['The same, slowest', quantile(ours, 1), ...first],
        ['A common word, 100,000 rows', end, 'ripgrep, all lines', (await ripgrep('define')).end],
        ['Longest task meanwhile', filling.all, ...limit],
        ['Longest task in paging through them', moving.all, ...limit]
    ];
}

async function rareWords(page) {
    const [ours, theirs] = [[], []];
    for (const word of Array(ROUNDS).fill(RARE_WORDS).flat()) {
        theirs.push((await ripgrep(word)).end);
        await typeIntoBar(page, 'if', word);
        ours.push(await timeKey(page, 'Enter', shown, ['#ecb-results .ecb-tree-summary', `${word}.* files?\\.$`]));
        await sleep(500);
    }
    return [[`A rare word, done, median of ${ours.length}`, quantile(ours, 0.5), 'ripgrep', quantile(theirs, 0.5)]];
}

/** In the page: until the current match is what is typed. */
function marked() {
    const editor = window.currentEditor();
    const model = editor.getModel();
    return {
        time: new Promise(resolve => {
            const listener = model.onDidChangeDecorations(() => {
                const inView = editor.getDecorationsInRange(editor.getVisibleRanges()[0]);
                const match = inView.find(({ options }) => options.className === 'ecb-current-match');
                const typed = document.querySelector('.ecb-search-bar input').value;
                if (match && model.getValueInRange(match.range).toLowerCase() === typed.toLowerCase()) {
                    listener.dispose();
                    resolve(window.sinceKey());
                }
            });
        })
    };
}

/** In the page. */
function cursorMoved() {
    return { time: new Promise(resolve => window.currentEditor().onDidChangeCursorPosition(resolve)).then(window.sinceKey) };
}

/** The peers are the frames after the editor's own keys. Most of a key that scrolls is Monaco drawing a new page. */
async function keystrokes(page) {
    await row(page, 'Directories', 'kernel').click();
    await row(page, 'Directories', 'bpf').click();
    await page.getByRole('region', { name: 'Sources' }).getByRole('tree').press('End');
    await row(page, 'Sources', 'verifier.c').click();
    await sleep(SETTLE_MS);
    const timeKeys = async (keys, watch) => {
        const times = [];
        for (const key of keys) {
            const top = await page.evaluate(() => window.currentEditor().getScrollTop());
            await sleep(KEY_PAUSE_MS);
            const time = await timeKey(page, key, watch);
            times.push({ time, scrolls: top !== (await page.evaluate(() => window.currentEditor().getScrollTop())) });
        }
        return times;
    };
    const typed = async keys => {
        const times = [];
        for (const text of TYPED) {
            await typeIntoBar(page, keys, '');
            times.push(...(await timeKeys(text, marked)));
            await page.keyboard.press('Escape');
        }
        return times;
    };
    const [plain, regexp] = [await typed('is'), await typed(['i', 'Shift+S'])];
    const [arrows, pages] = [
        await timeKeys(Array(40).fill('ArrowDown'), cursorMoved),
        await timeKeys(Array(20).fill('PageDown'), cursorMoved)
    ];
    const at = (share, times) =>
        quantile(
            times.map(({ time }) => time),
            share
        );
    const [jumps, stays] = [true, false].map(scrolls => plain.filter(key => key.scrolls === scrolls));
    return [
        [`A key of incremental search, median of ${plain.length}`, at(0.5, plain), 'The key Down', at(0.5, arrows)],
        [`The ${stays.length} that do not scroll, 95th percentile`, at(0.95, stays), 'The key Down', at(0.95, arrows)],
        [`The ${jumps.length} that scroll, median`, at(0.5, jumps), 'Page Down', at(0.5, pages)],
        ['A key of a regexp, median', at(0.5, regexp), 'The key Down', at(0.5, arrows)]
    ];
}
