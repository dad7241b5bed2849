import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { ROOT, run, tool } from './run.mjs';
import { unlessUpToDate } from './stamp.mjs';

const STAMP = path.join(ROOT, 'node_modules', '.ecb-built');
const OUTPUTS = [
    'applications/browser/lib/backend/main.js',
    'applications/browser/lib/frontend/bundle.js',
    'applications/cli/dist/main.js',
    'applications/cli/dist/source-worker.js',
    'applications/cli/dist/site-worker.js',
    'plugins/emacs-habits/dist/extension.js',
    'resources',
    'wasm'
];
const NOT_BUILD_INPUT = /^(node_modules|lib|dist|src-gen|fixtures|gen-.*|.*\.spec\.ts)$/;

export async function build() {
    if (!OUTPUTS.every(output => existsSync(path.join(ROOT, output)))) {
        forgetBuild();
    }
    const inputs = [
        'package-lock.json',
        'tsconfig.json',
        'tsconfig.base.json',
        'README.md',
        'CONTRIBUTING.md',
        ...filesIn('docs'),
        ...filesIn('plugins'),
        ...filesIn('packages'),
        ...filesIn('applications')
    ];
    await unlessUpToDate(STAMP, inputs, async () => {
        await run('Compiling TypeScript', tool('typescript', 'tsc', '--build'), { quiet: true });
        await run('Bundling', tool('lerna', 'lerna', 'run', 'bundle'), { quiet: true });
    });
}

export function forgetBuild() {
    rmSync(STAMP, { force: true });
}

function filesIn(folder) {
    return readdirSync(path.join(ROOT, folder), { withFileTypes: true })
        .filter(entry => !NOT_BUILD_INPUT.test(entry.name))
        .flatMap(entry => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`))
        .sort();
}
