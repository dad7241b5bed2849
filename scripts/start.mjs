import { pathToFileURL } from 'node:url';
import './build.mjs';
import { ECB_SCRIPT, userContext } from './lib/user-context.mjs';

// The command runs in this process, so it gets the arguments and the signals as they are.
const { cwd, env } = userContext();
process.chdir(cwd);
process.env = env;
await import(pathToFileURL(ECB_SCRIPT));
