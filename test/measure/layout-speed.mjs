import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { debianTree } from './debian-trees.mjs';
import { withServer } from './served-page.mjs';
import { printTable, quantile } from './table.mjs';

/* global window, document, requestAnimationFrame */

const { BUILT_IN_LAYOUTS } = createRequire(import.meta.url)('../../packages/layout/lib/common/model/built-in-layouts');
const SCREENS = [
    { width: 1280, height: 720 },
    { width: 2560, height: 1440 }
];
const ROUNDS = 3;
const PAUSE_MS = 250;

/** Changes layouts around two large files and a terminal. The peer is Theia opening and closing its Explorer around the same. */
export async function layoutSpeed() {
    const rows = [];
    // The server remembers the open editors and the layout, so each screen gets a new one.
    for (const viewport of SCREENS) {
        rows.push(await withServer(debianTree('src:git'), async openPage => measureScreen(await openPage(viewport), viewport)));
    }
    printTable(['Screen', 'Median', '95th percentile', 'Slowest', "Theia's side bar, median", 'Ratio'], rows);
}

async function measureScreen(page, viewport) {
    const run = async (...command) => {
        const time = await page.evaluate(timeCommand, command);
        await sleep(PAUSE_MS);
        return time;
    };
    await openFile(page, 'diff.c');
    await run('workbench.action.splitEditorRight');
    await openFile(page, 'sequencer.c');
    await run('ecb.shell.open');
    // Until the editors have coloured their files.
    await sleep(10_000);

    const ours = [];
    for (const { name } of Array(ROUNDS).fill(BUILT_IN_LAYOUTS).flat()) {
        ours.push(await run('ecb.layout.change', name));
    }
    await run('ecb.layout.change', 'left8');
    await run('ecb.deactivate');
    const theirs = [];
    while (theirs.length < ours.length) {
        theirs.push(await run('core.toggle.left.panel'));
    }
    await page.close();
    const times = [quantile(ours, 0.5), quantile(ours, 0.95), quantile(ours, 1), quantile(theirs, 0.5)];
    return [
        `${viewport.width}x${viewport.height}`,
        ...times.map(time => `${time.toFixed(0)} ms`),
        (times[0] / times[3]).toFixed(2)
    ];
}

async function openFile(page, name) {
    await page.keyboard.press('Control+p');
    await page.locator('.quick-input-widget input[type=text]').fill(name);
    await page.locator('.quick-input-list').getByText(name, { exact: true }).first().click();
    await page.getByRole('region', { name: 'Methods' }).getByText(name, { exact: true }).waitFor();
}

/** In the page: from the command until the frame after the one in which every shown window has rows. Symboldef never has any. */
async function timeCommand(command) {
    const commands = window.service('CommandService');
    const nextFrame = () => new Promise(requestAnimationFrame);
    const start = performance.now();
    await commands.executeCommand(...command);
    do {
        await nextFrame();
    } while (document.querySelector('.ecb-window:not(.lm-mod-hidden):not([aria-label=Symboldef], :has([role=treeitem]))'));
    await nextFrame();
    return performance.now() - start;
}
