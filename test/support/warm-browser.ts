import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Below those that the system hands out, so that nothing takes it between two tests. */
export async function unusedPort() {
    const port = 10_000 + Math.floor(Math.random() * 20_000);
    const server = createServer().listen(port, '127.0.0.1');
    try {
        await once(server, 'listening');
    } catch {
        return unusedPort();
    }
    await once(server.close(), 'close');
    return port;
}

/**
 * Compiling the page is a third of a launch. A browser keeps the compiled code only in a profile on disk, and for one address.
 * So a worker's tests share a profile and a port, and all else that a page can leave behind is cleared between them.
 */
export const warmBrowser = {
    workerPort: [async ({}, use) => use(await unusedPort()), { scope: 'worker' }],

    profile: [
        async ({ playwright, launchOptions }, use) => {
            const folder = mkdtempSync(path.join(tmpdir(), 'ecb-profile-'));
            const context = await playwright.chromium.launchPersistentContext(folder, launchOptions);
            await use(context);
            await context.close();
            rmSync(folder, { recursive: true, maxRetries: 5 });
        },
        { scope: 'worker' }
    ],

    context: async ({ profile, workerPort, actionTimeout }, use) => {
        const [blank] = profile.pages();
        profile.setDefaultTimeout(actionTimeout);
        await use(profile);
        await Promise.all(profile.pages().map(page => page === blank || page.close()));
        const session = await profile.newCDPSession(blank);
        const storageTypes = 'local_storage,indexeddb';
        await session.send('Storage.clearDataForOrigin', { origin: `http://localhost:${workerPort}`, storageTypes });
        await Promise.all([session.detach(), profile.clearCookies(), profile.clearPermissions()]);
    },

    page: async ({ context, viewport }, use) => {
        const page = await context.newPage();
        await page.setViewportSize(viewport);
        await use(page);
    }
};
