import type { Widget } from '@theia/core/lib/browser';
import type { EditorWidget } from '@theia/editor/lib/browser';

/**
 * When an editor joins a group of tabs, Theia closes the other editors of the same file there, and no option prevents that.
 * This hides the tabs for which `isSpared` holds from that clean-up.
 */
export function spareOtherEditors(widget: EditorWidget, isSpared: (other: Widget) => boolean): void {
    const closeOthers = widget['handleTabBarChange'].bind(widget);
    widget['handleTabBarChange'] = (oldBar, newBar) => {
        const titles = newBar?.titles.filter(({ owner }) => !isSpared(owner));
        closeOthers(oldBar, newBar && (Object.create(newBar, { titles: { value: titles } }) as typeof newBar));
    };
}

/** An untitled editor has no state to store, so Theia leaves it out of the stored layout, along with its split. This gives it one. */
export function keepInStoredLayout(widget: EditorWidget): void {
    widget.storeState = () => ({});
}
