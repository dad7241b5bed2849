import { SettingsFiles } from '@ecb/core/lib/browser';
import { PreferenceProviderProvider, PreferenceScope } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { SiteDefaults } from './site-defaults';

/** Reads the values in the settings files, including those under names that no schema knows. */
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
        // Theia lists `launch.json`, `tasks.json` and `extensions.json` among the settings, but they are separate files.
        return Object.fromEntries(values.filter(([name]) => !['launch', 'tasks', 'extensions'].includes(name)));
    }
}
