import { errorText } from '@ecb/core/lib/common/plain-message';
import { signalOf } from '@ecb/core/lib/node/signal-of';
import { configurationPath } from '@ecb/core/lib/node/storage/configuration-path';
import { BUILT_IN_SYSTEMS } from '@ecb/engine/lib/vc/systems';
import { VersionControl } from '@ecb/engine/lib/vc/version-control';
import { CancellationToken, ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ChangeFailed, NeedsTrust, UntrustedCopy, VC_SERVER_PATH, VcClient } from '../common/vc-protocol';
import { VcSystem } from './vc-system';

/** Passes a page's calls on. It turns tokens into signals, and errors into those that the page can tell apart. */
function serverFor(control: VersionControl): object {
    const call = (method: string, args: unknown[]): Promise<unknown> =>
        (control as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>)
            [method](...args.map(each => (CancellationToken.is(each) ? signalOf(each) : each)))
            .catch((error: unknown) => {
                throw (error instanceof UntrustedCopy ? NeedsTrust : ChangeFailed)(errorText(error));
            });
    return new Proxy(
        {},
        {
            get:
                (_, method: string) =>
                (...args: unknown[]) =>
                    call(method, args)
        }
    );
}

export default new ContainerModule(bind => {
    BUILT_IN_SYSTEMS.forEach(system => bind(VcSystem).toConstantValue(system));
    bind(ConnectionHandler)
        .toDynamicValue(({ container }) => {
            const systems = container.getAll<VcSystem>(VcSystem);
            const keptIn = configurationPath(container.get(EnvVariablesServer), 'reverted');
            return new RpcConnectionHandler<VcClient>(VC_SERVER_PATH, client => {
                const control = new VersionControl({ systems, client, keptIn });
                client.onDidCloseConnection(() => control.dispose());
                return serverFor(control);
            });
        })
        .inSingletonScope();
});
