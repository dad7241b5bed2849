import { LayoutSummary } from '@ecb/core/lib/browser';
import { CommandContribution, CommandRegistry } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { isBuiltIn } from '../../common/model/built-in-layouts';
import { windowsOfLayout } from '../../common/model/layout';
import { LayoutCatalog } from './layout-catalog';
import { LayoutService } from './layout-service';

/** The command with which a VS Code plugin can list the layouts as plain data. */
@injectable()
export class LayoutQueries implements CommandContribution {
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(LayoutService) protected readonly layouts!: LayoutService;

    registerCommands(registry: CommandRegistry): void {
        registry.registerCommand({ id: 'ecb.layout.list' }, { execute: () => this.list() });
    }

    list(): (LayoutSummary & { current: boolean })[] {
        const current = this.layouts.layout.name;
        return this.catalog.layouts.map(layout => ({
            name: layout.name,
            builtIn: isBuiltIn(layout.name),
            windows: windowsOfLayout(layout),
            current: layout.name === current
        }));
    }
}
