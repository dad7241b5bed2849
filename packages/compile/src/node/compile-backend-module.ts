import { provideServer } from '@ecb/core/lib/node/provide-server';
import { BackendApplicationContribution } from '@theia/core/lib/node';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ShellProcess } from '@theia/terminal/lib/node/shell-process';
import { COMPILE_SERVER_PATH } from '../common/compile-protocol';
import { SHELL_SERVER_PATH } from '../common/shell/shell-protocol';
import { CompileRuns } from './compile-runs';
import { FollowingShellProcess, FollowingShells } from './shell/following-shell-process';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    provideServer(bind, CompileRuns, COMPILE_SERVER_PATH);
    bind(BackendApplicationContribution).toService(CompileRuns);
    provideServer(bind, FollowingShells, SHELL_SERVER_PATH);
    rebind(ShellProcess).to(FollowingShellProcess).inTransientScope();
});
