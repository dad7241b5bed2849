import { LocalizationRegistry } from '@theia/core/lib/node/i18n/localization-contribution';
import { TheiaLocalizationContribution } from '@theia/core/lib/node/i18n/theia-localization-contribution';
import { injectable } from '@theia/core/shared/inversify';
import { readdirSync } from 'node:fs';
import * as path from 'node:path';

/**
 * Reads a translation only when it is chosen, from the folder that the bundler has put beside the backend. Theia would read all
 * 14 at start-up.
 */
@injectable()
export class OnDemandTranslations extends TheiaLocalizationContribution {
    override async registerLocalizations(registry: LocalizationRegistry): Promise<void> {
        const folder = path.join(__dirname, 'on-demand');
        for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
            const locale = /\bnls\.(\w\w(?:-\w\w)?)\.json$/.exec(name)?.[1];
            if (locale) {
                registry.registerLocalizationFromFile(path.join(folder, name), locale);
            }
        }
    }
}
