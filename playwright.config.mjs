import { defineConfig } from '@playwright/test';
import { findProgram, HEADLESS_CHROMIUM } from './scripts/lib/system-programs.mjs';

export default defineConfig({
    testDir: 'test',
    testIgnore: '**/fixtures/**',
    forbidOnly: Boolean(process.env.CI),
    // Each test runs a server and a page, which keeps more than one core busy.
    workers: 2,
    fullyParallel: true,
    timeout: 120_000,
    expect: { timeout: 30_000 },
    reporter: 'list',
    use: {
        viewport: { width: 1400, height: 1100 },
        screenshot: 'only-on-failure',
        actionTimeout: 30_000,
        launchOptions: {
            executablePath: findProgram(HEADLESS_CHROMIUM),
            // A page lives for seconds, of which collecting garbage would take a fifth.
            args: ['--js-flags=--min-semi-space-size=64 --max-semi-space-size=64 --initial-old-space-size=1024']
        }
    }
});
