import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { run, say, tool } from './lib/run.mjs';
import { requireSystemPrograms, TEST_PROGRAMS } from './lib/system-programs.mjs';

async function checkSource() {
    await run('Checking the formatting', tool('prettier', 'prettier', '--check', '.'), { quiet: true });
    await run('Linting', tool('eslint', 'eslint', '--max-warnings', '0', '.'), { quiet: true });
    await run('Checking the types', tool('typescript', 'tsc', '--build'), { quiet: true });
}

await Promise.all([requireSystemPrograms(TEST_PROGRAMS), install().then(build)]);
await Promise.all([checkSource(), run('Running the unit tests', tool('vitest', 'vitest', 'run'))]);
await run('Running the browser tests', tool('@playwright/test', 'playwright', 'test'));
say('All checks passed.');
