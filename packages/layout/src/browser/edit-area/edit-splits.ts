import {
    CompileWindowControl,
    EcbCommand,
    EcbCommandContribution,
    EditWindows,
    Settings,
    Synchronizer
} from '@ecb/core/lib/browser';
import { DockNode, DockSplit, splitsOf } from '@ecb/core/lib/internals/dock-splits';
import { BoxSizer, MessageLoop, StatusBar, StatusBarAlignment, TabBar, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { sum } from '../../common/model/layout';
import { LayoutShell } from '../frame/layout-shell';
import { LayoutService } from '../layouts/layout-service';
import { EDIT_AREA_MENU } from '../menus';

const TOGGLE_MAXIMIZED_EDITOR = 'ecb.editArea.toggleMaximized';

/** Splits, balances and maximizes edit windows, within the edit area. */
@injectable()
export class EditSplits implements EcbCommandContribution {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(CompileWindowControl) protected readonly compileWindow!: CompileWindowControl;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(StatusBar) protected readonly statusBar!: StatusBar;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    protected maximized: { tabBar: TabBar<Widget>; shares: Map<BoxSizer, number> } | undefined;

    start(): void {
        const { hooks, mainPanel } = this.shell;
        hooks.willStoreLayout = () => this.restore();
        hooks.toggleMaximized = panel => {
            const { active } = this.layouts.state;
            if (active) {
                this.togglePanel(panel);
            }
            return active;
        };
        // While a tab closes, other groups are current for a moment. So the check waits until the change is complete.
        mainPanel.onDidChangeCurrent(() =>
            queueMicrotask(() => this.maximized?.tabBar !== mainPanel.currentTabBar && this.restore())
        );
        this.layouts.onDidChange(() => !this.layouts.state.active && this.restore());
        this.splitAtStart();
    }

    commands(): EcbCommand[] {
        const isSplit = (): boolean => this.editWindows.all.length > 1;
        return [
            {
                id: 'ecb.editArea.balance',
                label: 'Balance Edit Windows',
                keys: '=',
                menu: EDIT_AREA_MENU,
                isEnabled: isSplit,
                execute: () => this.balance()
            },
            {
                id: TOGGLE_MAXIMIZED_EDITOR,
                label: 'Toggle Maximized Edit Window',
                menu: EDIT_AREA_MENU,
                isEnabled: isSplit,
                isToggled: () => this.maximized !== undefined,
                execute: () => this.togglePanel(this.shell.mainPanel)
            }
        ];
    }

    toggleCurrentPanel(): void {
        this.togglePanel(this.shell.currentTabArea === 'bottom' ? this.shell.bottomPanel : this.shell.mainPanel);
    }

    restore(): void {
        if (this.maximized) {
            const { shares } = this.maximized;
            this.setMaximized(undefined);
            this.resize(split => split.sizers.map(sizer => shares.get(sizer) ?? 1 / split.sizers.length));
        }
    }

    protected togglePanel(panel: Widget): void {
        const tabBar = this.shell.mainPanel.currentTabBar;
        if (panel === this.shell.bottomPanel) {
            this.compileWindow.toggleFullHeight();
        } else if (this.maximized) {
            this.restore();
        } else if (tabBar && this.editWindows.all.length > 1) {
            this.maximize(tabBar);
        } else {
            // A single edit window already fills the edit area, but it can still gain the compile window's room.
            void this.compileWindow.hide();
        }
    }

    protected maximize(tabBar: TabBar<Widget>): void {
        const holds = (node: DockNode): boolean => ('tabBar' in node ? node.tabBar === tabBar : node.children.some(holds));
        const shares = splitsOf(this.shell.mainPanel).flatMap(({ sizers }) =>
            sizers.map(sizer => [sizer, sizer.size / sum(sizers.map(({ size }) => size))] as const)
        );
        this.setMaximized({ tabBar, shares: new Map(shares) });
        this.resize(split => split.children.map(child => (holds(child) || !holds(split) ? 1 : 0)));
    }

    protected balance(): void {
        const across = (node: DockNode, orientation: string): number => {
            const counts = 'tabBar' in node ? [1] : node.children.map(child => across(child, orientation));
            return 'orientation' in node && node.orientation === orientation ? sum(counts) : Math.max(...counts);
        };
        this.setMaximized(undefined);
        this.resize(split => split.children.map(child => across(child, split.orientation)));
    }

    protected setMaximized(maximized: EditSplits['maximized']): void {
        this.maximized = maximized;
        this.shell.mainPanel.toggleClass('ecb-group-maximized', maximized !== undefined);
        const entry = {
            text: '$(codicon-screen-full) Edit window maximized',
            command: TOGGLE_MAXIMIZED_EDITOR,
            alignment: StatusBarAlignment.LEFT,
            priority: 4
        };
        void (maximized
            ? this.statusBar.setElement(TOGGLE_MAXIMIZED_EDITOR, entry)
            : this.statusBar.removeElement(TOGGLE_MAXIMIZED_EDITOR));
    }

    protected resize(weightsOf: (split: DockSplit) => number[]): void {
        for (const split of splitsOf(this.shell.mainPanel)) {
            const weights = weightsOf(split);
            split.sizers.forEach((sizer, index) => {
                sizer.sizeHint = weights[index] / sum(weights);
                // This keeps an edit window that has no room from getting any when the edit area grows.
                sizer.stretch = Math.sign(weights[index]);
            });
            split.normalized = true;
        }
        MessageLoop.sendMessage(this.shell.mainPanel, Widget.Msg.FitRequest);
    }

    /** An edit window cannot be empty, so an empty edit area is split when it gets its first file. */
    protected splitAtStart(): void {
        const how = this.settings.get('ecb.editArea.splitAtStart');
        if (how === 'none' || !this.layouts.state.active) {
            return;
        }
        const split = async (): Promise<void> => {
            const ref = this.synchronizer.source?.widget;
            if (ref instanceof EditorWidget) {
                listener.dispose();
                if (this.editWindows.all.length === 1) {
                    await this.editors.open(ref.editor.uri, {
                        mode: 'open',
                        widgetOptions: { ref, mode: how === 'stacked' ? 'split-bottom' : 'split-right' }
                    });
                    ref.activate();
                }
            }
        };
        const listener = this.synchronizer.onDidChangeSource(split);
        void split();
    }
}
