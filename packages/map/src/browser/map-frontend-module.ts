import { EcbCommandContribution, provide, provideWidget } from '@ecb/core/lib/browser';
import { MenuContribution } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { bindPartsGraph } from './parts/parts-commands';
import { MapCursor } from './treemap/map-cursor';
import { TREEMAP } from './treemap/treemap-id';
import { TreemapCommands } from './treemap/treemap-commands';
import '../../src/browser/style/treemap.css';

export default new ContainerModule(bind => {
    provide(bind, [TreemapCommands], EcbCommandContribution, MenuContribution);
    provide(bind, [MapCursor], FrontendApplicationContribution);
    // The map's code and its library run only once the map is opened.
    provideWidget(bind, TREEMAP, async container => (await import('./treemap/treemap-widget.js')).createTreemap(container));
    bindPartsGraph(bind);
});
