import { ConnectionHandler, RpcConnectionHandler } from '@theia/core';
import { ContainerModule } from '@theia/core/shared/inversify';
import { SETTINGS_SERVER_PATH, SettingsServer } from '../common/settings-protocol';
import { readSiteSettings } from './site-settings';

export default new ContainerModule(bind => {
    // The page's arguments are not passed on, because `readSiteSettings` would take one for the path of the file.
    const server: SettingsServer = { siteSettings: () => readSiteSettings() };
    bind(ConnectionHandler).toConstantValue(new RpcConnectionHandler(SETTINGS_SERVER_PATH, () => server));
});
