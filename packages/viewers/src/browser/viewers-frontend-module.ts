import { ImageFiles, provide, provideWidget } from '@ecb/core/lib/browser';
import { CommandContribution, URI } from '@theia/core';
import {
    FrontendApplicationContribution,
    KeybindingContribution,
    NavigatableWidgetOptions,
    noopWidgetStatusBarContribution,
    OpenHandler,
    WidgetStatusBarContribution
} from '@theia/core/lib/browser';
import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { ContainerModule } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { NavigationLocationService } from '@theia/editor/lib/browser/navigation/navigation-location-service';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { ImageOpenHandler } from './images/image-open-handler';
import { ImageWidget } from './images/image-widget';
import { RenderedLocations } from './tabs/rendered-locations';
import { RenderedTabs } from './tabs/rendered-tabs';
import { SourceToggle } from './tabs/source-toggle';
import '../../src/browser/style/viewers.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    provide(bind, [RenderedTabs], FrontendApplicationContribution);
    provide(bind, [SourceToggle], CommandContribution, KeybindingContribution, TabBarToolbarContribution);
    rebind(NavigationLocationService).to(RenderedLocations).inSingletonScope();

    provide(bind, [ImageOpenHandler], OpenHandler);
    bind(WidgetStatusBarContribution).toConstantValue(noopWidgetStatusBarContribution(ImageWidget));
    provideWidget(bind, ImageWidget.FACTORY_ID, (container, options: NavigatableWidgetOptions) => {
        const uri = new URI(options.uri);
        const openAsText = (): void => void container.get(EditorManager).open(uri);
        return new ImageWidget(uri, container.get(ImageFiles), container.get(FileService), openAsText);
    });
});
