import { EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { CommandService, PreferenceSchemaService } from '@theia/core';
import { CommonCommands, FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { SETTINGS_GROUP } from './menus';

const MOST_IMPORTANT = [
    'ecb.directories.sourcePaths',
    'ecb.directories.exclude',
    'ecb.sources.exclude',
    'ecb.layout.name',
    'ecb.layout.atStart',
    'ecb.layout.hideForLanguages',
    'ecb.keys.prefix',
    'ecb.editArea.clickDestination',
    'ecb.editArea.otherWindow',
    'ecb.tree.style',
    'ecb.tree.fontSize',
    'ecb.methods.labelStyle',
    'ecb.methods.expandedTypes',
    'ecb.compile.command',
    'ecb.compile.show',
    'ecb.index.enabled',
    'ecb.vc.enabled'
];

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
            if (name.startsWith('ecb.')) {
                property.tags = [...(property.tags ?? []), 'ecb', ...(MOST_IMPORTANT.includes(name) ? ['important'] : [])];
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
