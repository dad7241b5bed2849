import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { ContainerModule } from '@theia/core/shared/inversify';
import { INDEX_SERVER_PATH, IndexClient } from '../common/index-protocol';
import { ConnectionIndexServer } from './connection-index-server';

export default new ContainerModule(bind => {
    bind(ConnectionHandler).toConstantValue(
        new RpcConnectionHandler<IndexClient>(INDEX_SERVER_PATH, client => {
            const server = new ConnectionIndexServer(client);
            client.onDidCloseConnection(() => server.dispose());
            return server;
        })
    );
});
