import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FALLBACK_SERVER_PATH } from '../common/fallbacks/fallback-protocol';
import { STATE_SERVER_PATH } from '../common/storage/state-protocol';
import { TAG_SERVER_PATH } from '../common/tag-protocol';
import { BackendFallbacks } from './fallbacks/backend-fallbacks';
import { CtagsRunner } from './fallbacks/ctags-runner';
import { configurationPath } from './storage/configuration-path';
import { StateFiles } from './storage/state-files';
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
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => {
            const server = new StateFiles(configurationPath(container.get(EnvVariablesServer), 'state'));
            return new RpcConnectionHandler(STATE_SERVER_PATH, () => server);
        })
        .inSingletonScope();
});
