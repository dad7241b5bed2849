import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { BackendApplicationContribution } from '@theia/core/lib/node';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FALLBACK_SERVER_PATH } from '../common/fallbacks/fallback-protocol';
import { TAG_SERVER_PATH } from '../common/tag-protocol';
import { BackendFallbacks } from './fallbacks/backend-fallbacks';
import { CtagsRunner } from './fallbacks/ctags-runner';
import { ConnectionTagServer } from './tags/connection-tag-server';
import { TagWorkerClient } from './tags/tag-worker-client';

export default new ContainerModule(bind => {
    const tagWorker = new TagWorkerClient();
    bind(TagWorkerClient).toConstantValue(tagWorker);
    bind<BackendApplicationContribution>(BackendApplicationContribution).toConstantValue({
        onStart: () => void tagWorker.request({ type: 'warmUp' })
    });
    bind(ConnectionHandler)
        .toDynamicValue(
            ({ container }) =>
                new RpcConnectionHandler(TAG_SERVER_PATH, client => {
                    const server = new ConnectionTagServer(container.get(TagWorkerClient));
                    client.onDidCloseConnection(() => server.dispose());
                    return server;
                })
        )
        .inSingletonScope();
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => {
            const server = new BackendFallbacks(container.get(TagWorkerClient), new CtagsRunner());
            return new RpcConnectionHandler(FALLBACK_SERVER_PATH, () => server);
        })
        .inSingletonScope();
});
