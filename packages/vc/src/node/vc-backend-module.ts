import { bindRootContributionProvider, ConnectionHandler, ContributionProvider, RpcConnectionHandler } from '@theia/core';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { ContainerModule } from '@theia/core/shared/inversify';
import * as path from 'node:path';
import { VC_SERVER_PATH, VcClient } from '../common/vc-protocol';
import { ConnectionVcServer, CopyMemories } from './connection-vc-server';
import { KeptTexts } from './revert/kept-texts';
import { BUILT_IN_SYSTEMS } from './systems';
import { VcSystem } from './vc-system';

export default new ContainerModule(bind => {
    bindRootContributionProvider(bind, VcSystem);
    BUILT_IN_SYSTEMS.forEach(system => bind(VcSystem).toConstantValue(system));

    const memories: CopyMemories = new Map();
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => {
            const systems = container.getNamed<ContributionProvider<VcSystem>>(ContributionProvider, VcSystem);
            const environment = container.get<EnvVariablesServer>(EnvVariablesServer);
            const kept = new KeptTexts(async () => path.join(FileUri.fsPath(await environment.getConfigDirUri()), 'reverted'));
            return new RpcConnectionHandler<VcClient>(VC_SERVER_PATH, client => {
                const server = new ConnectionVcServer(systems.getContributions(), memories, client, kept);
                client.onDidCloseConnection(() => server.dispose());
                return server;
            });
        })
        .inSingletonScope();
});
