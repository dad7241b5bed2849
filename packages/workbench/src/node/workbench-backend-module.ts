import { BackendApplicationContribution, BackendApplicationServer } from '@theia/core/lib/node';
import { TheiaLocalizationContribution } from '@theia/core/lib/node/i18n/theia-localization-contribution';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FileSearchService } from '@theia/file-search/lib/common/file-search-service';
import { DiskFileSystemProvider } from '@theia/filesystem/lib/node/disk-file-system-provider';
import { PluginDeployerParticipant } from '@theia/plugin-ext/lib/common/plugin-protocol';
import { IShellTerminalServer } from '@theia/terminal/lib/common/shell-terminal-protocol';
import { DefaultShell } from './default-shell';
import { LiteralDiskProvider } from './literal-disk-provider';
import { OnDemandTranslations } from './on-demand-translations';
import { PageServer } from './page-server';
import { QuickOpenSearch } from './quick-open-search';
import { shippedPlugins } from './shipped-plugins';

export default new ContainerModule((bind, _unbind, _isBound, rebind, _unbindAsync, onActivation) => {
    bind(BackendApplicationContribution).to(DefaultShell).inSingletonScope();
    bind(BackendApplicationServer).to(PageServer).inSingletonScope();
    bind(PluginDeployerParticipant).toDynamicValue(shippedPlugins).inSingletonScope();
    rebind(TheiaLocalizationContribution).to(OnDemandTranslations).inSingletonScope();
    rebind(FileSearchService).to(QuickOpenSearch).inSingletonScope();
    rebind(DiskFileSystemProvider).to(LiteralDiskProvider);
    onActivation<IShellTerminalServer>(IShellTerminalServer, (_, server) => {
        // A terminal closes a moment before its end is reported, and the page does not expect resizing to fail.
        const resize = server.resize.bind(server);
        server.resize = (...args) => resize(...args).catch(() => undefined);
        return server;
    });
});
