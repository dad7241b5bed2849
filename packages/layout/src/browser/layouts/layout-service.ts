import {
    EcbEvents,
    errorText,
    LayoutActivity,
    plainMessage,
    ReloadStorage,
    Settings,
    ShownLayout,
    StandIns,
    Synchronizer,
    VersionedStorage
} from '@ecb/core/lib/browser';
import { Emitter, Event, MessageService } from '@theia/core';
import { StorageService, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { resizedPanes } from '../../common/geometry/kept-sizes';
import { LayoutConfiguration, STORED_SIZES } from '../../common/layout-preferences';
import { isBuiltIn } from '../../common/model/built-in-layouts';
import { STATE_KEY } from '../../common/model/chosen-layout';
import { Layout, paneKey, resolveLayout, Side, windowsOfLayout, withStandIns } from '../../common/model/layout';
import { drawingEvents } from '../../common/model/layout-events';
import { isLayoutState, LayoutState, revealing, shownPart } from '../../common/model/layout-state';
import { LayoutShell } from '../frame/layout-shell';
import { WindowCatalog } from '../frame/window-catalog';
import { WindowHost } from '../frame/window-host';
import { LayoutCatalog } from './layout-catalog';
import { WindowSizes } from './window-sizes';

const NOTHING_DRAWN: LayoutState = { active: false, name: 'left8', hiddenSides: [] };

/** Holds the layout's state and draws it. Every change goes through `change`, which makes all of it or none. */
@injectable()
export class LayoutService implements LayoutActivity {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(WindowHost) protected readonly host!: WindowHost;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(WindowSizes) protected readonly sizes!: WindowSizes;
    @inject(ShownLayout) protected readonly shownLayout!: ShownLayout;
    @inject(StandIns) protected readonly standIns!: StandIns;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(EcbEvents) protected readonly events!: EcbEvents;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidChangeEmitter = new Emitter<LayoutState>();
    /** Fires after each drawing, with the state from before that drawing. */
    readonly onDidChange: Event<LayoutState> = this.onDidChangeEmitter.event;

    protected storage!: VersionedStorage<LayoutState>;
    protected wanted = NOTHING_DRAWN;
    protected drawn = NOTHING_DRAWN;
    protected latestChange: Promise<boolean> = Promise.resolve(true);

    get state(): LayoutState {
        return this.wanted;
    }

    /** The current layout with its current sizes. It leaves out windows that are not installed, but includes hidden ones. */
    get layout(): Layout {
        const installed = this.windows.installedIds;
        return withStandIns(resolveLayout(this.definition, installed, this.sizes.of(this.definition.name)), this.standIns.all);
    }

    get shown(): Layout {
        return shownPart(this.layout, this.wanted);
    }

    /**
     * Resolves when the latest drawing is done. A view that was just added then stands in its place, if the layout has one for
     * it.
     */
    get settled(): Promise<unknown> {
        return this.latestChange;
    }

    protected get definition(): Layout {
        return this.catalog.find(this.wanted.name) ?? this.catalog.fallback;
    }

    async start(name: string): Promise<void> {
        const { frame, hooks } = this.shell;
        hooks.framedWindows = () =>
            this.host.windows.map(({ id, frame, home }) => ({ widget: frame.content, home, reveal: () => this.reveal(id) }));
        this.storage = new VersionedStorage(this.storageService, STATE_KEY, 1, isLayoutState);
        await this.sizes.start();
        const stored = await this.storage.read();
        const wanted = { asLeft: stored?.active ?? true, active: true, inactive: false }[this.settings.get('ecb.layout.atStart')];
        const active = wanted && this.events.allows('onWillActivate');
        if (!(await this.change({ ...(stored?.name === name ? stored : { name, hiddenSides: [] }), active }))) {
            await this.change({ ...NOTHING_DRAWN, active: true });
        }
        frame.reference = this.reloadStorage.carry('ecb.layout.fixedAt', 1, () => frame.reference) ?? frame.reference;
        frame.place();
        this.followChanges();
    }

    /** Changes the state and draws it. Resolves to false if that failed, in which case the user has been told. */
    change(change: Partial<LayoutState>): Promise<boolean> {
        this.wanted = { ...this.wanted, ...change };
        return (this.latestChange = this.draw(this.wanted));
    }

    /** The id of the window that stands in for this one, or else the window's own id. */
    windowFor(window: string): string {
        const standIn = this.standIns.all.get(window);
        const isReplaced = windowsOfLayout(this.definition).includes(window) && !windowsOfLayout(this.layout).includes(window);
        return standIn && isReplaced ? standIn : window;
    }

    /** Brings a window onto the screen. A window that the layout lacks is shown maximized. */
    reveal(window: string): Promise<boolean> {
        return windowsOfLayout(this.shown).includes(window)
            ? this.latestChange
            : this.change(revealing(this.layout, this.wanted, window));
    }

    /** Draws again, and works out the fixed lengths anew from the page's current size. */
    applySizes(): Promise<boolean> {
        this.shell.frame.reference = undefined;
        return this.change({});
    }

    protected followChanges(): void {
        this.shell.frame.onDidResizePanes(sizes => {
            this.sizes.drag(this.definition.name, sizes);
            void this.change({});
        });
        // The last valid definition of each layout. A layout may be malformed while its text is edited, and is then compared with
        // this.
        const definitions = new Map(this.catalog.layouts.map(layout => [layout.name, layout]));
        this.catalog.onDidChange(names => {
            for (const layout of names.flatMap(name => this.catalog.find(name) ?? [])) {
                // Dragged sizes override a definition's, so they are dropped for the panes whose defined size has changed.
                const resized = resizedPanes(definitions.get(layout.name) ?? layout, layout, this.windows.installedIds);
                definitions.set(layout.name, layout);
                if (resized.length > 0) {
                    this.sizes.forgetDragged(layout.name, resized);
                }
            }
            void this.change({});
        });
        // A plugin's views are added after start-up, and may be removed again.
        this.shell.onDidAddWidget(
            ({ id }) => this.wanted.active && windowsOfLayout(this.definition).includes(id) && this.change({})
        );
        this.standIns.onDidChange(() => this.change({}));
        this.host.onDidLose(() => this.change({}));

        this.settings.onDidChange([STORED_SIZES, 'ecb.layout.fixSize', 'ecb.layout.fixSizeByLayout'], () => this.applySizes());
        this.settings.onDidChange(['ecb.layout.windowsWidth'], () => this.resetSides(['left', 'right']));
        this.settings.onDidChange(['ecb.layout.windowsHeight'], () => this.resetSides(['top']));
        this.settings.onDidChange(['ecb.layout.windowTitles', 'ecb.layout.windowNumbers'], () =>
            this.host.showHeadings(windowsOfLayout(this.shown))
        );
    }

    protected resetSides(sides: Side[]): Promise<boolean> {
        const { layout } = this;
        const keys = sides.flatMap(side => (layout[side] ? paneKey(layout[side]) : []));
        this.sizes.forgetDragged(layout.name, keys);
        return this.applySizes();
    }

    protected async draw(state: LayoutState): Promise<boolean> {
        const maximized = state.maximized && this.windows.find(state.maximized)?.id;
        let widgets: Map<string, Widget>;
        try {
            const ids = state.active ? windowsOfLayout(this.layout).concat(maximized || []) : [];
            widgets = await this.host.create(ids);
        } catch (error) {
            if (state === this.wanted) {
                this.wanted = this.drawn;
            }
            void this.messages.error(plainMessage(`Cannot draw the layout "${state.name}": ${errorText(error)}`));
            return false;
        }
        if (state !== this.wanted) {
            return this.latestChange;
        }
        this.wanted = { ...state, maximized };
        const { will, did } = drawingEvents(this.drawn, this.wanted);
        will.forEach(event => this.events.fire(event, { layout: state.name }));
        this.commit(widgets);
        did.forEach(event => this.events.fire(event, { layout: state.name }));
        return true;
    }

    protected commit(widgets: Map<string, Widget>): void {
        const { frame } = this.shell;
        const { layout, wanted: state, drawn: before } = this;
        const focused = this.host.windows.find(window => window.frame.node.contains(document.activeElement));
        const shown = shownPart(layout, state);
        if (state.name !== before.name) {
            frame.reference = undefined;
        }
        this.drawn = state;

        this.shownLayout.publish({ name: layout.name, builtIn: isBuiltIn(layout.name), windows: windowsOfLayout(layout) });
        const windows = this.host.host(widgets);
        windows.forEach((window, id) => window.showMaximized(id === state.maximized));
        this.host.showHeadings(windowsOfLayout(shown));
        frame.draw({ layout: shown, windows, sideSize: this.sizes.sideSize, fixedAxes: this.sizes.fixedAxes(layout) });
        this.shell.toggleClass('ecb-inactive', !state.active);

        if (focused && !windowsOfLayout(shown).includes(focused.id)) {
            void this.synchronizer.activateSource();
        }
        void this.storage.write(state);
        this.onDidChangeEmitter.fire(before);
    }
}
