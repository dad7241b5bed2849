import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from './build.mjs';
import { install } from './install.mjs';
import { ROOT, run } from './run.mjs';

export const DESKTOP_FOLDER = path.join(ROOT, 'applications', 'electron');

export async function buildDesktop() {
    await install();
    await build();
    await run('Bundling the desktop application', [process.execPath, 'bundle.mjs'], { cwd: DESKTOP_FOLDER, quiet: true });
}

/** Gathers all that the application reads into one folder, with a manifest that names only what cannot be bundled. */
export function stageDesktop(folder) {
    const manifestIn = (...parts) => JSON.parse(readFileSync(path.join(...parts, 'package.json'), 'utf8'));
    const { name, version, description, license, dependencies } = manifestIn(ROOT);
    const { productName, main } = manifestIn(DESKTOP_FOLDER);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const copy = (from, names) =>
        names.forEach(each => cpSync(path.join(from, each), path.join(folder, each), { recursive: true }));
    copy(DESKTOP_FOLDER, ['lib', main, 'icon.png']);
    copy(ROOT, ['plugins', 'resources', 'wasm', 'LICENSE']);
    const keymap = { 'native-keymap': manifestIn(ROOT, 'node_modules', 'native-keymap').version };
    const manifest = {
        name: `${name}-desktop`,
        productName,
        version,
        description,
        license,
        main,
        dependencies: { ...dependencies, ...keymap }
    };
    writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, undefined, 4));
    return folder;
}
