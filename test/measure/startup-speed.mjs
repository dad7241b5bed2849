import { chromium } from '@playwright/test';
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { npm, run } from '../../scripts/lib/run.mjs';
import { CHROMIUM, findProgram } from '../../scripts/lib/system-programs.mjs';
import { buildApplication } from '../support/application.mjs';
import replaceRealRegistry from '../support/registry.mjs';
import { ECB } from './index-runs.mjs';
import { printRatios, quantile } from './table.mjs';

/* global document, window */

const ROUNDS = 7;
/** A browser keeps a script's compiled code from its third load on. */
const LOADS = 3;
const PORT = 39_217;

/** From the start of a server to usable windows, beside a Theia that has the same Theia packages and nothing of ECB. */
export async function startupSpeed() {
    await run("Compiling stock Theia's native module", npm('rebuild', 'drivelist', '--ignore-scripts=false'), { quiet: true });
    const stockFolder = await buildApplication('stock', withoutEcb, { isStock: true });
    const products = { ecb: startEcb, stock: (tree, env) => startStock(stockFolder, tree, env) };
    await replaceRealRegistry();
    const runs = { ecb: [], stock: [] };
    for (let round = 0; round < ROUNDS; round++) {
        for (const [name, start] of Object.entries(products)) {
            runs[name].push(await measure(start, name === 'ecb'));
        }
    }
    const median = (name, read) => quantile(runs[name].map(read), 0.5);
    const row = (what, read, unit) => [what, median('ecb', read), 'Stock Theia', median('stock', read), unit];
    const unfaded = (what, load) => [
        what,
        median('ecb', each => each.loads.at(load).usable),
        'The same, without its fade',
        median('stock', each => each.loads.at(load).fadeStarts)
    ];
    printRatios([
        row('From the command to usable windows, the first time', each => each.server + each.loads[0].usable),
        row('Of that, the server', each => each.server),
        row('The page, with an empty browser cache', each => each.loads[0].usable),
        unfaded('The same', 0),
        row('The page, at the third load', each => each.loads.at(-1).usable),
        unfaded('The same', -1),
        row(
            'Sent for the first load',
            each => each.loads[0].bytes,
            bytes => `${(bytes / 1e6).toFixed(1)} MB`
        )
    ]);
}

function withoutEcb({ dependencies }) {
    // Its question about trust would wait for an answer.
    const frontend = { config: { preferences: { 'security.workspace.trust.startupPrompt': 'never' } } };
    return {
        name: 'stock',
        version: '0.0.0',
        dependencies: Object.fromEntries(Object.entries(dependencies).filter(([name]) => !name.startsWith('@ecb/'))),
        theia: { target: 'browser', frontend }
    };
}

async function startEcb(tree, env) {
    const server = spawn(process.execPath, [ECB, tree, '--no-open', '--port', `${PORT}`], {
        env,
        stdio: ['ignore', 'pipe', 'ignore']
    });
    const [url] = await once(createInterface(server.stdout), 'line');
    return { server, url };
}

async function startStock(folder, tree, env) {
    const server = fork(path.join(folder, 'lib/backend/main.js'), [tree, `--port=${PORT}`], {
        env,
        stdio: 'ignore',
        execArgv: []
    });
    await once(server, 'message');
    return { server, url: `http://localhost:${PORT}/` };
}

async function measure(start, waitsForRows) {
    const scratch = mkdtempSync(path.join(tmpdir(), 'ecb-bench-'));
    const tree = path.join(scratch, 'shop');
    cpSync('test/fixtures/shop', tree, { recursive: true });
    const env = {
        ...process.env,
        ECB_SITE_SETTINGS: path.resolve('test/support/site-settings.json'),
        THEIA_CONFIG_DIR: path.join(scratch, 'config'),
        XDG_CACHE_HOME: path.join(scratch, 'cache')
    };
    const browser = await chromium.launchPersistentContext(path.join(scratch, 'profile'), {
        executablePath: findProgram(CHROMIUM)
    });
    await browser.addInitScript(watchStart, waitsForRows);
    // The browser's own start is not measured.
    await browser.pages()[0].waitForTimeout(1500);
    const began = performance.now();
    const { server, url } = await start(tree, env);
    const result = { server: performance.now() - began, loads: [] };
    for (let load = 0; load < LOADS; load++) {
        const page = await browser.newPage();
        await page.goto(url);
        result.loads.push(await page.evaluate(() => window.started));
        await page.waitForTimeout(1500);
        await page.close();
    }
    await browser.close();
    server.kill();
    await once(server, 'exit');
    rmSync(scratch, { recursive: true, maxRetries: 5 });
    return result;
}

/** Runs in the page. Stock Theia is usable once its loading screen has gone, and ECB only when Sources has rows as well. */
function watchStart(waitsForRows) {
    const times = {};
    window.started = new Promise(resolve => {
        const timer = setInterval(() => {
            const screen = document.querySelector('.theia-preload');
            const isUncovered = !screen && document.querySelector('#theia-app-shell');
            if (isUncovered || screen?.matches('.theia-hidden')) {
                times.fadeStarts ??= performance.now();
            }
            if (isUncovered && (!waitsForRows || document.querySelector('[aria-label=Sources] [role=treeitem]'))) {
                clearInterval(timer);
                const bytes = performance.getEntriesByType('resource').reduce((sum, { transferSize }) => sum + transferSize, 0);
                resolve({ ...times, usable: performance.now(), bytes });
            }
        }, 10);
    });
}
