import { CommandContribution } from '@theia/core';
import { ApplicationShell, FrontendApplicationContribution, KeybindingContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { GoToCommands } from './go-to-commands';
import { LayoutService } from './layout-service';
import { LayoutShell } from './layout-shell';
import '../../src/browser/style/layout.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bind(LayoutShell).toSelf().inSingletonScope();
    rebind(ApplicationShell).toService(LayoutShell);
    bind(FrontendApplicationContribution).to(LayoutService).inSingletonScope();

    bind(GoToCommands).toSelf().inSingletonScope();
    bind(CommandContribution).toService(GoToCommands);
    bind(KeybindingContribution).toService(GoToCommands);
});
