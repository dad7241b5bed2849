import { EcbCommand, EcbCommandContribution, EcbEvents, errorText } from '@ecb/core/lib/browser';
import { WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LayoutShell } from '../frame/layout-shell';
import { ACTIVATION_GROUP } from '../menus';
import { LayoutService } from './layout-service';

export const ACTIVATE = 'ecb.activate';
const EXPLORER = 'explorer-view-container';
const EXPLORER_RANK = 100;

/**
 * Switches between ECB and a plain Theia workbench. Both directions first create all that they need, and only then change
 * anything.
 */
@injectable()
export class Activation implements EcbCommandContribution {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(EcbEvents) protected readonly events!: EcbEvents;
    @inject(WidgetManager) protected readonly widgetManager!: WidgetManager;

    commands(): EcbCommand[] {
        return [
            {
                id: ACTIVATE,
                label: 'Activate',
                menu: ACTIVATION_GROUP,
                worksWhileInactive: true,
                isEnabled: () => !this.layouts.state.active,
                isVisible: () => !this.layouts.state.active,
                execute: () => this.setActive(true)
            },
            {
                id: 'ecb.deactivate',
                label: 'Deactivate',
                menu: ACTIVATION_GROUP,
                isVisible: () => this.layouts.state.active,
                execute: () => this.setActive(false)
            }
        ];
    }

    async setActive(active: boolean): Promise<void> {
        if (active !== this.layouts.state.active && this.events.allows(active ? 'onWillActivate' : 'onWillDeactivate')) {
            await (active ? this.activate() : this.deactivate());
        }
    }

    protected async activate(): Promise<void> {
        if (await this.layouts.change({ active: true })) {
            this.shell.uncoverPage();
            if (this.shell.getCurrentWidget('left')?.id === EXPLORER) {
                await this.shell.collapsePanel('left');
            }
        }
    }

    protected async deactivate(): Promise<void> {
        const explorer = await this.widgetManager.getOrCreateWidget(EXPLORER).catch((error: unknown) => {
            throw new Error(`ECB stays active, since the Explorer cannot be opened: ${errorText(error)}`);
        });
        if (await this.layouts.change({ active: false })) {
            if (!this.shell.getAreaFor(explorer)) {
                await this.shell.addWidget(explorer, { area: 'left', rank: EXPLORER_RANK });
            }
            await this.shell.revealWidget(explorer.id);
        }
    }
}
