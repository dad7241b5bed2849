import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { ContainerModule } from '@theia/core/shared/inversify';
import { SEARCH_SERVER_PATH, SearchClient } from '../common/search-protocol';
import { ConnectionSearchServer } from './connection-search-server';

export default new ContainerModule(bind => {
    bind(ConnectionHandler).toConstantValue(
        new RpcConnectionHandler<SearchClient>(SEARCH_SERVER_PATH, client => {
            const server = new ConnectionSearchServer(client);
            client.onDidCloseConnection(() => server.dispose());
            return server;
        })
    );
});
