import { ContributionProvider, PreferenceContribution, PreferenceSchemaService } from '@theia/core';
import { JSONValue } from '@theia/core/shared/@lumino/coreutils';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { RenamedSetting, splitLanguage } from '../common/renamed-settings';
import { SettingsServer, SiteSettings } from '../common/settings-protocol';
import { siteValues } from '../common/site-values';

/** Makes the administrator's settings the defaults, which the settings of the user and of the workspace override. */
@injectable()
export class SiteDefaults implements PreferenceContribution {
    @inject(SettingsServer) protected readonly server!: SettingsServer;
    @inject(ContributionProvider) @named(RenamedSetting) protected readonly renames!: ContributionProvider<RenamedSetting>;

    /** The site's settings. A setting for one language has the flat name that Theia uses, such as `[c].ecb.methods.sync`. */
    site: SiteSettings = { file: '', values: {} };

    async initSchema(schemas: PreferenceSchemaService): Promise<void> {
        // Theia's start-up waits for this method, so a lost connection must not make it fail.
        const site = await this.server.siteSettings().catch(() => this.site);
        this.site = { ...site, values: siteValues(site.values, this.renames.getContributions()) };
        for (const [key, value] of Object.entries(this.site.values)) {
            const [language, name] = splitLanguage(key);
            schemas.registerOverride(name, language.slice(1, -2) || undefined, value as JSONValue);
        }
    }
}
