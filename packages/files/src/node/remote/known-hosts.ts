import { createHash, createHmac } from 'node:crypto';
import { SSH_PORT, SshAddress } from '../../common/remote/ssh-address';

export interface KnownKey {
    type: string;
    key: Buffer;
    isRevoked: boolean;
    /** The key's line in the file, counted from one. */
    line: number;
}

export type KeyVerdict = 'known' | 'unknown' | 'changed' | 'revoked';

/** A host's name as OpenSSH writes it in `known_hosts`. */
export function hostName({ host, port }: SshAddress): string {
    return port === SSH_PORT ? host : `[${host}]:${port}`;
}

/** The keys that a `known_hosts` file has for a host. The keys of certificate authorities are skipped. */
export function keysOf(name: string, knownHosts: string): KnownKey[] {
    return knownHosts.split(/\r\n?|\n/).flatMap((text, index) => {
        const fields = text.trim().split(/\s+/);
        const marker = fields[0].startsWith('@') ? fields.shift() : undefined;
        const [hosts, type, key] = fields;
        const applies = key && !hosts.startsWith('#') && marker !== '@cert-authority' && namesHost(hosts, name);
        return applies ? { type, key: Buffer.from(key, 'base64'), isRevoked: marker === '@revoked', line: index + 1 } : [];
    });
}

/** A known host that presents a key of another type also counts as changed. Otherwise an impostor could make itself look unknown. */
export function judgeKey(key: Buffer, known: readonly KnownKey[]): KeyVerdict {
    const same = known.filter(entry => entry.key.equals(key));
    if (same.length > 0) {
        return same.some(({ isRevoked }) => isRevoked) ? 'revoked' : 'known';
    }
    return known.some(({ isRevoked }) => !isRevoked) ? 'changed' : 'unknown';
}

export function keyTypeOf(key: Buffer): string {
    return key.toString('latin1', 4, 4 + key.readUInt32BE(0));
}

/** A key's fingerprint as `ssh-keygen -l` prints it. */
export function fingerprintOf(key: Buffer): string {
    return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

function namesHost(hosts: string, name: string): boolean {
    if (hosts.startsWith('|1|')) {
        const [salt, hash] = hosts.slice(3).split('|');
        return createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
    }
    const matching = hosts.split(',').filter(pattern => wildcard(pattern.replace(/^!/, '')).test(name));
    return matching.length > 0 && !matching.some(pattern => pattern.startsWith('!'));
}

function wildcard(pattern: string): RegExp {
    const source = pattern.replace(/\W/g, sign => ({ '*': '.*', '?': '.' })[sign] ?? `\\${sign}`);
    return new RegExp(`^${source}$`, 'i');
}
