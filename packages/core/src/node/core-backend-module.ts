import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ENGINE_SERVER_PATH, EngineClient } from '../common/engine-protocol';
import { STATE_SERVER_PATH } from '../common/storage/state-protocol';
import { EngineTask, PageEngine } from './page-engine';
import { configurationPath } from './storage/configuration-path';
import { StateFiles } from './storage/state-files';

export default new ContainerModule(bind => {
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => {
            const tasks = container.isBound(EngineTask) ? container.getAll<EngineTask>(EngineTask) : [];
            return new RpcConnectionHandler<EngineClient>(ENGINE_SERVER_PATH, client => {
                const engine = new PageEngine(client, tasks);
                client.onDidCloseConnection(() => void engine.dispose());
                // This is not done earlier, because the browser has needed all cores to fetch and compile the page.
                void engine.prepare('parser');
                return engine;
            });
        })
        .inSingletonScope();
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => {
            const server = new StateFiles(configurationPath(container.get(EnvVariablesServer), 'state'));
            return new RpcConnectionHandler(STATE_SERVER_PATH, () => server);
        })
        .inSingletonScope();
});
