import { Layout, mapSides, maximize, Side, sideOf, SIDES, sidesOf } from './layout';
import { isRecord } from './layout-json';

/** The state that the layout commands change. */
export interface LayoutState {
    /** If this is false, the page is a plain Theia workbench. */
    active: boolean;
    name: string;
    hiddenSides: readonly Side[];
    maximized?: string;
}

export function isLayoutState(value: unknown): value is LayoutState {
    return (
        isRecord(value) &&
        typeof value.active === 'boolean' &&
        typeof value.name === 'string' &&
        Array.isArray(value.hiddenSides) &&
        value.hiddenSides.every(side => SIDES.includes(side as Side)) &&
        (value.maximized === undefined || typeof value.maximized === 'string')
    );
}

/** The part of a resolved layout that is on the screen. */
export function shownPart(layout: Layout, { active, hiddenSides, maximized }: LayoutState): Layout {
    return mapSides(maximized ? maximize(layout, maximized) : layout, (pane, side) =>
        active && !hiddenSides.includes(side) ? pane : undefined
    );
}

/** Changes the state as little as possible to bring a window onto the screen. */
export function revealing(layout: Layout, state: LayoutState, window: string): LayoutState {
    const maximized = state.maximized || !sideOf(layout, window) ? window : undefined;
    const side = sideOf(layout, window) ?? sidesOf(maximize(layout, window))[0];
    return { ...state, maximized, hiddenSides: state.hiddenSides.filter(hidden => hidden !== side) };
}

/**
 * Whether going to a file of this language hides the windows (true), shows them (false) or leaves them alone (undefined). A list
 * that names the language wins over one that has `*`, and otherwise `show` wins over `hide`.
 */
export function hidesWindows(language: string, show: readonly string[], hide: readonly string[]): boolean | undefined {
    const listed = [language, '*'].find(entry => show.includes(entry) || hide.includes(entry));
    return listed ? !show.includes(listed) : undefined;
}
