import { EcbEvents, Settings } from '@ecb/core/lib/browser';
import { CommandService, Emitter, Event } from '@theia/core';
import { ApplicationShell, ContextMenuRenderer, Widget, WidgetManager } from '@theia/core/lib/browser';
import { TabBarToolbarFactory } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { HEADER_MENU } from '../menus';
import { Home, LayoutShell } from './layout-shell';
import { WindowCatalog } from './window-catalog';
import { WindowActions, WindowFrame } from './window-frame';

export const TOGGLE_MAXIMIZED = 'ecb.maximize.toggle';

export interface HostedWindow {
    id: string;
    frame: WindowFrame;
    home?: Home;
    /** Whether the view had a tab before the layout took it. If it was opened for the layout, it leaves no tab behind. */
    wasDocked: boolean;
}

/**
 * Puts windows into frames. ECB's own windows keep their frames, and Theia's views are borrowed for as long as a layout has them.
 */
@injectable()
export class WindowHost {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(WindowCatalog) protected readonly catalog!: WindowCatalog;
    @inject(WidgetManager) protected readonly widgetManager!: WidgetManager;
    @inject(TabBarToolbarFactory) protected readonly createToolbar!: TabBarToolbarFactory;
    @inject(ContextMenuRenderer) protected readonly contextMenus!: ContextMenuRenderer;
    @inject(EcbEvents) protected readonly events!: EcbEvents;
    @inject(CommandService) protected readonly commands!: CommandService;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    protected readonly onDidFrameEmitter = new Emitter<HostedWindow>();
    readonly onDidFrame: Event<HostedWindow> = this.onDidFrameEmitter.event;
    protected readonly onDidLoseEmitter = new Emitter<void>();
    /** Fires when a borrowed view has been closed. */
    readonly onDidLose: Event<void> = this.onDidLoseEmitter.event;

    protected readonly hosted = new Map<string, HostedWindow>();

    get windows(): HostedWindow[] {
        return [...this.hosted.values()];
    }

    get(id: string): HostedWindow | undefined {
        return this.hosted.get(id);
    }

    /** Finds the window that is this widget or contains it. */
    around(widget: Widget | undefined): HostedWindow | undefined {
        return widget && this.windows.find(({ frame }) => frame.contains(widget));
    }

    /**
     * Creates the windows' widgets. This is all of a drawing that can fail or take time, and it changes nothing on the screen.
     */
    async create(ids: readonly string[]): Promise<Map<string, Widget>> {
        const widgets = new Map<string, Widget>();
        for (const id of ids) {
            const open = this.get(id)?.frame.content ?? this.shell.getWidgetById(id) ?? this.catalog.find(id)?.widget;
            widgets.set(id, open ?? (await this.widgetManager.getOrCreateWidget(id)));
        }
        return widgets;
    }

    /** Frames these widgets, and gives back the views that are not among them. */
    host(widgets: ReadonlyMap<string, Widget>): Map<string, WindowFrame> {
        this.windows.filter(({ id }) => !widgets.has(id)).forEach(window => this.giveBack(window));
        return new Map([...widgets].map(([id, widget]) => [id, (this.get(id) ?? this.frame(id, widget)).frame]));
    }

    /** Puts the user's titles into the headers of the shown windows, and numbers the windows if the user wants that. */
    showHeadings(shown: readonly string[]): void {
        const titles = this.settings.get('ecb.layout.windowTitles');
        const isNumbered = this.settings.get('ecb.layout.windowNumbers');
        shown.forEach((id, index) => this.get(id)?.frame.showHeading(titles[id], isNumbered ? index + 1 : undefined));
    }

    protected frame(id: string, widget: Widget): HostedWindow {
        const wasDocked = this.shell.getAreaFor(widget) !== undefined;
        const home = this.leaveHome(id, widget);
        const frame = new WindowFrame(widget, this.actionsOf(id, widget), home && this.createToolbar());
        const window = { id, frame, home, wasDocked };
        this.hosted.set(id, window);
        this.shell.frame.add(frame);
        this.shell.trackWindow(widget);
        // The frame is the receiver of this connection, so Lumino ends the connection when the frame is disposed.
        widget.disposed.connect(() => {
            this.hosted.delete(id);
            queueMicrotask(() => {
                frame.dispose();
                this.onDidLoseEmitter.fire();
            });
        }, frame);
        this.onDidFrameEmitter.fire(window);
        this.events.fire('onDidCreateWindow', { window: id, widget });
        return window;
    }

    protected leaveHome(id: string, widget: Widget): Home | undefined {
        const usual = this.catalog.find(id)?.home;
        const area = this.shell.getAreaFor(widget);
        this.shell.leaveSideBar(widget);
        return usual && ApplicationShell.isSideArea(area) ? { ...usual, area } : usual;
    }

    protected giveBack({ id, frame, home, wasDocked }: HostedWindow): void {
        if (home) {
            const widget = frame.content;
            this.hosted.delete(id);
            widget.parent = null;
            frame.dispose();
            if (wasDocked) {
                void this.shell.addWidget(widget, home);
            }
        }
    }

    protected actionsOf(id: string, widget: Widget): WindowActions {
        return {
            toggleMaximized: () => void this.commands.executeCommand(TOGGLE_MAXIMIZED, id),
            showMenu: event => {
                event.preventDefault();
                this.contextMenus.render({ menuPath: HEADER_MENU, anchor: event, context: widget.node, args: [id] });
            }
        };
    }
}
