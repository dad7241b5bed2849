import { EcbCommandContribution, provide, provideWidget } from '@ecb/core/lib/browser';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { OverviewCommands } from './overview-commands';
import { OverviewLinks } from './overview-links';
import { OverviewModel } from './overview-model';
import { OverviewPage } from './overview-page';
import { OverviewWidget } from './overview-widget';
import { StartPageContribution } from './start-page-contribution';
import '../../src/browser/style/overview.css';

export default new ContainerModule(bind => {
    provide(bind, [OverviewModel, OverviewLinks, OverviewPage]);
    provide(bind, [StartPageContribution], FrontendApplicationContribution);
    provide(bind, [OverviewCommands], EcbCommandContribution);
    bind(OverviewWidget).toSelf();
    provideWidget(bind, OverviewWidget.ID, container => container.get(OverviewWidget));
});
