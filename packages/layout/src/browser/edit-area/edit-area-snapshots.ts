import { isOnDisk } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { DockLayout, NavigatableWidget, Saveable, Widget, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorWidget } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { SavedArea, SavedTab, tabsOf } from '../../common/edit-area/window-configuration';
import { LayoutShell } from '../frame/layout-shell';
import { EditSplits } from './edit-splits';

const uriOf = (widget: Widget): string | undefined =>
    (widget instanceof EditorWidget ? widget.editor.uri : NavigatableWidget.getUri(widget))?.toString();

/** Records the edit area's splits and files, and brings them back. */
@injectable()
export class EditAreaSnapshots {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(EditSplits) protected readonly splits!: EditSplits;
    @inject(WidgetManager) protected readonly widgetManager!: WidgetManager;
    @inject(FileService) protected readonly files!: FileService;

    take(): SavedArea | undefined {
        this.splits.restore();
        const { main } = this.shell.mainPanel.saveLayout();
        return main ? this.describeArea(main) : undefined;
    }

    /**
     * Restores a snapshot. Tabs that it lacks are closed, unless that would lose something. Returns the tabs that cannot be
     * opened any more.
     */
    async restore(area: SavedArea | undefined): Promise<SavedTab[]> {
        const { mainPanel } = this.shell;
        const unclaimed = new Set(mainPanel.widgets());
        const widgets = new Map<SavedTab, Widget>();
        for (const tab of tabsOf(area)) {
            const widget = await this.findOrCreate(tab, unclaimed, new Set(widgets.values()));
            if (widget) {
                unclaimed.delete(widget);
                widgets.set(tab, widget);
            }
        }
        const staying = [...widgets.values()];
        const carried = this.mustStay([...unclaimed], staying);
        const added = staying.filter(widget => widget.parent !== mainPanel);

        this.splits.restore();
        // These tabs are closed without asking, since any unsaved text in them is also shown by a tab that stays.
        [...unclaimed].filter(widget => !carried.includes(widget)).forEach(widget => widget.dispose());
        const focused: Widget[] = [];
        const main = toConfig(area ?? { tabs: [], current: 0 }, widgets, focused);
        lastTabArea(main).widgets.push(...carried);
        await this.shell.setLayoutData({ mainPanel: { main } });
        added.forEach(widget => mainPanel.widgetAdded.emit(widget));
        widgets.forEach((widget, { view }) => view && widget instanceof EditorWidget && widget.editor.restoreViewState(view));
        const current = focused[0] ?? mainPanel.selectedWidgets().next().value;
        await (current && this.shell.activateWidget(current.id));
        return tabsOf(area).filter(tab => !widgets.has(tab));
    }

    protected describeArea(area: DockLayout.AreaConfig): SavedArea {
        if (area.type === 'split-area') {
            const { orientation, sizes, children } = area;
            return { orientation, sizes, children: children.map(child => this.describeArea(child)) };
        }
        const shown = area.widgets[area.currentIndex];
        const described = area.widgets.flatMap(widget => {
            const description: Partial<SavedTab> = this.widgetManager.getDescription(widget) ?? {};
            const { factoryId, options } = description;
            const view = widget instanceof EditorWidget ? widget.editor.storeViewState() : undefined;
            return factoryId ? { widget, tab: { factoryId, options, uri: uriOf(widget), view } } : [];
        });
        return {
            tabs: described.map(({ tab }) => tab),
            current: described.findIndex(({ widget }) => widget === shown),
            focused: shown === this.shell.getCurrentWidget('main')
        };
    }

    protected async findOrCreate(tab: SavedTab, unclaimed: Set<Widget>, claimed: Set<Widget>): Promise<Widget | undefined> {
        const same = this.widgetManager.tryGetWidget(tab.factoryId, tab.options);
        if (!tab.uri) {
            return same && unclaimed.has(same) ? same : undefined;
        }
        const alike = [...unclaimed].find(
            widget => uriOf(widget) === tab.uri && this.widgetManager.getDescription(widget)?.factoryId === tab.factoryId
        );
        if (same && !claimed.has(same)) {
            return same;
        }
        if (alike) {
            return alike;
        }
        const uri = new URI(tab.uri);
        if (uri.scheme === 'untitled' || (isOnDisk(uri) && !(await this.files.exists(uri)))) {
            return undefined;
        }
        // Theia tells the editors of one file apart by their counters, so a further editor needs a new counter.
        const options = same ? { ...(tab.options as object), counter: Date.now() + claimed.size } : tab.options;
        return this.widgetManager.getOrCreateWidget(tab.factoryId, options).catch(() => undefined);
    }

    /** The tabs that must not be closed: terminals and other tabs that show no file, and one editor of each unsaved text. */
    protected mustStay(candidates: Widget[], staying: Widget[]): Widget[] {
        const shown = new Set(staying.map(widget => Saveable.get(widget)));
        return candidates.filter(widget => {
            const saveable = Saveable.get(widget);
            const isNeeded = !uriOf(widget) || (saveable?.dirty && !shown.has(saveable));
            shown.add(saveable);
            return isNeeded;
        });
    }
}

/** Converts a saved area to Lumino's form. An area may be left empty, and Lumino then drops it. */
function toConfig(area: SavedArea, widgets: ReadonlyMap<SavedTab, Widget>, focused: Widget[]): DockLayout.AreaConfig {
    if ('children' in area) {
        return { type: 'split-area', ...area, children: area.children.map(child => toConfig(child, widgets, focused)) };
    }
    const present = area.tabs.flatMap(tab => widgets.get(tab) ?? []);
    const shown = widgets.get(area.tabs[area.current]);
    if (shown && area.focused) {
        focused.push(shown);
    }
    return { type: 'tab-area', widgets: present, currentIndex: shown ? present.indexOf(shown) : 0 };
}

function lastTabArea(area: DockLayout.AreaConfig): DockLayout.ITabAreaConfig {
    return area.type === 'tab-area' ? area : lastTabArea(area.children.at(-1)!);
}
