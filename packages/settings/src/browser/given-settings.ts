import { SettingsFiles } from '@ecb/core/lib/browser';
import { PreferenceProviderProvider, PreferenceScope } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { SiteDefaults } from './site-defaults';

/** What the settings files say, with the names that no schema knows. */
@injectable()
export class GivenSettings implements SettingsFiles {
    @inject(PreferenceProviderProvider) protected readonly providerOf!: PreferenceProviderProvider;
    @inject(SiteDefaults) protected readonly defaults!: SiteDefaults;

    get all(): SettingsFiles['all'] {
        return {
            Site: this.defaults.site.values,
            User: this.in(PreferenceScope.User),
            Workspace: this.in(PreferenceScope.Workspace)
        };
    }

    in(scope: PreferenceScope): Record<string, unknown> {
        const values = Object.entries(this.providerOf(scope)?.getPreferences() ?? {});
        // These are whole files of their own.
        return Object.fromEntries(values.filter(([name]) => !['launch', 'tasks', 'extensions'].includes(name)));
    }
}
