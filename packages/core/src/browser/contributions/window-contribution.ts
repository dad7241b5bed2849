import { PreferenceContribution } from '@theia/core';
import { codicon, Widget } from '@theia/core/lib/browser';
import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { interfaces } from '@theia/core/shared/inversify';
import { windowPreferences } from '../../common/tree/tree-preferences';
import { windowColours } from '../colours/window-colours';
import { settingsGroupOf, WindowSync, WindowSyncs } from '../sync/window-sync';
import { TreeSource } from '../tree/tree-source';
import { TreeWindow } from '../tree/tree-window';
import { provideWidget } from './provide';

export const WindowContribution = Symbol('WindowContribution');
/** Announces a window that layouts can place. A `WidgetFactory` with the same id creates it. */
export interface WindowContribution {
    id: string;
    name: string;
    /** The command that moves the focus to it. */
    goToCommand: string;
    /** The letter that stands for it in key sequences, if it is to have any. */
    letter?: string;
}

/** The part of a window's widget that stands in its header, if it has one. */
export function badgesOf(widget: Widget): HTMLElement | undefined {
    return 'badgesNode' in widget && widget.badgesNode instanceof HTMLElement ? widget.badgesNode : undefined;
}

type TreeName = Pick<WindowContribution, 'id' | 'name'>;

/** Adds a window that shows a source's rows in the shared tree, with its colours and its settings: `ecb.methods.fontSize` for `ecb-methods`. */
export function bindTreeWindow(bind: interfaces.Bind, window: WindowContribution, source: interfaces.Newable<TreeSource>): void {
    bind(WindowContribution).toConstantValue(window);
    bind(PreferenceContribution).toConstantValue({ schema: windowPreferences(settingsGroupOf(window.id), window.name) });
    bind(ColorContribution).toConstantValue(windowColours(settingsGroupOf(window.id), window.name));
    bindFactory(bind, window.id, source, container => {
        container.bind(WindowSync).toConstantValue(container.get(WindowSyncs).of(window.id));
        return createTree(container, window);
    });
}

/** Adds a tab with the shared tree, for results that do not follow the editor. */
export function bindTreeTab(
    bind: interfaces.Bind,
    tab: TreeName & { icon: string },
    source: interfaces.Newable<TreeSource>
): void {
    bindFactory(bind, tab.id, source, container => {
        const widget = createTree(container, tab);
        widget.title.closable = true;
        widget.title.iconClass = codicon(tab.icon);
        widget.node.setAttribute('aria-label', tab.name);
        return widget;
    });
}

function bindFactory(
    bind: interfaces.Bind,
    id: string,
    source: interfaces.Newable<TreeSource>,
    create: (container: interfaces.Container) => Widget
): void {
    bind(source).toSelf().inSingletonScope();
    provideWidget(bind, id, container => {
        const child = container.createChild();
        child.bind(TreeSource).toConstantValue(container.get(source));
        return create(child);
    });
}

function createTree(container: interfaces.Container, window: TreeName): Widget {
    container.bind(TreeWindow).toSelf();
    const widget = container.get(TreeWindow);
    widget.id = window.id;
    widget.title.label = window.name;
    widget.start();
    return widget;
}
