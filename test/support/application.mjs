import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { ROOT, tool } from '../../scripts/lib/run.mjs';

const BROWSER = path.join(ROOT, 'applications', 'browser');

/** Builds a changed copy of the browser application, and gives its folder. A stock one is bundled as Theia alone would. */
export async function buildApplication(name, changeManifest, { isStock = false } = {}) {
    // Inside the clone, whose packages and grammars it finds above itself.
    const folder = path.join(ROOT, 'node_modules', '.cache', 'ecb', name);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const manifest = JSON.parse(readFileSync(path.join(BROWSER, 'package.json'), 'utf8'));
    writeFileSync(path.join(folder, 'package.json'), JSON.stringify(changeManifest(manifest)));
    if (!isStock) {
        cpSync(path.join(BROWSER, 'esbuild.mjs'), path.join(folder, 'esbuild.mjs'));
    }
    const [program, ...args] = tool('@theia/cli', 'theia', 'build', '--mode', 'production');
    await promisify(execFile)(program, args, { cwd: folder });
    return folder;
}
