import { Event } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { RPCProtocol, RPCProtocolImpl } from '@theia/plugin-ext/lib/common/rpc-protocol';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';

/** Makes plugins work again after the connection has dropped. */
@injectable()
export class ReconnectingPlugins extends HostedPluginSupport {
    protected readonly lines = new Map<string, RPCProtocolImpl>();

    /** A host that is lost while it starts never answers, and all later loads would queue behind it. */
    protected override runOperation(operation: () => Promise<void>): Promise<void> {
        return super.runOperation(() => Promise.race([operation(), Event.toPromise(this.server.onDidCloseConnection)]));
    }

    /** Theia's line to the old host still listens, and would answer the new one's requests with errors. */
    protected override createServerRpc(host: string): RPCProtocol {
        const old = this.lines.get(host);
        if (old) {
            // Theia keeps no handle by which its listener could be removed.
            Object.assign(old['rpc'], { handleMessage: () => undefined });
        }
        const line = super.createServerRpc(host) as RPCProtocolImpl;
        this.lines.set(host, line);
        return line;
    }
}
