import path from 'node:path';
import { ROOT } from './run.mjs';

export const ECB_SCRIPT = path.join(ROOT, 'applications', 'cli', 'bin', 'ecb.js');

/** The folder and environment that the user ran npm in. npm's own would make ECB's terminals take on this project's settings. */
export function userContext() {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$)/.test(name)));
    if (process.env.npm_lifecycle_event && env.PATH) {
        const addedByNpm = /node_modules[\\/]\.bin$|node-gyp-bin$/;
        const folders = env.PATH.split(path.delimiter);
        env.PATH = folders.slice(folders.findIndex(folder => !addedByNpm.test(folder))).join(path.delimiter);
    }
    return { cwd: process.env.INIT_CWD ?? process.cwd(), env };
}
