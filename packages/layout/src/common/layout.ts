/** Every `size` is a share of the space around the pane. */
export interface WindowPane {
    window: string;
    size: number;
}

export interface SplitPane {
    /** A column stacks its panes from top to bottom, and a row sets them from left to right. */
    split: 'column' | 'row';
    panes: Pane[];
    size: number;
}

export type Pane = WindowPane | SplitPane;

export const SIDES = ['left', 'top', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** Where windows stand around the edit area. The size of a side is its share of the frame. */
export type Layout = { name: string } & { [side in Side]?: Pane };

/** The sizes that the user has dragged panes to, by `paneKey`. */
export type PaneSizes = Record<string, number>;

export function windowsOf(pane: Pane): string[] {
    return 'window' in pane ? [pane.window] : pane.panes.flatMap(windowsOf);
}

/** Names a pane by what it holds, so that a stored size never lands on other windows. */
export function paneKey(pane: Pane): string {
    return windowsOf(pane).join('+');
}

/** The layout to draw: without the windows that are not installed, with the user's sizes, and with each split's shares adding up to one. */
export function resolveLayout(layout: Layout, installed: ReadonlySet<string>, sizes: PaneSizes): Layout {
    const resolved: Layout = { name: layout.name };
    for (const side of SIDES) {
        const pane = layout[side] && prune(layout[side], installed);
        if (pane) {
            resolved[side] = resize(pane, sizes);
        }
    }
    return resolved;
}

function prune(pane: Pane, installed: ReadonlySet<string>): Pane | undefined {
    if ('window' in pane) {
        return installed.has(pane.window) ? pane : undefined;
    }
    const panes = pane.panes.flatMap(inner => prune(inner, installed) ?? []);
    return panes.length > 1 ? { ...pane, panes } : panes[0] && { ...panes[0], size: pane.size };
}

function resize(pane: Pane, sizes: PaneSizes): Pane {
    const stored = sizes[paneKey(pane)];
    const size = stored > 0 && stored < 1 ? stored : pane.size;
    if ('window' in pane) {
        return { ...pane, size };
    }
    const panes = pane.panes.map(inner => resize(inner, sizes));
    const total = panes.reduce((sum, inner) => sum + inner.size, 0);
    return { ...pane, size, panes: panes.map(inner => ({ ...inner, size: inner.size / total })) };
}
