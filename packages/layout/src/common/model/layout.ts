interface PaneBase {
    /**
     * In a split, this is the pane's weight among the others, and the default is their average. For a whole side, it is a share
     * of the page, or pixels if it is 1 or more, and the default comes from the settings.
     */
    size?: number;
}

export interface WindowPane extends PaneBase {
    window: string;
    /** The key of the pane whose place and size this window takes, as a stand-in or while it is maximized. */
    standsFor?: string;
}

export interface SplitPane extends PaneBase {
    /** A column stacks its panes from top to bottom, and a row sets them from left to right. */
    split: 'column' | 'row';
    panes: Pane[];
}

export type Pane = WindowPane | SplitPane;

export const SIDES = ['left', 'top', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** Where windows stand around the edit area. */
export type Sides = { [side in Side]?: Pane };
export type Layout = { name: string } & Sides;

/** Shares between 0 and 1 that replace a layout's own sizes, by `paneKey`. */
export type PaneSizes = Record<string, number>;

export function windowsOf(pane: Pane): string[] {
    return 'window' in pane ? [pane.window] : pane.panes.flatMap(windowsOf);
}

export function sidesOf(layout: Sides): Side[] {
    return SIDES.filter(side => layout[side]);
}

export function windowsOfLayout(layout: Sides): string[] {
    return sidesOf(layout).flatMap(side => windowsOf(layout[side]!));
}

export function sideOf(layout: Sides, window: string): Side | undefined {
    return sidesOf(layout).find(side => windowsOf(layout[side]!).includes(window));
}

/** Applies `change` to each side. A side for which it returns undefined is dropped. */
export function mapSides({ name, ...sides }: Layout, change: (pane: Pane, side: Side) => Pane | undefined): Layout {
    const changed = sidesOf(sides).map(side => [side, change(sides[side]!, side)] as const);
    return { name, ...Object.fromEntries(changed.filter(([, pane]) => pane)) };
}

/** Names a pane by the windows that it holds, so that a stored size is never applied to other windows. */
export function paneKey(pane: Pane): string {
    return 'window' in pane ? (pane.standsFor ?? pane.window) : pane.panes.map(paneKey).join('+');
}

/** The part of the split that each of its panes gets. They add up to one. */
export function sharesOf({ panes }: SplitPane): number[] {
    const given = panes.flatMap(pane => pane.size ?? []);
    const average = given.length > 0 ? sum(given) / given.length : 1;
    const weights = panes.map(pane => pane.size ?? average);
    return weights.map(weight => weight / sum(weights));
}

/** The name that follows `current` in a cycle. It is the first name if `current` is not among them. */
export function nextAfter(names: readonly string[], current = ''): string | undefined {
    return names[(names.indexOf(current) + 1) % names.length];
}

export function sum(numbers: readonly number[]): number {
    return numbers.reduce((total, number) => total + number, 0);
}

/**
 * Prepares a layout for drawing. It drops the windows that are not installed, applies the user's sizes, and makes the shares of
 * each split add up to one.
 */
export function resolveLayout(layout: Layout, installed: ReadonlySet<string>, sizes: PaneSizes): Layout {
    return mapSides(layout, side => {
        const pane = prune(side, installed);
        return pane && resize(pane, sizes);
    });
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
    const panes = withShares(pane).map(inner => resize(inner, sizes));
    return { ...pane, size, panes: withShares({ ...pane, panes }) };
}

function withShares(split: SplitPane): Pane[] {
    return sharesOf(split).map((size, index) => ({ ...split.panes[index], size }));
}

/**
 * Replaces windows with their stand-ins. `standIns` is keyed by the replaced window's id. A stand-in that the layout already has
 * stays where it is.
 */
export function withStandIns(layout: Layout, standIns: ReadonlyMap<string, string>): Layout {
    const present = windowsOfLayout(layout);
    const replace = (pane: Pane): Pane => {
        if (!('window' in pane)) {
            return { ...pane, panes: pane.panes.map(replace) };
        }
        const standIn = standIns.get(pane.window);
        return standIn && !present.includes(standIn) ? { ...pane, window: standIn, standsFor: pane.window } : pane;
    };
    return mapSides(layout, replace);
}

/** Lets one window fill its side, or the first side if the layout lacks that window. All other windows are left out. */
export function maximize(layout: Layout, window: string): Layout {
    const side = sideOf(layout, window) ?? sidesOf(layout)[0] ?? 'left';
    const replaced = layout[side];
    return { name: layout.name, [side]: { window, size: replaced?.size, standsFor: replaced && paneKey(replaced) } };
}
