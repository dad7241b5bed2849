import { ECB_GROUPS, EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { SHOW_OVERVIEW } from './overview-links';
import { OverviewWidget } from './overview-widget';

@injectable()
export class OverviewCommands implements EcbCommandContribution {
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    commands(): EcbCommand[] {
        const menu = ECB_GROUPS.tree;
        return [
            { id: SHOW_OVERVIEW, label: 'Overview', keys: 'g o', menu, worksWhileInactive: true, execute: () => this.show() }
        ];
    }

    protected async show(): Promise<void> {
        const widget = await this.widgets.getOrCreateWidget(OverviewWidget.ID);
        if (!widget.isAttached) {
            await this.shell.addWidget(widget, { area: 'main' });
        }
        await this.shell.activateWidget(widget.id);
    }
}
