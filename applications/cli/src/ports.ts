import { lookup } from 'node:dns/promises';
import { BlockList, createServer } from 'node:net';
import { describeError } from './errors';

export const DEFAULT_PORT = 3000;
export const DEFAULT_HOSTNAME = '127.0.0.1';

const PORTS_TRIED = 100;

/** Gives the wanted port if it is free. If none is wanted, it gives the first free port from the default on. */
export async function choosePort(hostname: string, wanted: number | undefined): Promise<number> {
    if (wanted !== undefined) {
        if (await isBusy(hostname, wanted)) {
            throw new Error(`port ${wanted} is already in use; choose another with --port`);
        }
        return wanted;
    }
    // Counting up, unlike a random port, tends to give the same address again, for which the browser has the page in its cache.
    for (let port = DEFAULT_PORT; port < DEFAULT_PORT + PORTS_TRIED; port++) {
        if (!(await isBusy(hostname, port))) {
            return port;
        }
    }
    return 0;
}

export async function isLoopback(hostname: string): Promise<boolean> {
    const loopback = new BlockList();
    loopback.addSubnet('127.0.0.0', 8);
    loopback.addAddress('::1', 'ipv6');
    const addresses = await lookup(hostname, { all: true });
    return addresses.every(({ address, family }) => loopback.check(address, family === 6 ? 'ipv6' : 'ipv4'));
}

async function isBusy(hostname: string, port: number): Promise<boolean> {
    const error = await tryListening(hostname, port);
    if (error && error.code !== 'EADDRINUSE') {
        throw new Error(`cannot listen on ${hostname}, port ${port}: ${describeError(error)}`);
    }
    // Browsers try `localhost` over IPv6 first, and would take the token to whoever listens there.
    return error !== undefined || (await tryListening('::1', port))?.code === 'EADDRINUSE';
}

function tryListening(host: string, port: number): Promise<NodeJS.ErrnoException | undefined> {
    return new Promise(resolve => {
        const server = createServer().once('error', resolve);
        server.listen({ host, port }, () => server.close(() => resolve(undefined)));
    });
}
