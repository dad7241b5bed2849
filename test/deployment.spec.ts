import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ROOT } from './support/command';
import { test as base, expect } from './support/fixtures';
import { startNginx } from './support/nginx';
import { unusedPort } from './support/warm-browser';
import { Workbench } from './support/workbench';

const test = base.extend({
    context: async ({ browser }, use) => {
        const context = await browser.newContext({ ignoreHTTPSErrors: true });
        await use(context);
        await context.close();
    },

    /** Starts nginx, and stops what is left of it after the test. */
    startProxy: async ({ scratch }, use) => {
        const proxies = [];
        await use(async (...ports) => proxies[proxies.push(await startNginx(`${scratch}/nginx`, ...ports)) - 1]);
        await Promise.all(proxies.map(proxy => proxy.stop()));
    }
});

test('the installed package runs each subcommand, and serves behind nginx across a cut and a restart', async ({
    scratch,
    tree,
    page,
    startServer,
    startProxy
}) => {
    test.slow();
    const home = `${scratch}/home`;
    const ecb = `${home}/node_modules/.bin/ecb`;
    // Without what `npm test` has set, which points at the clone.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|FORCE_COLOR)/.test(name)));
    const run = (program, args, cwd = home) =>
        execFileSync(program, args, {
            cwd,
            env: { ...env, XDG_CACHE_HOME: `${scratch}/cache` },
            encoding: 'utf8',
            stdio: 'pipe'
        });

    await test.step('installing', () => {
        mkdirSync(home);
        writeFileSync(`${home}/package.json`, '{}');
        const [{ filename, files }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', home], ROOT));
        expect(files.map(file => file.path).filter(name => /\.(ts|tsx|c|cc|node|map)$/.test(name))).toEqual([]);
        run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${filename}`]);
        const notices = readFileSync(`${home}/node_modules/ecb/applications/browser/lib/THIRD-PARTY-NOTICES.txt`, 'utf8');
        for (const name of ['@theia/core', 'react-dom', 'tree-sitter-c', 'tm-grammars', 'jschardet', 'ssh2']) {
            expect(notices).toMatch(new RegExp(`^${name} \\d.*\nLicence: \\w`, 'm'));
        }
    });

    await test.step('the subcommands', () => {
        expect(run(ecb, ['--version'])).toMatch(/^\d+\.\d+\.\d+\n$/);
        expect(run(ecb, ['--help'])).toContain('Usage: ecb');
        expect(run(ecb, ['outline', tree.path('src/web/cart.py')])).toContain('class Cart');
        expect(run(ecb, ['tags', '-o', '-', tree.path()])).toContain('queue_push');
        run(ecb, ['index', tree.path()]);
        expect(run(ecb, ['find', '--references', 'queue_push', tree.path()])).toContain('queue.c:');
        run(ecb, ['html', tree.path(), '-o', 'site']);
        expect(existsSync(`${home}/site/src/core/queue.c.html`)).toBe(true);
    });

    const [port, backendPort] = [await unusedPort(), await unusedPort()];
    const start = () => startServer([tree.path(), '--no-open', '--port', `${backendPort}`], { command: [ecb], cwd: home });
    const server = await start();
    const proxy = await startProxy(port, backendPort);
    const ide = new Workbench(page);
    const errors = [];
    page.on('pageerror', error => errors.push(error.stack));

    await test.step('browsing under a sub-path', async () => {
        const answers = [];
        page.on('response', response => answers.push(response));
        const socket = page.waitForEvent('websocket');
        await ide.open(new URL(`https://localhost:${port}/ecb/${server.url.search}`));
        await ide.openFile('src/core/queue.c');
        await ide.expectColoured('queue_push');
        await ide.choose('Methods', 'queue_push');
        expect((await socket).url()).toContain(`wss://localhost:${port}/ecb/socket.io/`);
        expect(answers.filter(answer => answer.status() >= 400).map(answer => answer.url())).toEqual([]);
        expect(answers.find(answer => answer.url().includes('/ecb/bundle.js?v=')).headers()).toMatchObject({
            'content-encoding': 'gzip',
            'cache-control': 'private, max-age=31536000, immutable'
        });
        expect(await page.context().cookies()).toMatchObject([{ path: '/ecb', secure: true }]);
        await ide.execute('terminal:new');
        await ide.runInTerminal('echo installed', `${scratch}/typed`, 'installed\n');
    });

    const expectRecovery = async (name, outage) => {
        await ide.choose('Methods', 'queue_push');
        const restore = await outage();
        await expect(ide.statusBar).toContainText('Offline');
        await ide.press('Control+End');
        await page.keyboard.insertText(`\nvoid ${name}(void) {}`);
        tree.write(`src/core/${name}.c`, `int ${name}_made(void) {}\n`);
        await restore();
        await expect(ide.statusBar).not.toContainText('Offline');
        await expect(ide.row('Methods', name)).toBeVisible();
        await expect(ide.row('Sources', `${name}.c`)).toBeVisible();
        // The watchers are back too.
        tree.write(`src/core/${name}.h`, '');
        await expect(ide.row('Sources', `${name}.h`)).toBeVisible();
    };

    await test.step('a cut connection', () =>
        expectRecovery('cut', async () => {
            await proxy.stop();
            return () => startProxy(port, backendPort);
        }));

    await test.step('a killed server, which comes back with another token', async () => {
        await expectRecovery('killed', async () => {
            await server.stop('SIGKILL');
            return start;
        });
        await ide.execute('core.save');
        await expect.poll(() => readFileSync(tree.path('src/core/queue.c'), 'utf8')).toMatch(/void cut.*void killed/s);
        await expect(async () => {
            await ide.execute('ecb.find.tag', 'killed_made');
            await expect(ide.editor).toContainText('int killed_made', { timeout: 2000 });
        }).toPass({ timeout: 30_000 });
        await expect(() => ide.execute('emacsHabits.toggleWordCase')).toPass({ timeout: 30_000 });
        await expect(ide.editor).toContainText('int Killed_made');
    });
    expect(errors).toEqual([]);
});
