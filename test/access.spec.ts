import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { expect, test } from './support/fixtures';
import { Workbench } from './support/workbench';

const SOCKET = '/socket.io/?EIO=4&transport=websocket';
const POLLING = '/socket.io/?EIO=4&transport=polling';
const UPGRADE = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': btoa('0123456789abcdef')
};

/** Sends the path and the headers exactly as given, which `fetch` would not. */
function send(url, path, headers = {}, method = 'GET') {
    return new Promise((resolve, reject) => {
        const answer = response => {
            response.socket.destroy();
            resolve({ status: response.statusCode, headers: response.headers });
        };
        request(
            { host: '127.0.0.1', port: url.port, path, method, agent: false, headers: { Host: url.host, ...headers } },
            answer
        )
            .on('upgrade', answer)
            .on('error', reject)
            .end();
    });
}

async function logIn(url) {
    return { Cookie: (await send(url, `/${url.search}`)).headers['set-cookie'][0].split(';')[0] };
}

test('without the token, the page, the socket and every file route are refused', async ({ startServer, tree }) => {
    const { url } = await startServer();
    const file = encodeURIComponent(`file://${tree.path('README.md')}`);
    const forged = { Cookie: `ecb-access-${url.port}=${url.searchParams.get('token')}; theia-connection-token=x` };
    const routes = [
        ['GET', '/'],
        ['GET', '/?token='],
        ['GET', '/?token=wrong'],
        ['GET', '/?token[]=a&token[]=b'],
        ['GET', '/index.html'],
        ['GET', '/bundle.js'],
        ['GET', '/grammars/source.c.json'],
        ['GET', `/files/?uri=${file}`],
        ['PUT', '/files/'],
        ['GET', '/files/download/?id=1'],
        ['POST', '/file-upload'],
        ['GET', '/hostedPlugin/any/package.json'],
        ['GET', '/webview/index.html']
    ];
    for (const headers of [{}, forged]) {
        for (const [method, path] of routes) {
            const response = await send(url, path, headers, method);
            expect([response.status, response.headers['set-cookie']], `${method} ${path}`).toEqual([401, undefined]);
        }
        expect((await send(url, POLLING, headers)).status).toBe(403);
        expect((await send(url, SOCKET, { ...UPGRADE, ...headers })).status).toBe(401);
    }

    const webviewHost = { Host: `a.webview.${url.host}` };
    for (const path of ['/', `/files/?uri=${file}`, '/webview/../bundle.js', '/webview/%2e%2e/bundle.js']) {
        expect((await send(url, path, webviewHost)).status, path).toBe(401);
    }

    const cookie = await logIn(url);
    expect((await send(url, `/files/?uri=${file}`, cookie)).status).toBe(200);
    expect((await send(url, SOCKET, { ...UPGRADE, ...cookie, Origin: url.origin })).status).toBe(101);
});

test('a foreign origin is refused even with the cookie', async ({ startServer }) => {
    const { url } = await startServer();
    const cookie = await logIn(url);
    for (const Origin of ['http://elsewhere.example', 'http://localhost:1', `http://a.webview.${url.host}`, 'null']) {
        expect((await send(url, SOCKET, { ...UPGRADE, ...cookie, Origin })).status, Origin).toBe(403);
        expect((await send(url, POLLING, { ...cookie, Origin })).status, Origin).toBe(403);
        expect((await send(url, '/file-upload', { ...cookie, Origin }, 'POST')).status, Origin).toBe(403);
    }
    expect((await send(url, '/', cookie)).headers['content-security-policy']).toBe("frame-ancestors 'self'");
});

test('the browser exchanges the token for a cookie, one for each server', async ({ startServer, page, context }) => {
    const fixed = 'a b&c=;ü';
    const [first, second] = [await startServer(undefined, { env: { ECB_TOKEN: fixed } }), await startServer()];
    expect(first.url.searchParams.get('token')).toBe(fixed);

    expect((await page.goto(first.url.origin)).status()).toBe(401);
    await expect(page.getByText('Open the URL that the ecb command printed')).toBeVisible();

    expect((await page.goto(first.url.href, { waitUntil: 'commit' })).status()).toBe(200);
    expect(page.url()).not.toContain('token');
    expect(await context.cookies()).toEqual([expect.objectContaining({ httpOnly: true, sameSite: 'Lax' })]);

    expect((await context.request.get(second.url.origin)).status()).toBe(401);
    expect((await context.request.get(second.url.href)).status()).toBe(200);
    expect((await context.request.get(first.url.origin)).status()).toBe(200);
});

test("a restarted server renews only the last run's cookie, and only between random tokens", async ({
    startServer,
    tree,
    scratch
}) => {
    let server = await startServer();
    const restart = async (env = {}) => {
        await server.stop();
        server = await startServer([tree.path(), '--no-open', '--port', server.url.port], { env });
    };
    const statusOf = async (path, cookie) => (await send(server.url, path, cookie)).status;
    const { url: firstUrl } = server;
    const first = await logIn(firstUrl);

    await restart();
    expect(await statusOf(`/${firstUrl.search}`, {})).toBe(401);
    expect(await statusOf('/bundle.js', first)).toBe(401);
    expect(await statusOf('/', { ...first, Origin: 'http://elsewhere.example' })).toBe(403);
    const renewal = await send(server.url, '/', first);
    const second = await logIn(server.url);
    expect([renewal.status, renewal.headers['set-cookie'][0].split(';')[0]]).toEqual([200, second.Cookie]);

    await restart({ ECB_TOKEN: 'fixed' });
    expect(await statusOf('/', second)).toBe(401);
    const fixed = await logIn(server.url);

    await restart();
    expect([await statusOf('/', fixed), await statusOf('/', second)]).toEqual([401, 401]);
    const last = await logIn(server.url);

    rmSync(`${scratch}/config/access`, { recursive: true });
    await restart();
    expect(await statusOf('/', last)).toBe(401);
});

test('the printed URL opens the served folder, and after a restart with another fixed token the new one keeps unsaved text', async ({
    startServer,
    tree,
    page
}) => {
    page.on('dialog', dialog => dialog.accept());
    const first = await startServer();
    const ide = new Workbench(page);
    await ide.open(new URL(`#${tree.path('docs')}`, first.url));
    await ide.expectRows('Directories', ['docs']);
    await page.goto('about:blank');
    await ide.open(first.url);
    await ide.expectRows('Directories', ['shop', 'docs', 'src']);

    await ide.openFile('README.md');
    await ide.showSource();
    await page.keyboard.type('unsaved ');
    await first.stop();
    const second = await startServer([tree.path(), '--no-open', '--port', first.url.port], { env: { ECB_TOKEN: 'another' } });
    await ide.expectNotification('The server has restarted with a new token.');
    await ide.open(second.url);
    await expect(ide.editor).toContainText('unsaved # ');
});
