import { EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { CommandService, PreferenceSchemaService } from '@theia/core';
import { CommonCommands, FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MOST_IMPORTANT } from '../common/most-important';
import { SETTINGS_GROUP } from './menus';

/**
 * Opens Theia's settings page on all of ECB's settings, or on the most important ones. The settings get tags for this, which the
 * page's search can filter by.
 */
@injectable()
export class ImportantSettings implements FrontendApplicationContribution, EcbCommandContribution {
    @inject(PreferenceSchemaService) protected readonly schemas!: PreferenceSchemaService;
    @inject(CommandService) protected readonly commandService!: CommandService;

    initialize(): void {
        for (const [name, property] of this.schemas.getSchemaProperties()) {
            const tags = [...(name.startsWith('ecb.') ? ['ecb'] : []), ...(MOST_IMPORTANT.has(name) ? ['important'] : [])];
            if (tags.length > 0) {
                property.tags = [...(property.tags ?? []), ...tags];
            }
            const description = MOST_IMPORTANT.get(name);
            if (description) {
                Object.assign(property, { description, markdownDescription: undefined });
            }
        }
    }

    commands(): EcbCommand[] {
        const opening = (id: string, label: string, tag: string): EcbCommand => ({
            id,
            label,
            menu: SETTINGS_GROUP,
            worksWhileInactive: true,
            execute: () => this.commandService.executeCommand(CommonCommands.OPEN_PREFERENCES.id, `@tag:${tag}`)
        });
        return [
            opening('ecb.settings.important', 'Most Important Settings', 'important'),
            opening('ecb.settings.all', 'All Settings', 'ecb')
        ];
    }
}
