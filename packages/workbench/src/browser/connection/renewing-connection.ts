import { generateUuid } from '@theia/core';
import { WebSocketConnectionSource } from '@theia/core/lib/browser/messaging/ws-connection-source';
import { ConnectionManagementMessages } from '@theia/core/lib/common/messaging/connection-management';
import { injectable } from '@theia/core/shared/inversify';

const { INITIAL_CONNECT } = ConnectionManagementMessages;
/** Between two attempts to reconnect. Saves are waiting, and a page that is late finds its unsaved text offered to another. */
const LONGEST_PAUSE_MS = 2000;

type Socket = WebSocketConnectionSource['socket'];

/**
 * After a drop, starts afresh under a new id. Theia would ask to resume, which opens each service twice from the second drop on.
 * And a server that notices the drop late would close the new connection with the old one, since both have one id.
 */
@injectable()
export class RenewingConnection extends WebSocketConnectionSource {
    protected override createWebSocket(url: string): Socket {
        const socket = super.createWebSocket(url);
        socket.io.reconnectionDelayMax(LONGEST_PAUSE_MS);
        return socket;
    }

    protected override negogiateReconnect(): void {
        this.currentChannel.onCloseEmitter.fire({ reason: 'the connection to the server was lost' });
        this.currentChannel.close();
        this.socket.off(INITIAL_CONNECT).once(INITIAL_CONNECT, () => this.connectNewChannel());
        this.socket.emit(INITIAL_CONNECT, generateUuid());
    }
}
