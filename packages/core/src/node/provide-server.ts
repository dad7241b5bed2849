import { ConnectionHandler, RpcConnectionHandler, RpcProxy } from '@theia/core';
import { interfaces } from '@theia/core/shared/inversify';

type ServerFactory<Client> = (client: RpcProxy<Client>) => { dispose(): unknown };

/** Binds a service of the backend as a singleton, and lets every page call its methods through the connection at `path`. */
export function provideServer(bind: interfaces.Bind, server: interfaces.Newable<object>, path: string): void {
    bind(server).toSelf().inSingletonScope();
    provideConnection(bind, path, container => () => container.get(server));
}

/** Gives each page a server of its own, which is disposed when the page goes. `prepare` runs once, for what all pages share. */
export function providePageServer<Client extends object>(
    bind: interfaces.Bind,
    path: string,
    prepare: (container: interfaces.Container) => ServerFactory<Client>
): void {
    provideConnection<Client>(bind, path, container => {
        const create = prepare(container);
        return client => {
            const server = create(client);
            client.onDidCloseConnection(() => void server.dispose());
            return server;
        };
    });
}

export function provideConnection<Client extends object>(
    bind: interfaces.Bind,
    path: string,
    prepare: (container: interfaces.Container) => (client: RpcProxy<Client>) => object
): void {
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => new RpcConnectionHandler(path, prepare(container)))
        .inSingletonScope();
}
