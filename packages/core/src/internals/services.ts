import type { Message, MessageClient } from '@theia/core';
import type { ILoggerServer } from '@theia/core/lib/common/logger-protocol';
import type { IShellTerminalServer } from '@theia/terminal/lib/common/shell-terminal-protocol';

// Each helper changes one of Theia's services in place and returns it, as an `onActivation` handler must.

const observedClients = new WeakSet<MessageClient>();

/**
 * Calls the listener with each notification, whether the page, a plugin or the backend shows it. Theia has no event with the
 * plain text. Only the first call for a client counts, because each binding that leads to the client activates it again.
 */
export function observeMessages(client: MessageClient, listener: (message: Message) => void): MessageClient {
    if (!observedClients.has(client)) {
        observedClients.add(client);
        const show = client.showMessage.bind(client);
        client.showMessage = message => {
            listener(message);
            return show(message);
        };
    }
    return client;
}

/** Calls the listener with each entry of the log. Theia has no event for that, and rebinding would lose how it sets the server up. */
export function observeLog(
    server: ILoggerServer,
    listener: (level: number, message: unknown, params: unknown[]) => void
): ILoggerServer {
    const log = server.log.bind(server);
    server.log = (name, level, message: unknown, params: unknown[]) => {
        listener(level, message, params);
        return log(name, level, message, params);
    };
    return server;
}

/**
 * A terminal closes a moment before its end is reported, and the page does not expect resizing it to fail. A subclass cannot
 * catch that error, because rebinding would lose the client that Theia gives the server.
 */
export function ignoreFailedResizes(server: IShellTerminalServer): IShellTerminalServer {
    const resize = server.resize.bind(server);
    server.resize = (...args) => resize(...args).catch(() => undefined);
    return server;
}
