import { counted } from '@ecb/index/lib/support/wording';
import { readFile } from 'node:fs/promises';
import { homedir, userInfo } from 'node:os';
import type { AnyAuthMethod, Client, ClientErrorExtensions, ParsedKey, SFTPWrapper } from 'ssh2';
import { LoginOptions, LoginResult } from '../../common/remote/sftp-protocol';
import { SshAddress } from '../../common/remote/ssh-address';
import { codeOf } from '../disk';
import { HostKeyCheck } from './host-key-check';
import { hostName } from './known-hosts';

export interface Session {
    client: Client;
    sftp: SFTPWrapper;
}

const MISSED_KEEPALIVES = 2;
const NETWORK_FAULTS: Record<string, string> = {
    ECONNREFUSED: 'it refuses connections on that port',
    ENOTFOUND: 'there is no such host',
    EAI_AGAIN: 'its name cannot be looked up',
    EHOSTUNREACH: 'there is no route to it',
    ENETUNREACH: 'there is no route to it'
};

const atHome = (path: string): string => path.replace(/^~(?=[\\/])/, () => homedir());

/** Logs in with the agent's keys and then with the key files. `passphrases` maps a key file to its passphrase. */
export async function logIn(
    address: SshAddress,
    options: LoginOptions,
    passphrases: ReadonlyMap<string, string>
): Promise<Session | LoginResult> {
    const username = address.user ?? userInfo().username;
    const { keys, locked } = await readKeys(options.keyFiles, passphrases);
    const agent = process.env.SSH_AUTH_SOCK;
    const methods: AnyAuthMethod[] = [
        { type: 'none', username },
        ...(agent ? [{ type: 'agent' as const, username, agent }] : []),
        ...keys.map(key => ({ type: 'publickey' as const, username, key }))
    ];
    let check: HostKeyCheck | undefined;
    try {
        check = await HostKeyCheck.of(hostName(address), atHome(options.knownHostsFile));
        return await openSession({ ...address, user: username }, options, check, methods);
    } catch (error) {
        if ((error as ClientErrorExtensions).level !== 'client-authentication') {
            const reason = NETWORK_FAULTS[codeOf(error)] ?? (error as Error).message;
            return check?.refusal ?? { status: 'failed', summary: 'unreachable', reason };
        }
        const tried = [agent && "the agent's", keys.length > 0 && 'those of ecb.remote.keyFiles'].filter(Boolean).join(' and ');
        const reason = tried
            ? `it accepts no key for ${username}, of ${tried}`
            : 'no ssh agent is running, and ecb.remote.keyFiles names no usable key';
        return locked.length > 0
            ? { status: 'locked-key', keyFile: locked[0] }
            : { status: 'failed', summary: 'login refused', reason };
    }
}

async function openSession(
    { host, port, user }: SshAddress,
    options: LoginOptions,
    check: HostKeyCheck,
    methods: AnyAuthMethod[]
): Promise<Session> {
    // The library is loaded only here, because that takes a while and most runs never need it.
    const client = new (await import('ssh2')).default.Client();
    const timeout = options.timeoutSeconds * 1000;
    let timer: NodeJS.Timeout | undefined;
    let remembered = Promise.resolve();
    try {
        return await new Promise<Session>((resolve, reject) => {
            timer = setTimeout(
                () => reject(new Error(`it gave no answer in ${counted(options.timeoutSeconds, 'second')}`)),
                timeout
            );
            // An error of the agent is not fatal, since the key files are tried next.
            client.on('error', error => error.level !== 'agent' && reject(error));
            client.on('close', () => reject(new Error('it closed the connection')));
            // The key is remembered only after the handshake, in which the host proves that the key is its own.
            client.once('handshake', () => void (remembered = check.remember()).catch(reject));
            client.on('ready', () =>
                client
                    .setNoDelay()
                    .sftp((error, sftp) => (error ? reject(new Error('it offers no SFTP')) : resolve({ client, sftp })))
            );
            client.connect({
                host,
                port,
                username: user,
                authHandler: methods,
                algorithms: { serverHostKey: check.algorithms },
                hostVerifier: (key: Buffer) => check.passes(key, options.acceptedKey),
                readyTimeout: 0,
                keepaliveInterval: timeout,
                keepaliveCountMax: MISSED_KEEPALIVES
            });
        }).finally(() => remembered);
    } catch (error) {
        client.destroy();
        throw error;
    } finally {
        clearTimeout(timer);
    }
}

async function readKeys(
    files: readonly string[],
    passphrases: ReadonlyMap<string, string>
): Promise<{ keys: ParsedKey[]; locked: string[] }> {
    const { utils } = (await import('ssh2')).default;
    const keys: ParsedKey[] = [];
    const locked: string[] = [];
    for (const file of files) {
        const text = await readFile(atHome(file)).catch(() => undefined);
        const key = text && utils.parseKey(text, passphrases.get(file));
        if (key instanceof Error) {
            locked.push(...(/passphrase/i.test(key.message) ? [file] : []));
        } else if (key?.isPrivateKey()) {
            keys.push(key);
        }
    }
    return { keys, locked };
}
