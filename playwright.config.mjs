import { defineConfig } from '@playwright/test';
import { CHROMIUM, findProgram } from './scripts/lib/system-programs.mjs';

export default defineConfig({
    testDir: 'test',
    testIgnore: '**/fixtures/**',
    forbidOnly: Boolean(process.env.CI),
    // Each test runs a server and a page, which keeps two cores busy.
    workers: 1,
    timeout: 120_000,
    expect: { timeout: 30_000 },
    reporter: 'list',
    use: {
        viewport: { width: 1400, height: 1100 },
        screenshot: 'only-on-failure',
        actionTimeout: 30_000,
        launchOptions: { executablePath: findProgram(CHROMIUM) }
    }
});
