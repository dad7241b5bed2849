import { test as base, expect } from './support/fixtures';

// A webview needs a service worker, which Chromium denies it while third-party cookies are blocked.
const test = base.extend({
    context: async ({ playwright, launchOptions, scratch, tree }, use) => {
        tree.write('../profile/Default/Preferences', JSON.stringify({ profile: { cookie_controls_mode: 0 } }));
        const context = await playwright.chromium.launchPersistentContext(`${scratch}/profile`, launchOptions);
        await use(context);
        await context.close();
    }
});

test('a VS Code extension runs, and shows a tree view and a webview', async ({ launch, page }) => {
    const ide = await launch(undefined, { env: { THEIA_PLUGINS: `local-dir:${__dirname}/fixtures/plugins` } });
    await page.locator('.theia-app-left .lm-TabBar-content [id$="greetings"]').first().click();
    await expect(page.getByText('Hello from a tree view')).toBeVisible();
    await ide.runCommand('Show Greeting');
    const webview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await expect(webview.getByText('Hello from a webview')).toBeVisible();
});
