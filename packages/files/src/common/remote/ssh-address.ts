export interface SshAddress {
    user?: string;
    host: string;
    port: number;
}

export const SSH_PORT = 22;
const MAX_PORT = 65_535;

/** Reads `user@host:port`, in which the user and the port are optional. Throws if the text does not have that form. */
export function parseSshAddress(authority: string): SshAddress {
    const [, user, bracketed, plain, port] = /^(?:(.+)@)?(?:\[([\da-f:.]+)\]|(\w[\w.-]*))(?::(\d+))?$/i.exec(authority) ?? [];
    const host = bracketed ?? plain;
    if (user?.includes(':')) {
        throw new Error('An ssh address cannot hold a password. Use the agent or a key file.');
    }
    if (!host || Number(port) < 1 || Number(port) > MAX_PORT) {
        throw new Error(`ssh://${authority} is not of the form ssh://user@host:port/path.`);
    }
    return { user, host: host.toLowerCase(), port: Number(port ?? SSH_PORT) };
}
