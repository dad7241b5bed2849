import { providePageServer } from '@ecb/core/lib/node/provide-server';
import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { BackendApplicationContribution } from '@theia/core/lib/node';
import { ContainerModule } from '@theia/core/shared/inversify';
import { RemoteFileSystemProxyFactory } from '@theia/filesystem/lib/common/remote-file-system-provider';
import { SFTP_SERVER_PATH, SftpClient } from '../common/remote/sftp-protocol';
import { SCAN_SERVER_PATH, ScanClient } from '../common/scan-protocol';
import { BackendSftpServer } from './remote/backend-sftp-server';
import { SshConnections } from './remote/ssh-connections';
import { ConnectionScanServer, scanThread } from './scan/connection-scan-server';

export default new ContainerModule(bind => {
    const worker = scanThread();
    const connections = new SshConnections();
    bind<BackendApplicationContribution>(BackendApplicationContribution).toConstantValue({ onStart: () => worker.prepare() });
    providePageServer<ScanClient>(bind, SCAN_SERVER_PATH, () => client => new ConnectionScanServer(worker, connections, client));
    bind(ConnectionHandler).toConstantValue(
        new RpcConnectionHandler<SftpClient>(
            SFTP_SERVER_PATH,
            client => {
                const tell = (authority: string): void =>
                    client.onDidChangeConnection(authority, connections.connected.includes(authority));
                const listener = connections.onDidChange(tell);
                client.onDidCloseConnection(() => listener.dispose());
                connections.connected.forEach(tell);
                return new BackendSftpServer(connections);
            },
            RemoteFileSystemProxyFactory
        )
    );
});
