import { bindRootContributionProvider, ConnectionHandler, ContributionProvider, RpcConnectionHandler } from '@theia/core';
import { ContainerModule } from '@theia/core/shared/inversify';
import { VC_SERVER_PATH, VcClient } from '../common/vc-protocol';
import { ConnectionVcServer, CopyMemories } from './connection-vc-server';
import { BUILT_IN_SYSTEMS } from './systems';
import { VcSystem } from './vc-system';

export default new ContainerModule(bind => {
    bindRootContributionProvider(bind, VcSystem);
    BUILT_IN_SYSTEMS.forEach(system => bind(VcSystem).toConstantValue(system));

    const memories: CopyMemories = new Map();
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => {
            const systems = container.getNamed<ContributionProvider<VcSystem>>(ContributionProvider, VcSystem);
            return new RpcConnectionHandler<VcClient>(VC_SERVER_PATH, client => {
                const server = new ConnectionVcServer(systems.getContributions(), memories, client);
                client.onDidCloseConnection(() => server.dispose());
                return server;
            });
        })
        .inSingletonScope();
});
