import { EcbCommandContribution, provide, provideProxy, provideWidget, StartPageSection } from '@ecb/core/lib/browser';
import { observeMessages } from '@ecb/core/lib/internals/services';
import { MessageClient, MessageType, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { HELP_PREFERENCES } from '../common/help-preferences';
import { HELP_SERVER_PATH, HelpServer } from '../common/help-protocol';
import { ManualCommands } from './manual/manual-commands';
import { ManualTexts } from './manual/manual-texts';
import { ManualWidget } from './manual/manual-widget';
import { EventLog } from './report/event-log';
import { pageErrors, ProblemReporter } from './report/problem-reporter';
import { TipOfTheDay } from './tips/tip-of-the-day';
import '../../src/browser/style/help.css';

export default new ContainerModule((bind, _unbind, _isBound, _rebind, _unbindAsync, onActivation) => {
    bind(PreferenceContribution).toConstantValue({ schema: HELP_PREFERENCES });
    provideProxy(bind, HelpServer, HELP_SERVER_PATH);

    provide(bind, [ManualTexts]);
    provide(bind, [EventLog], FrontendApplicationContribution);
    provide(bind, [ManualCommands], EcbCommandContribution);
    provide(bind, [TipOfTheDay, ProblemReporter], EcbCommandContribution, FrontendApplicationContribution);
    bind(StartPageSection).toService(TipOfTheDay);

    bind(ManualWidget).toSelf();
    provideWidget(bind, ManualWidget.ID, container => container.get(ManualWidget));

    onActivation(MessageClient, (_, client: MessageClient) =>
        observeMessages(client, ({ type, text }) => {
            if (type === MessageType.Error || type === MessageType.Warning) {
                pageErrors.add(text.replace(/\\(.)/g, '$1'));
            }
        })
    );
});
