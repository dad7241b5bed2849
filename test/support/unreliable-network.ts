import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A relay in front of a server on this machine. It can hold back all traffic, as a network does that drops packets. */
export async function relayTo(port, ownPort) {
    const sockets = new Set();
    let isStalled = false;
    const server = createServer(client => {
        const upstream = connect(port, '127.0.0.1');
        for (const [from, to] of [
            [client, upstream],
            [upstream, client]
        ]) {
            sockets.add(from);
            from.on('data', chunk => to.write(chunk))
                .on('error', () => undefined)
                .on('close', () => (sockets.delete(from), to.end()));
            if (isStalled) {
                from.pause();
            }
        }
    }).listen(ownPort, '127.0.0.1');
    await once(server, 'listening');
    return {
        stall: (stalls = true) => {
            isStalled = stalls;
            sockets.forEach(socket => (stalls ? socket.pause() : socket.resume()));
        },
        close: () => {
            server.close();
            sockets.forEach(socket => socket.destroy());
        }
    };
}
