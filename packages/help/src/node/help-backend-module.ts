import { observeLog } from '@ecb/core/lib/internals/services';
import { provideServer } from '@ecb/core/lib/node/provide-server';
import { ILoggerServer, LogLevel } from '@theia/core/lib/common/logger-protocol';
import { ContainerModule } from '@theia/core/shared/inversify';
import { format } from 'node:util';
import { HELP_SERVER_PATH } from '../common/help-protocol';
import { BackendHelpServer, loggedErrors } from './backend-help-server';

export default new ContainerModule((bind, _unbind, _isBound, _rebind, _unbindAsync, onActivation) => {
    provideServer(bind, BackendHelpServer, HELP_SERVER_PATH);
    onActivation<ILoggerServer>(ILoggerServer, (_, server) =>
        observeLog(server, (level: LogLevel, message, params) => {
            if (level >= LogLevel.ERROR) {
                loggedErrors.add(format('%s', message, ...params));
            }
        })
    );
});
