import { Layout, mapSides, Pane, resolveLayout, sharesOf, Side, sidesOf, SplitPane, windowsOfLayout } from './layout';

/** One step that the user takes in the layout editor. */
export type LayoutEdit = (layout: Layout) => Layout;

/** Halves a window's place, and puts another window after it. */
export function splitWindow(layout: Layout, window: string, split: SplitPane['split'], added: string): Layout {
    const isTarget = (pane: Pane): boolean => 'window' in pane && pane.window === window;
    const halves = (size: number): Pane[] => [window, added].map(id => ({ window: id, size: size / 2 }));
    const change = (pane: Pane): Pane => {
        if ('window' in pane) {
            return isTarget(pane) ? { split, size: pane.size, panes: halves(1) } : pane;
        }
        const panes = sharesOf(pane).flatMap((size, index) => {
            const inner = pane.panes[index];
            return isTarget(inner) && pane.split === split ? halves(size) : change({ ...inner, size });
        });
        return { ...pane, panes };
    };
    return mapSides(layout, change);
}

/** Removes a window, whose neighbours then share its place. */
export function removeWindow(layout: Layout, window: string): Layout {
    const windows = windowsOfLayout(layout);
    // A pane without a size has the average of its neighbours, so the shares are fixed before one of those goes.
    const withShares = resolveLayout(layout, new Set(windows), {});
    return resolveLayout(withShares, new Set(windows.filter(id => id !== window)), {});
}

/** Puts a window in the place of another. If the layout already has the new window, the two change places. */
export function assignWindow(layout: Layout, replaced: string, window: string): Layout {
    const exchange = (id: string): string => (id === replaced ? window : id === window ? replaced : id);
    const change = (pane: Pane): Pane =>
        'window' in pane ? { ...pane, window: exchange(pane.window) } : { ...pane, panes: pane.panes.map(change) };
    return mapSides(layout, change);
}

/** Moves the windows to other sides. A column that goes to the top becomes a row, and a side that would be empty gets `spare`. */
export function moveToSides(layout: Layout, targets: readonly Side[], spare: string): Layout {
    const kept = targets.filter(side => layout[side]);
    const homeless = sidesOf(layout).filter(side => !kept.includes(side));
    const free = targets.filter(side => !kept.includes(side));
    const moved: Layout = { name: layout.name };
    for (const target of targets) {
        const sources = kept.includes(target) ? [target] : homeless.splice(0, 1);
        if (target === (free.at(-1) ?? targets.at(-1))) {
            sources.push(...homeless.splice(0));
        }
        const panes = sources.map(side =>
            (side === 'top') === (target === 'top') ? layout[side]! : turn({ ...layout[side]!, size: undefined })
        );
        moved[target] = panes.length > 1 ? join(panes, target === 'top' ? 'row' : 'column') : (panes[0] ?? { window: spare });
    }
    return moved;
}

function turn(pane: Pane): Pane {
    return 'window' in pane ? pane : { ...pane, split: pane.split === 'row' ? 'column' : 'row', panes: pane.panes.map(turn) };
}

function join(panes: Pane[], split: SplitPane['split']): Pane {
    const flat = panes.flatMap(pane => ('split' in pane && pane.split === split ? pane.panes : pane));
    return { split, size: panes[0].size, panes: flat.map(pane => ({ ...pane, size: undefined })) };
}
