import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { promisify } from 'node:util';
import { DESKTOP_FOLDER, stageDesktop } from '../scripts/lib/desktop.mjs';
import { ROOT } from './support/command';
import { expect, test } from './support/fixtures';

const TOKEN_NAME = 'THEIA_ELECTRON_TOKEN';
const read = file => readFileSync(`${ROOT}/applications/${file}`, 'utf8');
const extensionsOf = application =>
    JSON.parse(/extensionInfo = (.*?]);/s.exec(read(`${application}/src-gen/backend/main.js`))[1]);

test('the desktop application bundles with the same extensions, and its backend wants the token', async ({ scratch }) => {
    test.slow();
    await promisify(execFile)(process.execPath, ['bundle.mjs'], { cwd: DESKTOP_FOLDER });
    expect(extensionsOf('electron')).toEqual(extensionsOf('browser'));
    const configOf = application => JSON.parse(read(`${application}/package.json`)).theia;
    expect(configOf('electron')).toMatchObject({ ...configOf('browser'), target: 'electron' });

    const app = stageDesktop(`${scratch}/app`);
    const scripts = readdirSync(`${ROOT}/applications/browser/lib/backend`).map(name => `lib/backend/${name}`);
    const others = [
        'main.js',
        'icon.png',
        'lib/backend/electron-main.js',
        'lib/frontend/preload.js',
        'lib/frontend/grammars/source.c.json'
    ];
    const data = ['wasm/tree-sitter-c.wasm', 'resources/onig.wasm', 'plugins/emacs-habits/dist/extension.js'];
    expect([...scripts, ...others, ...data].filter(name => !existsSync(`${app}/${name}`))).toEqual([]);

    // As Electron's main process starts it, but under Node.
    symlinkSync(`${ROOT}/node_modules`, `${app}/node_modules`);
    const token = JSON.stringify({ value: 'secret' });
    const start = env =>
        fork(`${app}/lib/backend/main.js`, ['--port=0'], {
            env: { ...process.env, THEIA_ELECTRON_VERSION: '42.3.0', THEIA_CONFIG_DIR: `${scratch}/config`, ...env },
            stdio: 'ignore',
            execArgv: []
        });
    expect(await once(start({}), 'exit')).toEqual([1, null]);
    const backend = start({ [TOKEN_NAME]: token });
    try {
        const [{ port, address }] = await once(backend, 'message');
        const statusOf = async (path, headers = {}) => (await fetch(`http://localhost:${port}${path}`, { headers })).status;
        const cookie = `${TOKEN_NAME}=${encodeURIComponent(token)}`;
        expect(address).toMatch(/^(127\.0\.0\.1|::1)$/);
        for (const path of [`/files/?uri=file://${app}/main.js`, '/socket.io/?EIO=4&transport=polling']) {
            expect([await statusOf(path), await statusOf(path, { cookie })]).toEqual([403, 200]);
        }
    } finally {
        backend.kill();
        await once(backend, 'exit');
    }
});
