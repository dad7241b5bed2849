// Builds, and runs `accuracy` or `bench` from test/measure with the remaining arguments.
import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { run } from './lib/run.mjs';
import { MEASURING_PROGRAMS, requireSystemPrograms } from './lib/system-programs.mjs';

const [script, ...args] = process.argv.slice(2);

await requireSystemPrograms(MEASURING_PROGRAMS[script]);
await install();
await build();
await run('Measuring', [process.execPath, '--expose-gc', `test/measure/${script}.mjs`, ...args]);
