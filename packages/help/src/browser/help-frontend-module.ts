import { EcbCommandContribution, provide, StartPageSection } from '@ecb/core/lib/browser';
import { bindRootContributionProvider, MessageClient, MessageType, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution, ServiceConnectionProvider, WidgetFactory } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { HELP_PREFERENCES } from '../common/help-preferences';
import { HELP_SERVER_PATH, HelpServer } from '../common/help-protocol';
import { EMACS_OPTIONS, RenamedSetting } from '../common/renamed-settings';
import { ManualCommands } from './manual/manual-commands';
import { ManualTexts } from './manual/manual-texts';
import { ManualWidget } from './manual/manual-widget';
import { EventLog } from './report/event-log';
import { pageErrors, ProblemReporter } from './report/problem-reporter';
import { GivenSettings } from './settings/given-settings';
import { ImportantSettings } from './settings/important-settings';
import { SettingsChecker } from './settings/settings-checker';
import { SettingsMigrator } from './settings/settings-migrator';
import { SiteDefaults } from './settings/site-defaults';
import { TipOfTheDay } from './tips/tip-of-the-day';
import '../../src/browser/style/help.css';

export default new ContainerModule((bind, _unbind, _isBound, _rebind, _unbindAsync, onActivation) => {
    bind(PreferenceContribution).toConstantValue({ schema: HELP_PREFERENCES });
    bind(HelpServer)
        .toDynamicValue(({ container }) => ServiceConnectionProvider.createProxy<HelpServer>(container, HELP_SERVER_PATH))
        .inSingletonScope();
    bindRootContributionProvider(bind, RenamedSetting);
    EMACS_OPTIONS.forEach(rename => bind(RenamedSetting).toConstantValue(rename));

    provide(bind, [ManualTexts, GivenSettings, SettingsMigrator]);
    provide(bind, [SiteDefaults], PreferenceContribution);
    provide(bind, [EventLog], FrontendApplicationContribution);
    provide(bind, [ManualCommands], EcbCommandContribution);
    provide(
        bind,
        [TipOfTheDay, ProblemReporter, ImportantSettings, SettingsChecker],
        EcbCommandContribution,
        FrontendApplicationContribution
    );
    bind(StartPageSection).toService(TipOfTheDay);

    bind(ManualWidget).toSelf();
    bind<WidgetFactory>(WidgetFactory)
        .toDynamicValue(({ container }) => ({ id: ManualWidget.ID, createWidget: () => container.get(ManualWidget) }))
        .inSingletonScope();

    // Each binding that leads to it activates it again.
    const watched = new WeakSet<MessageClient>();
    onActivation(MessageClient, (_, client: MessageClient) => {
        if (watched.has(client)) {
            return client;
        }
        watched.add(client);
        const show = client.showMessage.bind(client);
        client.showMessage = message => {
            if (message.type === MessageType.Error || message.type === MessageType.Warning) {
                pageErrors.add(message.text.replace(/\\(.)/g, '$1'));
            }
            return show(message);
        };
        return client;
    });
});
