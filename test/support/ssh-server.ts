import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import path from 'node:path';
import { findProgram, SSHD } from '../../scripts/lib/system-programs.mjs';

export function makeKey(file, { type = 'ed25519', passphrase = '' } = {}) {
    execFileSync('ssh-keygen', ['-q', '-t', type, '-N', passphrase, '-C', '', '-f', file]);
    return file;
}

export const publicKeyOf = file => readFileSync(`${file}.pub`, 'utf8').trim();

export async function listen(onConnection) {
    const sockets = new Set();
    const server = createServer(socket => {
        sockets.add(socket.on('error', () => undefined));
        onConnection(socket);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const close = () => {
        sockets.forEach(socket => socket.destroy());
        server.close();
    };
    return { port: server.address().port, sockets, close };
}

/** OpenSSH's server on loopback, behind a relay that counts the connections and can cut one off. */
export async function startSshServer(folder) {
    mkdirSync(folder, { recursive: true });
    const inFolder = name => path.join(folder, name);
    const [hostKey, userKey] = ['host', 'user'].map(name => makeKey(inFolder(name)));
    const otherHostKey = makeKey(inFolder('other-host'), { type: 'ecdsa' });
    const lockedKey = makeKey(inFolder('locked'), { passphrase: 'open sesame' });
    writeFileSync(inFolder('authorized_keys'), [userKey, lockedKey].map(publicKeyOf).join('\n'));

    const free = await listen(() => undefined);
    free.close();
    const settings = [
        `ListenAddress 127.0.0.1:${free.port}`,
        `HostKey ${hostKey}`,
        `HostKey ${otherHostKey}`,
        `AuthorizedKeysFile ${inFolder('authorized_keys')}`,
        'PidFile none',
        'StrictModes no',
        'PasswordAuthentication no',
        'KbdInteractiveAuthentication no',
        'Subsystem sftp internal-sftp'
    ];
    writeFileSync(inFolder('sshd_config'), settings.join('\n'));
    if (process.getuid?.() === 0) {
        // The service makes it, where there is one.
        mkdirSync('/run/sshd', { recursive: true });
    }
    const sshd = spawn(findProgram(SSHD), ['-D', '-e', '-f', inFolder('sshd_config')], { stdio: ['ignore', 'ignore', 'pipe'] });
    let log = '';
    await new Promise((resolve, reject) => {
        sshd.stderr.on('data', chunk => (log += chunk).includes('Server listening') && resolve());
        sshd.on('close', () => reject(new Error(`sshd ended: ${log}`)));
    });

    let bytesLeft = Infinity;
    const relay = await listen(client => {
        const server = connect(free.port, '127.0.0.1').on('error', () => client.destroy());
        client.setNoDelay().on('close', () => server.destroy());
        server.setNoDelay().pipe(client);
        client.on('data', chunk => {
            server.write(chunk.subarray(0, bytesLeft));
            if ((bytesLeft -= chunk.length) <= 0) {
                bytesLeft = Infinity;
                client.destroy();
            }
        });
    });
    const authority = `${userInfo().username}@127.0.0.1:${relay.port}`;
    return {
        authority,
        hostKey,
        otherHostKey,
        userKey,
        lockedKey,
        knownHostsFile: inFolder('known_hosts'),
        knownHost: (key = hostKey) => `[127.0.0.1]:${relay.port} ${publicKeyOf(key)}\n`,
        connections: () => relay.sockets.size,
        cutAfter: bytes => void (bytesLeft = bytes),
        async stop() {
            relay.close();
            sshd.kill();
            await once(sshd, 'exit');
        }
    };
}
