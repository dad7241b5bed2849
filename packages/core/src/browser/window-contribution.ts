import { createTreeContainer, Widget, WidgetFactory } from '@theia/core/lib/browser';
import { interfaces } from '@theia/core/shared/inversify';
import { PlaceKeepingWindow } from './tree/place-keeping-window';
import { RowTree } from './tree/row-tree';
import { TreeSource } from './tree/tree-source';

/** Lets the list place rows before it has measured one. */
const USUAL_ROW_HEIGHT = 22;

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

/** Adds a window that shows a source's rows in the shared tree. */
export function bindTreeWindow(bind: interfaces.Bind, window: WindowContribution, source: interfaces.Newable<TreeSource>): void {
    bind(WindowContribution).toConstantValue(window);
    bind(source).toSelf().inSingletonScope();
    bind<WidgetFactory>(WidgetFactory)
        .toDynamicValue(({ container }) => ({
            id: window.id,
            createWidget: () => createTreeWindow(container, window, container.get(source))
        }))
        .inSingletonScope();
}

function createTreeWindow(parent: interfaces.Container, window: WindowContribution, source: TreeSource): Widget {
    const container = createTreeContainer(parent, {
        tree: RowTree,
        widget: PlaceKeepingWindow,
        props: {
            contextMenuPath: source.contextMenuPath,
            expandOnlyOnExpansionToggleClick: true,
            expansionTogglePadding: 20,
            viewProps: { tabIndex: -1, defaultItemHeight: USUAL_ROW_HEIGHT }
        }
    });
    container.bind(TreeSource).toConstantValue(source);
    const widget = container.get(PlaceKeepingWindow);
    widget.id = window.id;
    widget.title.label = window.name;
    widget.startKeepingPlace();
    return widget;
}
