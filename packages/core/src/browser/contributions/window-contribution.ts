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
    /** The id of the command that moves the focus to the window. */
    goToCommand: string;
    /**
     * The window's letter in key sequences. With `d`, the keys `g d` go to it and `m d` maximize it. Without a letter it gets no
     * keys.
     */
    letter?: string;
}

/** The element that a window's widget wants shown in the window's header. A widget offers one through a property `badgesNode`. */
export function badgesOf(widget: Widget): HTMLElement | undefined {
    return 'badgesNode' in widget && widget.badgesNode instanceof HTMLElement ? widget.badgesNode : undefined;
}

type TreeName = Pick<WindowContribution, 'id' | 'name'>;

/**
 * Adds a window that shows the rows of a source in ECB's shared tree. The window gets its own colours and settings, which are
 * named after its id: `ecb-methods` gets `ecb.methods.fontSize`, for example.
 */
export function bindTreeWindow(bind: interfaces.Bind, window: WindowContribution, source: interfaces.Newable<TreeSource>): void {
    bind(WindowContribution).toConstantValue(window);
    bind(PreferenceContribution).toConstantValue({ schema: windowPreferences(settingsGroupOf(window.id), window.name) });
    bind(ColorContribution).toConstantValue(windowColours(settingsGroupOf(window.id), window.name));
    bindFactory(bind, window.id, source, container => {
        container.bind(WindowSync).toConstantValue(container.get(WindowSyncs).of(window.id));
        return createTree(container, window);
    });
}

/**
 * Adds a closable tab that shows the rows of a source in ECB's shared tree. It is meant for results that do not follow the
 * editor.
 */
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
