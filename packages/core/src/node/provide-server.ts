import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { interfaces } from '@theia/core/shared/inversify';

/** Binds a service of the backend as a singleton, and lets every page call its methods through the connection at `path`. */
export function provideServer(bind: interfaces.Bind, server: interfaces.Newable<object>, path: string): void {
    bind(server).toSelf().inSingletonScope();
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => new RpcConnectionHandler(path, () => container.get(server)))
        .inSingletonScope();
}
