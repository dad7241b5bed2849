import { MessageService } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ConnectionStatus, ConnectionStatusService } from '@theia/core/lib/browser/connection-status-service';
import { inject, injectable } from '@theia/core/shared/inversify';

const ASK_EVERY_MS = 2000;
const UNAUTHORIZED = 401;

/**
 * Requests the page now and then while the server is away, which renews the cookie if a restarted server has a new token. If the
 * server refuses, this tells the user what to do. Theia would only say "Offline" for ever.
 */
@injectable()
export class RestartNotice implements FrontendApplicationContribution {
    @inject(ConnectionStatusService) protected readonly connection!: ConnectionStatusService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected timer: number | undefined;

    onStart(): void {
        this.connection.onStatusChange(status => {
            window.clearInterval(this.timer);
            if (status === ConnectionStatus.OFFLINE) {
                this.timer = window.setInterval(() => void this.askServer(), ASK_EVERY_MS);
            }
        });
    }

    protected async askServer(): Promise<void> {
        const response = await fetch(location.pathname, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
        if (response?.status === UNAUTHORIZED) {
            window.clearInterval(this.timer);
            void this.messages.warn(
                'The server has restarted with a new token. Open the address that it printed in this tab. Your unsaved text is kept.',
                { timeout: 0 }
            );
        }
    }
}
