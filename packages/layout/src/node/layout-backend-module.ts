import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { BackendApplicationContribution } from '@theia/core/lib/node';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ShellProcess } from '@theia/terminal/lib/node/shell-process';
import { COMPILE_SERVER_PATH } from '../common/compile/compile-protocol';
import { SHELL_SERVER_PATH } from '../common/shell/shell-protocol';
import { CompileRuns } from './compile-runs';
import { FollowingShellProcess, FollowingShells } from './following-shell-process';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bind(CompileRuns).toSelf().inSingletonScope();
    bind(BackendApplicationContribution).toService(CompileRuns);
    bind(FollowingShells).toSelf().inSingletonScope();
    rebind(ShellProcess).to(FollowingShellProcess).inTransientScope();

    for (const [path, server] of [
        [COMPILE_SERVER_PATH, CompileRuns],
        [SHELL_SERVER_PATH, FollowingShells]
    ] as const) {
        bind(ConnectionHandler)
            .toDynamicValue(({ container }) => new RpcConnectionHandler(path, () => container.get<object>(server)))
            .inSingletonScope();
    }
});
