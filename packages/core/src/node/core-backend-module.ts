import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { BackendApplicationContribution } from '@theia/core/lib/node';
import { BrowserConnectionTokenBackendContribution } from '@theia/core/lib/node/hosting/browser-connection-token';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FALLBACK_SERVER_PATH } from '../common/fallbacks/fallback-protocol';
import { TAG_SERVER_PATH } from '../common/tag-protocol';
import { AccessGuard } from './access/access-guard';
import { AccessToken } from './access/access-token';
import { BackendFallbacks } from './fallbacks/backend-fallbacks';
import { CtagsRunner } from './fallbacks/ctags-runner';
import { ConnectionTagServer } from './tags/connection-tag-server';
import { TagWorkerClient } from './tags/tag-worker-client';

/** Removes the token from the environment, which terminals and plugins inherit. */
function takeToken(): AccessToken {
    const token = process.env.ECB_TOKEN;
    delete process.env.ECB_TOKEN;
    if (!token) {
        throw new Error('ECB_TOKEN is not set. Start the server with the ecb command.');
    }
    return new AccessToken(token);
}

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bind(AccessToken).toConstantValue(takeToken());
    rebind(BrowserConnectionTokenBackendContribution).to(AccessGuard).inSingletonScope();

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
