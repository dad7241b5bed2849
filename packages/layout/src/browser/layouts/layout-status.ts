import { StatusBar, StatusBarAlignment, StatusBarEntry } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { sidesOf } from '../../common/model/layout';
import { captionOf } from '../../common/model/layout-titles';
import { WindowCatalog } from '../frame/window-catalog';
import { ACTIVATE } from './activation';
import { CHANGE_LAYOUT } from './layout-commands';
import { LayoutService } from './layout-service';
import { RESTORE_LAYOUT } from './window-maximizer';
import { SHOW_WINDOWS } from './window-visibility';

/** Names the layout in the status bar. While windows are missing, it says why, and a click brings them back. */
@injectable()
export class LayoutStatus {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;
    @inject(StatusBar) protected readonly statusBar!: StatusBar;

    start(): void {
        this.layouts.onDidChange(() => this.update());
        this.update();
    }

    protected update(): void {
        const { text, ...action } = this.describe();
        const entry = { ...action, text: `$(codicon-layout) ${text}`, alignment: StatusBarAlignment.LEFT, priority: 5 };
        void this.statusBar.setElement('ecb-layout', entry);
    }

    protected describe(): Pick<StatusBarEntry, 'text' | 'tooltip' | 'command'> {
        const { state, layout, shown } = this.layouts;
        if (!state.active) {
            return { text: 'ECB is off', tooltip: 'Activate ECB', command: ACTIVATE };
        }
        if (state.maximized && sidesOf(shown).length > 0) {
            const name = this.windows.find(state.maximized)?.name;
            return { text: `${name} maximized`, tooltip: 'Restore the layout', command: RESTORE_LAYOUT };
        }
        return sidesOf(shown).length < sidesOf(layout).length
            ? { text: 'Windows hidden', tooltip: 'Show the windows', command: SHOW_WINDOWS }
            : { text: captionOf(layout.name), tooltip: 'Change the layout', command: CHANGE_LAYOUT };
    }
}
