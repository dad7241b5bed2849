import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CTAGS, findProgram } from '../../scripts/lib/system-programs.mjs';
import { debianTree } from './debian-trees.mjs';
import { TYPED, VERIFIER } from './keystroke-speed.mjs';
import { longestTasks } from './long-tasks.mjs';
import { row, withServer } from './served-page.mjs';
import { printRatios, quantile } from './table.mjs';

/* global window, document, requestAnimationFrame, MutationObserver */

const COPIES = 7;
const GENERATED_TAGS = 100_000;
const HIGHLIGHT_DELAY_MS = 25;
const KEY_PAUSES_MS = [40, 40, 350];
/** Only ECB's work after an edit passes through these: taking in tags, making rows, laying them out, and making breadcrumbs. */
const OUR_METHODS = ['onpacket', 'catchUp', 'isAt', 'createSiblings'];
/** Until the editor has coloured a file. */
const SETTLE_MS = 15_000;

/** Methods in Chromium, on the kernel's BPF verifier and on a generated file. */
export async function methodsSpeed() {
    const folder = mkdtempSync(path.join(tmpdir(), 'ecb-methods-'));
    const names = Array.from({ length: COPIES }, (_, index) => `verifier${index}.c`);
    for (const name of [...names, 'verifier.txt']) {
        copyFileSync(path.join(debianTree('linux-source-6.1'), VERIFIER), path.join(folder, name));
    }
    const lines = Array.from({ length: GENERATED_TAGS }, (_, index) => `int generated_${index}(int a) { return a; }\n`);
    writeFileSync(path.join(folder, 'generated.c'), lines.join(''));
    try {
        const rows = await withServer(folder, async openPage => {
            const page = await openPage({ width: 1400, height: 1100 });
            return [
                ...(await filling(page, names, ctagsTime(path.join(folder, names[0])))),
                ...(await highlighting(page)),
                ...(await typing(page)),
                ...(await generated(page))
            ];
        });
        printRatios(rows);
    } finally {
        rmSync(folder, { recursive: true });
    }
}

const run = (page, ...command) => page.evaluate(args => window.service('CommandService').executeCommand(...args), command);
const open = (page, name) => row(page, 'Sources', name).click();

function ctagsTime(file) {
    const times = Array.from({ length: COPIES }, () => {
        const start = performance.now();
        execFileSync(findProgram(CTAGS), ['-f', '-', file]);
        return performance.now() - start;
    });
    return quantile(times, 0.5);
}

async function filling(page, names, peer) {
    const times = [];
    for (const name of names) {
        if (name !== names[0]) {
            await run(page, 'core.close.all.main.tabs');
        }
        await sleep(2000);
        times.push((await Promise.all([page.evaluate(timeFilling), open(page, name)]))[0]);
    }
    return [
        ['Filled, first file after the start', times[0], 'Universal Ctags', peer],
        ['Filled, slowest later file', quantile(times.slice(1), 1), 'Universal Ctags', peer]
    ];
}

/** In the page: from the editor's first line of text to the first row. */
function timeFilling() {
    let textAt;
    return new Promise(resolve => {
        const observer = new MutationObserver(() => {
            textAt ??= document.querySelector('#theia-main-content-panel .view-line span') ? performance.now() : undefined;
            if (textAt && document.querySelector('#ecb-methods [role=treeitem]')) {
                observer.disconnect();
                resolve(performance.now() - textAt);
            }
        });
        observer.observe(document.body, { childList: true, subtree: true });
    });
}

async function highlighting(page) {
    await sleep(SETTLE_MS);
    const rows = [];
    for (const [move, scrolls] of Object.entries({ 'a move within the view': false, 'a far jump': true })) {
        const times = [];
        for (let step = 1; step <= 40; step++) {
            times.push(await page.evaluate(timeHighlight, { near: 500 + ((step * 5381) % 13_000), scrolls }));
            await sleep(300);
        }
        for (const [name, share] of Object.entries({ median: 0.5, slowest: 1 })) {
            const [ours, theirs] = [0, 1].map(column =>
                quantile(
                    times.map(pair => pair[column]),
                    share
                )
            );
            rows.push([
                `Highlight after its delay, ${move}, ${name} of 40`,
                ours - HIGHLIGHT_DELAY_MS,
                "The editor's frame",
                theirs
            ]);
        }
    }
    return rows;
}

/** In the page: from a move into a function until the frame in which its row is in view, and until the editor's frame. */
async function timeHighlight({ near, scrolls }) {
    const editor = window.currentEditor();
    const brace = editor.getModel().findNextMatch('^\\{$', { lineNumber: near, column: 1 }, true, true, null, false);
    if (!scrolls) {
        editor.revealLineInCenter(brace.range.startLineNumber, 1);
        await new Promise(resolve => setTimeout(resolve, 300));
    }
    const afterFrame = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    const tree = document.querySelector('#ecb-methods [role=tree]');
    const selected = () => tree.querySelector('[aria-selected=true]');
    const before = selected()?.ariaLabel;
    const start = performance.now();
    const highlighted = new Promise(resolve => {
        const observer = new MutationObserver(
            () => selected() && selected().ariaLabel !== before && resolve(observer.disconnect())
        );
        observer.observe(tree, { subtree: true, childList: true, attributes: true });
    });
    editor.setPosition(brace.range.getStartPosition());
    editor.revealLineInCenter(brace.range.startLineNumber, 1);
    const [ours, theirs] = await Promise.all(
        [highlighted.then(afterFrame), afterFrame()].map(done => done.then(() => performance.now() - start))
    );
    const [box, frame] = [selected(), tree].map(element => element.getBoundingClientRect());
    if (box.top < frame.top || box.bottom > frame.bottom + 1) {
        throw new Error('The highlighted row is out of view.');
    }
    return [ours, theirs];
}

const longestTask = async (page, action) => (await longestTasks(page, action)).all;

/** The pauses let the outline be made anew after every third key. */
async function typing(page) {
    const type = async () => {
        await page.evaluate(() => {
            const editor = window.currentEditor();
            const end = editor.getModel().findNextMatch('^\\}$', { lineNumber: 7000, column: 1 }, true, true, null, false);
            editor.setPosition({ lineNumber: end.range.endLineNumber + 1, column: 1 });
            editor.revealLineInCenter(end.range.endLineNumber, 1);
            editor.updateOptions({ autoClosingBrackets: 'never', autoClosingQuotes: 'never', acceptSuggestionOnEnter: 'off' });
            editor.focus();
        });
        await sleep(2000);
        return longestTasks(
            page,
            async () => {
                for (const [index, key] of [...TYPED.replaceAll('\t', '')].entries()) {
                    await page.keyboard.type(key);
                    await sleep(KEY_PAUSES_MS[index % KEY_PAUSES_MS.length]);
                }
            },
            OUR_METHODS
        );
    };
    const ours = await type();
    await page.getByRole('treeitem', { name: 'typed_here' }).waitFor();
    await run(page, 'workbench.action.files.revert');
    await page.evaluate(() => window.service('PreferenceService').set('ecb.fallback.ctags', false, 1));
    await open(page, 'verifier.txt');
    await page.getByText('No outline for verifier.txt').waitFor();
    const theirs = await type();
    await run(page, 'workbench.action.files.revert');
    return [
        ["Typing, ECB's longest task", ours.within, 'Any task, as plain text', theirs.all],
        ['Typing, longest task of all', ours.all, 'Any task, as plain text', theirs.all]
    ];
}

async function generated(page) {
    const methods = page.getByRole('region', { name: 'Methods' });
    const rowOf = name => methods.getByRole('treeitem', { name: `${name}(` }).waitFor();
    const scroll = locator =>
        longestTask(page, async () => {
            await locator.hover();
            for (let step = 0; step < 100; step++) {
                await page.mouse.wheel(0, step % 2 ? 120 : 20_000);
                await sleep(30);
            }
        });
    await run(page, 'core.close.all.main.tabs');
    const opening = await longestTask(page, () => open(page, 'generated.c').then(() => rowOf('generated_0')));
    await sleep(2 * SETTLE_MS);
    const peer = ['Scrolling the editor', await scroll(page.locator('#theia-main-content-panel .monaco-editor'))];
    const scrolling = await scroll(methods);
    const filtering = await longestTask(page, async () => {
        await run(page, 'ecb.methods.filter.regexp', '77$');
        await rowOf('generated_177');
        await run(page, 'ecb.methods.filter.invert');
        await rowOf('generated_1');
        await run(page, 'ecb.methods.filter.dropAll');
        await run(page, 'ecb.goto.methods');
        await page.keyboard.type('generated_9876', { delay: 100 });
        await rowOf('generated_9876');
    });
    return [
        ['100,000 tags: opening, longest task', opening, ...peer],
        ['100,000 tags: scrolling, longest task', scrolling, ...peer],
        ['100,000 tags: filtering and type to find, longest task', filtering, ...peer]
    ];
}
