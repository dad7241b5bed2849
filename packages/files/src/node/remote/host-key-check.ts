import { decodeSource } from '@ecb/tags/lib/detection/encoding';
import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { ServerHostKeyAlgorithm } from 'ssh2';
import { LoginResult } from '../../common/remote/sftp-protocol';
import { causeOf, codeOf } from '../disk';
import { fingerprintOf, judgeKey, keysOf, keyTypeOf, KnownKey } from './known-hosts';

const SYSTEM_FILE = '/etc/ssh/ssh_known_hosts';
const ALGORITHMS: ServerHostKeyAlgorithm[] = [
    'ssh-ed25519',
    'ecdsa-sha2-nistp256',
    'ecdsa-sha2-nistp384',
    'ecdsa-sha2-nistp521',
    'rsa-sha2-512',
    'rsa-sha2-256',
    'ssh-rsa'
];

/** Checks one host's key against the user's and the system's `known_hosts`. */
export class HostKeyCheck {
    /** Why the host's key was refused, once that has happened. */
    refusal: LoginResult | undefined;

    private accepted: Buffer | undefined;

    private constructor(
        private readonly name: string,
        private readonly file: string,
        private readonly known: (KnownKey & { file: string })[]
    ) {}

    /** Rejects if a `known_hosts` file cannot be read, because a known host would then be taken for an unknown one. */
    static async of(name: string, file: string): Promise<HostKeyCheck> {
        const keysIn = async (path: string): Promise<(KnownKey & { file: string })[]> =>
            keysOf(name, await readIfThere(path)).map(key => ({ ...key, file: path }));
        return new HostKeyCheck(name, file, (await Promise.all([file, SYSTEM_FILE].map(keysIn))).flat());
    }

    /** The key types in order of preference. A host has keys of several types, and should present one that is already known. */
    get algorithms(): ServerHostKeyAlgorithm[] {
        const isKnown = (algorithm: string): boolean =>
            this.known.some(({ type, isRevoked }) => !isRevoked && type === algorithm.replace(/^rsa-.*/, 'ssh-rsa'));
        return ALGORITHMS.toSorted((left, right) => Number(isKnown(right)) - Number(isKnown(left)));
    }

    passes(key: Buffer, acceptedFingerprint: string | undefined): boolean {
        const verdict = judgeKey(key, this.known);
        const fingerprint = fingerprintOf(key);
        if (verdict === 'unknown' && fingerprint === acceptedFingerprint) {
            this.accepted = key;
        } else if (verdict === 'unknown') {
            this.refusal = { status: 'unknown-host', keyType: keyTypeOf(key), fingerprint };
        } else if (verdict !== 'known') {
            const { file, line } = this.known.find(entry =>
                verdict === 'revoked' ? entry.isRevoked && entry.key.equals(key) : !entry.isRevoked
            )!;
            const reason =
                verdict === 'revoked'
                    ? `its key is revoked, in line ${line} of ${file}`
                    : `its key has changed, so someone may be posing as it. It is now ${fingerprint}. If that is right, remove line ${line} of ${file}`;
            this.refusal = { status: 'failed', summary: `key ${verdict}`, reason };
        }
        return this.refusal === undefined;
    }

    /** Adds the key that the user has accepted to the file. */
    async remember(): Promise<void> {
        if (this.accepted) {
            const lineBreak = /[^\n]$/.test(await readIfThere(this.file)) ? '\n' : '';
            await mkdir(dirname(this.file), { recursive: true, mode: 0o700 });
            await appendFile(
                this.file,
                `${lineBreak}${this.name} ${keyTypeOf(this.accepted)} ${this.accepted.toString('base64')}\n`
            );
        }
    }
}

async function readIfThere(file: string): Promise<string> {
    try {
        return decodeSource(await readFile(file));
    } catch (error) {
        if (codeOf(error) === 'ENOENT') {
            return '';
        }
        throw new Error(`${file} cannot be read: ${causeOf(error)}`, { cause: error });
    }
}
