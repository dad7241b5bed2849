import { ContainerModule } from '@theia/core/shared/inversify';
import { FileSearchService } from '@theia/file-search/lib/common/file-search-service';
import { QuickOpenSearch } from './quick-open-search';

export default new ContainerModule((_bind, _unbind, _isBound, rebind) => {
    rebind(FileSearchService).to(QuickOpenSearch).inSingletonScope();
});
