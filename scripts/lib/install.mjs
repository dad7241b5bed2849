import { existsSync } from 'node:fs';
import path from 'node:path';
import { fail, npm, ROOT, run, tool } from './run.mjs';
import { unlessUpToDate } from './stamp.mjs';

const MODULES = path.join(ROOT, 'node_modules');

export async function install() {
    if (parseInt(process.versions.node) < 20) {
        fail(`Node 20 or later is needed, and this is ${process.version}.`);
    }
    await unlessUpToDate(path.join(MODULES, '.ecb-installed'), ['package-lock.json'], async () => {
        const command = existsSync(MODULES) ? ['install', '--no-save'] : ['ci'];
        const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--global=false'];
        await run('Installing dependencies (a few minutes, the first time)', npm(...command, ...flags), { quiet: true });
        // `theia-patch` does the same, but reports success when a patch fails.
        const patches = path.join('node_modules', '@theia', 'cli', 'patches');
        await run("Applying Theia's patches", tool('patch-package', 'patch-package', '--error-on-fail', '--patch-dir', patches), {
            quiet: true
        });
    });
}
