import { BackendApplicationContribution } from '@theia/core/lib/node';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FileSearchService } from '@theia/file-search/lib/common/file-search-service';
import { DiskFileSystemProvider } from '@theia/filesystem/lib/node/disk-file-system-provider';
import { DefaultShell } from './default-shell';
import { LiteralDiskProvider } from './literal-disk-provider';
import { QuickOpenSearch } from './quick-open-search';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bind(BackendApplicationContribution).to(DefaultShell).inSingletonScope();
    rebind(FileSearchService).to(QuickOpenSearch).inSingletonScope();
    rebind(DiskFileSystemProvider).to(LiteralDiskProvider);
});
