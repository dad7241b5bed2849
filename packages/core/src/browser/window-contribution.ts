import { PreferenceContribution } from '@theia/core';
import { Widget, WidgetFactory } from '@theia/core/lib/browser';
import { interfaces } from '@theia/core/shared/inversify';
import { windowPreferences } from '../common/tree/tree-preferences';
import { settingsGroupOf, WindowSync, WindowSyncs } from './sync/window-sync';
import { TreeSource } from './tree/tree-source';
import { TreeWindow } from './tree/tree-window';

export const WindowContribution = Symbol('WindowContribution');
/** Announces a window that layouts can place. A `WidgetFactory` with the same id creates it. */
export interface WindowContribution {
    id: string;
    name: string;
    /** The command that moves the focus to it. */
    goToCommand: string;
    /** The letter that stands for it in key sequences. */
    letter: string;
}

/** Adds a window that shows a source's rows in the shared tree, and its settings: `ecb.methods.fontSize` for `ecb-methods`. */
export function bindTreeWindow(bind: interfaces.Bind, window: WindowContribution, source: interfaces.Newable<TreeSource>): void {
    bind(WindowContribution).toConstantValue(window);
    bind(PreferenceContribution).toConstantValue({ schema: windowPreferences(settingsGroupOf(window.id), window.name) });
    bind(source).toSelf().inSingletonScope();
    bind<WidgetFactory>(WidgetFactory)
        .toDynamicValue(({ container }) => ({
            id: window.id,
            createWidget: () => createTreeWindow(container, window, container.get(source))
        }))
        .inSingletonScope();
}

function createTreeWindow(parent: interfaces.Container, window: WindowContribution, source: TreeSource): Widget {
    const container = parent.createChild();
    container.bind(TreeSource).toConstantValue(source);
    container.bind(WindowSync).toConstantValue(parent.get(WindowSyncs).of(window.id));
    container.bind(TreeWindow).toSelf();
    const widget = container.get(TreeWindow);
    widget.id = window.id;
    widget.title.label = window.name;
    widget.start();
    return widget;
}
