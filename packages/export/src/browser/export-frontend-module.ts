import { EcbCommandContribution, provide } from '@ecb/core/lib/browser';
import { MenuContribution, PreferenceContribution } from '@theia/core';
import { ContainerModule } from '@theia/core/shared/inversify';
import { EXPORT_PREFERENCES } from '../common/export-preferences';
import { ExportCommands } from './export-commands';
import { ExportRuns } from './export-runs';
import { FileExports } from './file-exports';

export default new ContainerModule(bind => {
    bind(PreferenceContribution).toConstantValue({ schema: EXPORT_PREFERENCES });
    provide(bind, [ExportRuns, FileExports]);
    provide(bind, [ExportCommands], EcbCommandContribution, MenuContribution);
});
