import { EcbCommand, EcbCommandContribution, FocusMove, Settings, SettledFocus, TreeWindow } from '@ecb/core/lib/browser';
import { QuickInputService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { nextAfter, windowsOfLayout } from '../../common/model/layout';
import { revealing } from '../../common/model/layout-state';
import { EditSplits } from '../edit-area/edit-splits';
import { LayoutShell } from '../frame/layout-shell';
import { WindowCatalog } from '../frame/window-catalog';
import { HostedWindow, TOGGLE_MAXIMIZED, WindowHost } from '../frame/window-host';
import { MAXIMIZE_MENU } from '../menus';
import { LayoutService } from './layout-service';

export const RESTORE_LAYOUT = 'ecb.maximize.restore';
/** A click on one of these elements has a purpose of its own, so it does not maximize the window. */
const CONTROLS = '.theia-TreeNode, button, .action-label';

/** Lets one window fill the column: by command, on getting the focus, or as the next step after a selection. */
@injectable()
export class WindowMaximizer implements EcbCommandContribution {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(WindowHost) protected readonly host!: WindowHost;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;
    @inject(SettledFocus) protected readonly focus!: SettledFocus;
    @inject(EditSplits) protected readonly editSplits!: EditSplits;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    /** Whether getting the focus maximized the window. Only then is the layout restored when the focus leaves it. */
    protected maximizedByFocus = false;

    start(): void {
        this.host.windows.forEach(window => this.watch(window));
        this.host.onDidFrame(window => this.watch(window));
        this.focus.onDidMove(move => this.followFocus(move));
    }

    commands(): EcbCommand[] {
        const single = [...MAXIMIZE_MENU, '1_windows'];
        const general = [...MAXIMIZE_MENU, '2_general'];
        return [
            ...this.windows.ecbWindows.map(({ id, name, letter, goToCommand }) => ({
                id: `ecb.maximize.${goToCommand.split('.').at(-1)}`,
                label: `Maximize ${name}`,
                keys: letter && `m ${letter}`,
                menu: single,
                execute: () => this.maximizeAndFocus(id)
            })),
            { id: 'ecb.maximize.window', label: 'Maximize Window...', keys: 'm w', menu: single, execute: id => this.pick(id) },
            { id: TOGGLE_MAXIMIZED, label: 'Toggle Maximized Window', keys: '1', menu: general, execute: id => this.toggle(id) },
            { id: 'ecb.maximize.cycle', label: 'Cycle Maximized Windows', keys: ',', menu: general, execute: () => this.cycle() },
            {
                id: RESTORE_LAYOUT,
                label: 'Restore Layout',
                menu: general,
                isEnabled: () => this.layouts.state.maximized !== undefined,
                execute: () => this.restore()
            }
        ];
    }

    protected maximize(id: string, byFocus = false): Promise<boolean> {
        this.maximizedByFocus = byFocus;
        return this.layouts.change(revealing(this.layouts.layout, { ...this.layouts.state, maximized: id }, id));
    }

    protected async maximizeAndFocus(id: string, byFocus = false): Promise<void> {
        if (await this.maximize(id, byFocus)) {
            this.host.get(id)?.frame.content.activate();
        }
    }

    protected restore(): Promise<boolean> {
        this.maximizedByFocus = false;
        return this.layouts.change({ maximized: undefined });
    }

    protected async pick(given: unknown): Promise<void> {
        const items = this.windows.installed.map(({ id, name }) => ({ id, label: name }));
        const id =
            typeof given === 'string'
                ? given
                : (await this.quickInput.showQuickPick(items, { placeholder: 'The window to maximize' }))?.id;
        if (id !== undefined && !this.windows.find(id)) {
            throw new Error(`There is no window "${id}".`);
        }
        await (id && this.maximizeAndFocus(id));
    }

    /**
     * Toggles the given window, or else the one with the focus. If none of ECB's windows has the focus, it toggles the edit
     * window.
     */
    protected async toggle(given: unknown): Promise<void> {
        const id = typeof given === 'string' ? given : this.host.around(this.shell.currentWidget)?.id;
        if (id && id === this.layouts.state.maximized) {
            await this.restore();
        } else if (id) {
            await this.maximizeAndFocus(id);
        } else {
            this.editSplits.toggleCurrentPanel();
        }
    }

    protected async cycle(): Promise<void> {
        const next = nextAfter(windowsOfLayout(this.layouts.layout), this.layouts.state.maximized);
        if (next) {
            await (this.host.around(this.shell.activeWidget) ? this.maximizeAndFocus(next) : this.maximize(next));
        }
    }

    protected watch({ id, frame: { content } }: HostedWindow): void {
        if (content instanceof TreeWindow) {
            content.onDidLeadTo(next => id === this.layouts.state.maximized && this.moveOn(next));
        }
    }

    protected async moveOn(next: string): Promise<void> {
        const step = this.settings.get('ecb.layout.afterMaximizedSelection');
        if (step === 'next' && this.windows.find(next)) {
            await this.maximizeAndFocus(next, this.maximizedByFocus);
        } else if (step === 'restore' && windowsOfLayout(this.layouts.layout).includes(next)) {
            await this.restore();
        }
    }

    protected followFocus({ widget, click }: FocusMove): void {
        const window = this.host.around(widget);
        const { maximized } = this.layouts.state;
        const isOnControl = click && (click.button !== 0 || (click.target instanceof Element && click.target.closest(CONTROLS)));
        if (window && window.id !== maximized && !isOnControl && this.settings.get('ecb.layout.maximizeOnFocus')) {
            void this.maximize(window.id, true);
        } else if (!window && maximized && this.maximizedByFocus) {
            void this.restore();
        }
    }
}
