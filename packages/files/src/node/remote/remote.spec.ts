import { FILE_HAS_CHANGED, versionOfBytes } from '@ecb/core/lib/common/file-version';
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { listen, makeKey, publicKeyOf, startSshServer } from '../../../../../test/support/ssh-server';
import { BackendSftpServer } from './backend-sftp-server';
import { SshConnections } from './ssh-connections';

const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'ecb-remote-')));
let ssh, server, tree, strangerKey;

beforeAll(async () => {
    ssh = await startSshServer(path.join(folder, 'ssh'));
    strangerKey = makeKey(path.join(folder, 'stranger'));
});
afterAll(async () => {
    await ssh.stop();
    fs.rmSync(folder, { recursive: true });
});
beforeEach(() => {
    vi.stubEnv('SSH_AUTH_SOCK', '');
    vi.stubEnv('THEIA_CONFIG_DIR', path.join(folder, 'config'));
    server = new BackendSftpServer(new SshConnections());
    tree = fs.mkdtempSync(path.join(folder, 'tree-'));
    fs.writeFileSync(ssh.knownHostsFile, ssh.knownHost());
});
afterEach(() => server.disconnect(ssh.authority));

const connect = (options, authority = ssh.authority) =>
    server.connect(authority, { keyFiles: [ssh.userKey], knownHostsFile: ssh.knownHostsFile, timeoutSeconds: 20, ...options });
const at = name => path.join(tree, name);
const uriOf = name => `ssh://${ssh.authority}${encodeURI(at(name))}`;
const CONNECTED = { status: 'connected' };

test('nothing connects but connect', async () => {
    const before = ssh.connections();
    await expect(server.stat(uriOf(''))).rejects.toThrow('is not connected');
    expect(ssh.connections()).toBe(before);
});

test('an unknown host is asked about, and then remembered as OpenSSH would', async () => {
    fs.writeFileSync(ssh.knownHostsFile, '# no line break');
    const fingerprint = execFileSync('ssh-keygen', ['-l', '-f', ssh.hostKey], { encoding: 'utf8' }).split(' ')[1];
    expect(await connect()).toEqual({ status: 'unknown-host', keyType: 'ssh-ed25519', fingerprint });
    expect(await connect({ acceptedKey: 'SHA256:other' })).toMatchObject({ status: 'unknown-host' });
    expect(await connect({ acceptedKey: fingerprint })).toEqual(CONNECTED);
    expect(fs.readFileSync(ssh.knownHostsFile, 'utf8')).toBe(`# no line break\n${ssh.knownHost()}`);
});

test.each([
    ['a key of another type', () => ssh.knownHost(ssh.otherHostKey)],
    ['a wildcard', () => `other,[127.0.0.?]:* ${publicKeyOf(ssh.hostKey)} comment`],
    ['CRLF and a BOM', () => `\ufeff${ssh.knownHost().replace('\n', '\r\n')}`],
    ['UTF-16', () => Buffer.from(`\ufeff${ssh.knownHost()}`, 'utf16le')],
    [
        'hashed names',
        () => (
            execFileSync('ssh-keygen', ['-H', '-f', ssh.knownHostsFile], { stdio: 'ignore' }),
            fs.readFileSync(ssh.knownHostsFile)
        )
    ]
])('a host is known by %s', async (_, content) => {
    fs.writeFileSync(ssh.knownHostsFile, content());
    expect(await connect()).toEqual(CONNECTED);
});

test('a changed or revoked key is refused, even if the user would accept it', async () => {
    fs.writeFileSync(ssh.knownHostsFile, '');
    const { fingerprint } = await connect();
    fs.writeFileSync(ssh.knownHostsFile, `\n${ssh.knownHost(strangerKey)}`);
    expect(await connect({ acceptedKey: fingerprint })).toMatchObject({
        summary: 'key changed',
        reason: expect.stringContaining('remove line 2 of')
    });
    fs.writeFileSync(ssh.knownHostsFile, `${ssh.knownHost()}@revoked * ${publicKeyOf(ssh.hostKey)}`);
    expect(await connect({ acceptedKey: fingerprint })).toMatchObject({ summary: 'key revoked' });
});

test('a key file may be wrong, or need a passphrase', async () => {
    expect(await connect({ keyFiles: [strangerKey, at('missing')] })).toMatchObject({ summary: 'login refused' });
    const keyFile = ssh.lockedKey;
    for (const passphrase of [undefined, { keyFile, text: 'wrong' }]) {
        expect(await connect({ keyFiles: [keyFile], passphrase })).toEqual({ status: 'locked-key', keyFile });
    }
    expect(await connect({ keyFiles: [keyFile], passphrase: { keyFile, text: 'open sesame' } })).toEqual(CONNECTED);
});

test("the agent's keys are used, and an agent that is gone does no harm", async () => {
    vi.stubEnv('SSH_AUTH_SOCK', at('agent'));
    expect(await connect()).toEqual(CONNECTED);
    await server.disconnect(ssh.authority);
    const agent = spawn('ssh-agent', ['-D', '-a', at('agent')]);
    try {
        await once(agent.stdout, 'data');
        execFileSync('ssh-add', ['-q', ssh.userKey]);
        expect(await connect({ keyFiles: [] })).toEqual(CONNECTED);
    } finally {
        agent.kill();
    }
});

test('a host that is silent, or refuses, is given up', async () => {
    const silent = await listen(() => undefined);
    const authority = `me@127.0.0.1:${silent.port}`;
    expect(await connect({ timeoutSeconds: 1 }, authority)).toMatchObject({
        summary: 'unreachable',
        reason: expect.stringContaining('no answer')
    });
    silent.close();
    expect(await connect({}, authority)).toMatchObject({ reason: 'it refuses connections on that port' });
});

test('files are written, read, renamed and deleted, and a save keeps mode and link', async () => {
    await connect();
    const content = randomBytes(300_000);
    await server.mkdir(uriOf('a b'));
    await server.writeFile(uriOf('a b/new\nline'), content);
    await server.rename(uriOf('a b/new\nline'), uriOf('a b/é'));
    expect(content.equals(await server.readFile(uriOf('a b/é')))).toBe(true);

    fs.chmodSync(at('a b/é'), 0o751);
    fs.symlinkSync('a b/é', at('link'));
    await server.writeFile(uriOf('link'), Buffer.from('saved'));
    expect([fs.readFileSync(at('a b/é'), 'utf8'), fs.statSync(at('a b/é')).mode & 0o777]).toEqual(['saved', 0o751]);

    fs.writeFileSync(at('kept'), '');
    fs.symlinkSync('..', at('a b/up'));
    await expect(server.rename(uriOf('link'), uriOf('kept'))).rejects.toThrow();
    await server.delete(uriOf('a b'), true);
    expect(fs.readdirSync(tree)).toEqual(['kept', 'link']);
    await expect(server.readFile(uriOf('link'))).rejects.toMatchObject({ code: 'EntryNotFound' });
});

test('a save that is cut off leaves the old file whole, and the next one clears up', async () => {
    await connect();
    fs.writeFileSync(at('file'), 'old');
    ssh.cutAfter(200_000);
    await expect(server.writeFile(uriOf('file'), randomBytes(1_000_000))).rejects.toThrow('connection');
    expect(fs.readFileSync(at('file'), 'utf8')).toBe('old');
    await server.writeFile(uriOf('file'), Buffer.from('new'));
    expect([fs.readdirSync(tree), fs.readFileSync(at('file'), 'utf8')]).toEqual([['file'], 'new']);
});

test('a save keeps a hard link, and one that is cut off there is taken back at the next login', async () => {
    await connect();
    fs.writeFileSync(at('file'), 'a longer text');
    fs.linkSync(at('file'), at('twin'));
    await server.writeFile(uriOf('file'), Buffer.from('old'));
    expect(fs.readFileSync(at('twin'), 'utf8')).toBe('old');

    ssh.cutAfter(600_000);
    await expect(server.writeFile(uriOf('file'), randomBytes(1_000_000))).rejects.toThrow('connection');
    expect(fs.statSync(at('twin')).size).toBeGreaterThan(3);
    expect(Buffer.from(await server.readFile(uriOf('twin'))).toString()).toBe('old');
});

test('a save is refused if the file has other bytes than expected, or is read-only', async () => {
    await connect();
    const expected = versionOfBytes(Buffer.from('old'));
    fs.writeFileSync(at('file'), 'odd');
    await expect(server.writeFile(uriOf('file'), Buffer.from('new'), expected)).rejects.toThrow(FILE_HAS_CHANGED);
    fs.writeFileSync(at('file'), 'old');
    await server.writeFile(uriOf('file'), Buffer.from('new'), expected);
    fs.chmodSync(at('file'), 0o444);
    await expect(server.writeFile(uriOf('file'), Buffer.from('newer'))).rejects.toThrow('permission denied');
    expect([fs.readdirSync(tree), fs.readFileSync(at('file'), 'utf8')]).toEqual([['file'], 'new']);
});
