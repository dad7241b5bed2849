import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { ROOT, runEcb } from './support/command';
import { expect, test } from './support/fixtures';

function accepts(host, port) {
    const socket = connect(Number(port), host);
    return once(socket, 'connect').then(
        () => Boolean(socket.destroy()),
        () => false
    );
}

test('each start prints only a URL with a fresh token, on loopback, and a busy default port moves', async ({
    startServer,
    tree
}) => {
    const first = await startServer([tree.path(), '--no-open']);
    const second = await startServer([tree.path(), '--no-open']);
    expect(second.url.port).not.toBe(first.url.port);
    expect(second.url.search).not.toBe(first.url.search);
    // A server that listened on every address would accept on the second as well.
    expect([await accepts('127.0.0.1', first.url.port), await accepts('127.0.0.2', first.url.port)]).toEqual([true, false]);

    expect(await first.stop()).toBe(0);
    expect(first.output.stdout).toMatch(/^http:\/\/localhost:\d+\/\?token=[\da-f]{48}\n$/);
    expect(first.output.stderr).toBe(`ECB is serving ${tree.path()}. Press Ctrl+C to stop.\n`);
    expect(await accepts('127.0.0.1', first.url.port)).toBe(false);
});

test("a folder named like a subcommand is served, and --verbose shows the server's log on stderr alone", async ({
    startServer,
    tree
}) => {
    tree.write('path/a.c', '');
    const server = await startServer(['path', '--no-open', '--port', '0', '--verbose'], { cwd: tree.path() });
    await expect.poll(() => server.output.stderr).toContain(`ECB is serving ${tree.path('path')}.`);
    await expect.poll(() => server.output.stderr).toContain(' INFO ');
    expect(server.output.stdout).toBe(`${server.url.href}\n`);
});

test('a hostname that is not loopback gets a warning', async ({ startServer, tree }) => {
    const stderrWith = async hostname => {
        const server = await startServer([tree.path(), '--no-open', '--port', '0', '--hostname', hostname]);
        await server.stop();
        return server.output.stderr;
    };
    expect(await stderrWith('0.0.0.0')).toContain('Warning: 0.0.0.0 is not a loopback address.');
    expect(await stderrWith('localhost')).not.toContain('Warning');
});

test('a missing path, a busy port and wrong usage are one-line errors', async ({ tree }) => {
    const occupant = createServer().listen(0, '127.0.0.1');
    await once(occupant, 'listening');
    const { port } = occupant.address();
    for (const [args, status, message] of [
        [['missing'], 1, 'missing: no such file or directory'],
        [['--port', `${port}`], 1, `port ${port} is already in use; choose another with --port`],
        [['--port', '70000'], 2, 'A port is a number from 0 to 65535.'],
        [['--hostname', ''], 2, 'A hostname cannot be empty.'],
        [['--colour'], 2, "unknown option '--colour'"],
        [['outline'], 2, "missing required argument 'file'"]
    ]) {
        const result = runEcb(args, { cwd: tree.path() });
        expect([result.status, result.stdout], args.join(' ')).toEqual([status, '']);
        expect(result.stderr).toMatch(/^ecb: .*\n$/);
        expect(result.stderr).toContain(message);
    }
    occupant.close();
});

test('a copy that is not built says how to build it', ({ tree }) => {
    tree.write('bin/ecb.js', readFileSync(`${ROOT}/applications/cli/bin/ecb.js`));
    const { status, stderr } = spawnSync(process.execPath, [tree.path('bin/ecb.js')], { encoding: 'utf8' });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/ecb: this copy is not built.*npm run package/)]);
});

test('npm start skips what is up to date, and opens a browser on the folder that it was run in', async ({
    startServer,
    tree,
    scratch
}) => {
    tree.write('../browser', `#!/bin/sh\necho "$1" > ${scratch}/opened\n`);
    chmodSync(`${scratch}/browser`, 0o755);
    const server = await startServer(['--port', '0'], {
        command: [process.execPath, `${ROOT}/scripts/start.mjs`],
        env: {
            INIT_CWD: tree.path('src'),
            BROWSER: `${scratch}/browser`,
            XDG_CURRENT_DESKTOP: 'X-Generic',
            DISPLAY: '',
            WAYLAND_DISPLAY: ''
        }
    });
    await expect.poll(() => existsSync(`${scratch}/opened`) && readFileSync(`${scratch}/opened`, 'utf8')).toBe(`${server.url}\n`);
    expect(server.output.stderr).toBe(`ECB is serving ${tree.path('src')}. Press Ctrl+C to stop.\n`);
});
