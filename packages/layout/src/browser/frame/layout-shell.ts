import {
    ApplicationShell,
    DockLayout,
    Layout as LuminoLayout,
    SidePanel,
    TheiaSplitPanel,
    Widget
} from '@theia/core/lib/browser';
import { TheiaDockPanel } from '@theia/core/lib/browser/shell/theia-dock-panel';
import { injectable } from '@theia/core/shared/inversify';
import { LayoutFrame } from './layout-frame';

/** Where one of Theia's views belongs when no layout holds it. */
export interface Home {
    area: 'left' | 'right' | 'bottom';
    rank?: number;
}

export interface FramedWindow {
    widget: Widget;
    home?: Home;
    /** Brings the window onto the screen. */
    reveal(): Promise<unknown>;
}

/** Callbacks that other services set on the shell. The shell cannot inject those services, because they inject the shell. */
export interface ShellHooks {
    framedWindows(): FramedWindow[];
    belongsInCompileWindow(widget: Widget): boolean;
    /** Maximizes or restores a panel. If it returns false, Theia does that in its own way. */
    toggleMaximized(panel: TheiaDockPanel): boolean;
    willStoreLayout(): void;
}

/** Theia's shell, with ECB's frame between its side bars. The windows belong to none of Theia's areas, so no view displaces them. */
@injectable()
export class LayoutShell extends ApplicationShell {
    frame!: LayoutFrame;

    readonly hooks: Partial<ShellHooks> = {};

    /** Lets the shell activate a window, and notice its focus. */
    trackWindow(widget: Widget): void {
        this.track(widget);
    }

    /**
     * Call this before taking a view out of a side bar. If the bar shows that view, the bar closes instead of showing another.
     */
    leaveSideBar(view: Widget): void {
        for (const area of ['left', 'right'] as const) {
            if (this.getCurrentWidget(area) === view) {
                void this.collapsePanel(area);
            }
        }
    }

    override async addWidget(widget: Widget, options?: Readonly<ApplicationShell.WidgetOptions>): Promise<void> {
        // A view that stands in the layout has no tab, so Theia takes it for closed and tries to add it again.
        if (!this.findFramed(widget.id)) {
            const isRouted = this.getInsertionOptions(options).area !== 'bottom' && this.hooks.belongsInCompileWindow?.(widget);
            await super.addWidget(widget, isRouted ? { area: 'bottom' } : options);
        }
    }

    /**
     * A view that stands in the layout is stored in its home area, with its state. After a reload, the layout fetches it from
     * there.
     */
    override getLayoutData(): ApplicationShell.LayoutData {
        this.hooks.willStoreLayout?.();
        const data = super.getLayoutData();
        for (const { widget, home } of this.hooks.framedWindows?.() ?? []) {
            if (home?.area === 'bottom') {
                addTab(data.bottomPanel!.config!, widget);
            } else if (home) {
                data[`${home.area}Panel`]?.items?.push({ widget, rank: home.rank, expanded: false });
            }
        }
        const isDocked = this.activeWidget && this.getAreaFor(this.activeWidget);
        return isDocked ? data : { ...data, activeWidgetId: this.getCurrentWidget('main')?.id };
    }

    override doToggleMaximized(area: TheiaDockPanel): void {
        if (this.unmaximize || !this.hooks.toggleMaximized?.(area)) {
            super.doToggleMaximized(area);
        }
    }

    /** Ends Theia's own maximized state, which covers the page. */
    uncoverPage(): void {
        if (this.unmaximize) {
            super.doToggleMaximized(this.mainPanel);
        }
    }

    protected override createLayout(): LuminoLayout {
        this.frame = new LayoutFrame(this.mainPanel, this.bottomPanel, this.bottomPanelState);
        const widgets = [this.leftPanelHandler.container, this.frame, this.rightPanelHandler.container];
        const layout = this.createSplitLayout(widgets, [0, 1, 0], { orientation: 'horizontal', spacing: 0 });
        const middle = new TheiaSplitPanel({ layout });
        middle.id = 'theia-left-right-split-panel';
        const rows = [this.topPanel, middle, this.statusBar];
        return this.createBoxLayout(rows, [0, 1, 0], { direction: 'top-to-bottom', spacing: 0 });
    }

    protected findFramed(id: string): FramedWindow | undefined {
        return this.hooks.framedWindows?.().find(({ widget }) => widget.id === id);
    }

    protected override doActivateWidget(id: string): Widget | undefined {
        const framed = this.findFramed(id);
        void framed?.reveal().then(() => framed.widget.activate());
        return framed?.widget ?? super.doActivateWidget(id);
    }

    protected override doRevealWidget(id: string): Widget | undefined {
        const framed = this.findFramed(id);
        void framed?.reveal();
        return framed?.widget ?? super.doRevealWidget(id);
    }

    protected override expandBottomPanel(): void {
        this.bottomPanel.show();
        this.bottomPanelState.expansion = SidePanel.ExpansionState.expanded;
        this.frame.place();
    }

    protected override collapseBottomPanel(): Promise<void> {
        const done = super.collapseBottomPanel();
        this.frame.place();
        return done;
    }

    /** Theia stores this height. It is only ever one that the user has dragged to, and never that of an enlarged window. */
    protected override getBottomPanelSize(): number | undefined {
        return this.bottomPanelState.lastPanelSize;
    }

    protected override async setBottomPanelSize(size: number): Promise<void> {
        this.bottomPanelState.lastPanelSize = size;
        this.frame.place();
    }
}

function addTab(config: DockLayout.ILayoutConfig, widget: Widget): void {
    let area = (config.main ??= { type: 'tab-area', widgets: [], currentIndex: 0 });
    while (area.type === 'split-area') {
        area = area.children[0];
    }
    area.widgets.push(widget);
}
