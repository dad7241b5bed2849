import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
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
    let warmingUp: Promise<unknown> | undefined;
    bind(ConnectionHandler)
        .toDynamicValue(
            ({ container }) =>
                new RpcConnectionHandler(TAG_SERVER_PATH, client => {
                    // Until now the browser has been fetching and compiling the page, on all cores.
                    warmingUp ??= tagWorker.request({ type: 'warmUp' });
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
