import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { run, say, tool } from './lib/run.mjs';
import { requireSystemPrograms, TEST_PROGRAMS } from './lib/system-programs.mjs';

const checkFormatting = () => run('Checking the formatting', tool('prettier', 'prettier', '--check', '.'), { quiet: true });

/** These checks have no time limit, so they fill the moments in which the tests wait for something. */
async function checkSource() {
    await run('Linting', tool('eslint', 'eslint', '--max-warnings', '0', '.'), { quiet: true, whenIdle: true });
    await run('Looking for dead code', tool('knip', 'knip', '--no-progress'), { quiet: true, whenIdle: true });
}

async function runTests() {
    await run('Running the unit tests', tool('vitest', 'vitest', 'run'));
    await run('Running the browser tests', tool('@playwright/test', 'playwright', 'test'));
}

// The build checks the types. It keeps only one core busy.
await Promise.all([requireSystemPrograms(TEST_PROGRAMS), install().then(() => Promise.all([build(), checkFormatting()]))]);
await Promise.all([checkSource(), runTests()]);
say('All checks passed.');
