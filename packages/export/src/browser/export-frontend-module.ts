import { EcbCommandContribution, provide } from '@ecb/core/lib/browser';
import { MenuContribution, PreferenceContribution } from '@theia/core';
import { ServiceConnectionProvider } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { EXPORT_PREFERENCES } from '../common/export-preferences';
import { EXPORT_SERVER_PATH, ExportServer } from '../common/export-protocol';
import { ExportCommands } from './export-commands';
import { ExportEvents, ExportRuns } from './export-runs';
import { FileExports } from './file-exports';

export default new ContainerModule(bind => {
    bind(PreferenceContribution).toConstantValue({ schema: EXPORT_PREFERENCES });
    bind(ExportServer)
        .toDynamicValue(({ container }) =>
            ServiceConnectionProvider.createProxy<ExportServer>(container, EXPORT_SERVER_PATH, container.get(ExportEvents))
        )
        .inSingletonScope();
    provide(bind, [ExportEvents, ExportRuns, FileExports]);
    provide(bind, [ExportCommands], EcbCommandContribution, MenuContribution);
});
