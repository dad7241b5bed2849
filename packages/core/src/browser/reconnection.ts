import { Event } from '@theia/core';
import { WebSocketConnectionSource } from '@theia/core/lib/browser/messaging/ws-connection-source';
import { inject, injectable } from '@theia/core/shared/inversify';

/** The server forgets a page whose connection drops, and all that the page has asked meanwhile fails. */
@injectable()
export class Reconnection {
    @inject(WebSocketConnectionSource) protected readonly source!: WebSocketConnectionSource;

    /** Theia's "online" comes a moment earlier, when a request would still be lost with the old channel. */
    get onDidReconnect(): Event<unknown> {
        return this.source.onConnectionDidOpen;
    }
}
