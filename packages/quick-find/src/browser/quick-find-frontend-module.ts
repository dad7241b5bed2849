import { EcbCommandContribution, provide } from '@ecb/core/lib/browser';
import { KeybindingContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { QuickFileOpenService } from '@theia/file-search/lib/browser/quick-file-open';
import { FindAnything } from './find-anything';
import { FindBox } from './find-box';
import '../../src/browser/style/find-box.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    provide(bind, [FindBox]);
    provide(bind, [FindAnything], EcbCommandContribution, KeybindingContribution);
    rebind(QuickFileOpenService).toService(FindAnything);
});
