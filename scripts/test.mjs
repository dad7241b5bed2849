import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { run, say, tool } from './lib/run.mjs';
import { requireSystemPrograms, TEST_PROGRAMS } from './lib/system-programs.mjs';

await requireSystemPrograms(TEST_PROGRAMS);
await install();
await build();
await run('Checking the formatting', tool('prettier', 'prettier', '--check', '.'));
await run('Linting', tool('eslint', 'eslint', '--max-warnings', '0', '.'));
await run('Checking the types', tool('typescript', 'tsc', '--build'));
await run('Running the unit tests', tool('vitest', 'vitest', 'run'));
await run('Running the browser tests', tool('@playwright/test', 'playwright', 'test'));
say('All checks passed.');
