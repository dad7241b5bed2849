// Makes installers of the desktop application for this platform. The arguments go to electron-builder.
import { buildDesktop, DESKTOP_FOLDER, stageDesktop } from './lib/desktop.mjs';
import { npm, run } from './lib/run.mjs';

/** It is large, and nothing else needs it, so it is fetched only now. */
const ELECTRON_BUILDER = 'electron-builder@26.18.1';

await buildDesktop();
const staged = stageDesktop(`${DESKTOP_FOLDER}/dist/app`);
const flags = ['--prefix', staged, '--ignore-scripts', '--no-audit', '--no-fund'];
await run('Installing the native modules', npm('install', ...flags), { quiet: true });
await run('Packaging', npm('exec', '--yes', '--', ELECTRON_BUILDER, '--projectDir', DESKTOP_FOLDER, ...process.argv.slice(2)));
