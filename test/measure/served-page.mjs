import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { CHROMIUM, findProgram } from '../../scripts/lib/system-programs.mjs';
import replaceRealRegistry from '../support/registry.mjs';

/* global window */

/**
 * Serves a folder in the layout `left8`, with default settings but for those given. `measure` gets a function that opens a page
 * of a given size, and the server's log. Without a `cache` folder, the server starts with no index.
 */
export async function withServer(folder, measure, settings = {}, cache = undefined) {
    const config = mkdtempSync(path.join(tmpdir(), 'ecb-bench-'));
    writeFileSync(path.join(config, 'settings.json'), JSON.stringify({ 'ecb.layout.name': 'left8', ...settings }));
    const stopRegistry = await replaceRealRegistry();
    const server = spawn(process.execPath, ['applications/cli/bin/ecb.js', folder, '--no-open', '--port', '0'], {
        env: { ...process.env, THEIA_CONFIG_DIR: config, XDG_CACHE_HOME: cache ?? path.join(config, 'cache') },
        stdio: ['ignore', 'pipe', 'pipe']
    });
    let log = '';
    server.stderr.on('data', chunk => (log += chunk));
    const [url] = await once(createInterface(server.stdout), 'line');
    const browser = await chromium.launch({ executablePath: findProgram(CHROMIUM) });
    try {
        return await measure(
            viewport => openPage(browser, url, viewport),
            () => log
        );
    } finally {
        await browser.close();
        server.kill();
        await once(server, 'close');
        stopRegistry();
        rmSync(config, { recursive: true });
    }
}

/** A row by its name, whatever its state. */
export function row(page, window, name) {
    return page.getByRole('region', { name: window }).getByRole('treeitem', { name: new RegExp(`^${name}($|,)`) });
}

/** The page gets `service(name)`, which finds one of Theia's by its symbol, and `currentEditor()`. */
async function openPage(browser, url, viewport) {
    const page = await browser.newPage({ viewport });
    await page.goto(url);
    await page.locator('#status-bar-ecb-layout').waitFor({ timeout: 90_000 });
    await page.locator('.theia-preload').waitFor({ state: 'detached' });
    await page.evaluate(() => {
        const { container } = window.theia;
        const find = isIt => container.get([...container._bindingDictionary._map.keys()].find(isIt));
        const shell = find(id => id.prototype?.getAreaFor);
        window.service = name => find(id => id.description === name);
        window.currentEditor = () => shell.getCurrentWidget('main').editor.getControl();
    });
    return page;
}
