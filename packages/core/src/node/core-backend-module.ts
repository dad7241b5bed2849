import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ENGINE_SERVER_PATH, EngineClient } from '../common/engine-protocol';
import { STATE_SERVER_PATH } from '../common/storage/state-protocol';
import { EngineTask, PageEngine } from './page-engine';
import { provideConnection, providePageServer } from './provide-server';
import { configurationPath } from './storage/configuration-path';
import { StateFiles } from './storage/state-files';

export default new ContainerModule(bind => {
    providePageServer<EngineClient>(bind, ENGINE_SERVER_PATH, container => client => {
        const engine = new PageEngine(client, container.isBound(EngineTask) ? container.getAll<EngineTask>(EngineTask) : []);
        // The parser is not warmed up earlier, because the browser needs all cores to fetch and compile the page.
        void engine.prepare('parser');
        return engine;
    });
    provideConnection(bind, STATE_SERVER_PATH, container => {
        const server = new StateFiles(configurationPath(container.get(EnvVariablesServer), 'state'));
        return () => server;
    });
});
