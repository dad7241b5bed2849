// Builds the desktop application and starts it, on the folder that the arguments name.
import { buildDesktop, DESKTOP_FOLDER } from './lib/desktop.mjs';
import { npm, run, tool } from './lib/run.mjs';
import { userContext } from './lib/user-context.mjs';

await buildDesktop();
await run('Compiling the keyboard module', npm('rebuild', 'native-keymap', '--ignore-scripts=false'), { quiet: true });
// The first start downloads Electron.
await run('Starting Electron', tool('electron', 'electron', DESKTOP_FOLDER, ...process.argv.slice(2)), userContext());
