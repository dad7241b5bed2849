import { EcbCommandContribution, provide, provideProxy, SettingsFiles } from '@ecb/core/lib/browser';
import { bindRootContributionProvider, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { EMACS_OPTIONS, RenamedSetting } from '../common/renamed-settings';
import { SETTINGS_SERVER_PATH, SettingsServer } from '../common/settings-protocol';
import { GivenSettings } from './given-settings';
import { ImportantSettings } from './important-settings';
import { SettingsChecker } from './settings-checker';
import { SettingsMigrator } from './settings-migrator';
import { SiteDefaults } from './site-defaults';

export default new ContainerModule(bind => {
    provideProxy(bind, SettingsServer, SETTINGS_SERVER_PATH);
    bindRootContributionProvider(bind, RenamedSetting);
    EMACS_OPTIONS.forEach(rename => bind(RenamedSetting).toConstantValue(rename));
    provide(bind, [SettingsMigrator]);
    provide(bind, [GivenSettings], SettingsFiles);
    provide(bind, [SiteDefaults], PreferenceContribution);
    provide(bind, [ImportantSettings, SettingsChecker], EcbCommandContribution, FrontendApplicationContribution);
});
