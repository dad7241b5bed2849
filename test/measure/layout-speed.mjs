import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { CHROMIUM, findProgram } from '../../scripts/lib/system-programs.mjs';
import { debianTree } from './debian-trees.mjs';
import { printTable, quantile } from './table.mjs';

/* global window, document, requestAnimationFrame */

const { BUILT_IN_LAYOUTS } = createRequire(import.meta.url)('../../packages/layout/lib/common/built-in-layouts');
const SCREENS = [
    { width: 1280, height: 720 },
    { width: 2560, height: 1440 }
];
const ROUNDS = 3;
const PAUSE_MS = 250;

/** Changes layouts around two large files and a terminal. The peer is Theia opening and closing its Explorer around the same. */
export async function layoutSpeed() {
    const config = mkdtempSync(path.join(tmpdir(), 'ecb-bench-'));
    const server = spawn(process.execPath, ['applications/cli/bin/ecb.js', debianTree('src:git'), '--no-open', '--port', '0'], {
        env: { ...process.env, THEIA_CONFIG_DIR: config },
        stdio: ['ignore', 'pipe', 'ignore']
    });
    const [url] = await once(createInterface(server.stdout), 'line');
    const browser = await chromium.launch({ executablePath: findProgram(CHROMIUM) });
    try {
        const rows = [];
        for (const viewport of SCREENS) {
            rows.push(await measureScreen(browser, url, viewport));
        }
        printTable(['Screen', 'Median', '95th percentile', 'Slowest', "Theia's side bar, median", 'Ratio'], rows);
    } finally {
        await browser.close();
        server.kill();
        await once(server, 'close');
        rmSync(config, { recursive: true });
    }
}

async function measureScreen(browser, url, viewport) {
    const page = await browser.newPage({ viewport });
    const run = async (...command) => {
        const time = await page.evaluate(timeCommand, command);
        await sleep(PAUSE_MS);
        return time;
    };
    await page.goto(url);
    await page.locator('#status-bar-ecb-layout').waitFor({ timeout: 90_000 });
    await page.locator('.theia-preload').waitFor({ state: 'detached' });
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

/** In the page: from the command until the frame after the one in which every shown window has rows. */
async function timeCommand(command) {
    const { container } = window.theia;
    const commands = container.get([...container._bindingDictionary._map.keys()].find(id => id.description === 'CommandService'));
    const nextFrame = () => new Promise(requestAnimationFrame);
    const start = performance.now();
    await commands.executeCommand(...command);
    do {
        await nextFrame();
    } while (document.querySelector('.ecb-window:not(.lm-mod-hidden):not(:has([role=treeitem]))'));
    await nextFrame();
    return performance.now() - start;
}
