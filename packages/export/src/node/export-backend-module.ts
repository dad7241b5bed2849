import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { ContainerModule } from '@theia/core/shared/inversify';
import { EXPORT_SERVER_PATH, ExportClient } from '../common/export-protocol';
import { ConnectionExportServer } from './connection-export-server';

export default new ContainerModule(bind => {
    bind(ConnectionHandler).toConstantValue(
        new RpcConnectionHandler<ExportClient>(EXPORT_SERVER_PATH, client => {
            const server = new ConnectionExportServer(client);
            client.onDidCloseConnection(() => server.dispose());
            return server;
        })
    );
});
