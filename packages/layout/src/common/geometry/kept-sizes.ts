import { Layout, Pane, PaneSizes, resolveLayout, sidesOf, windowsOf, windowsOfLayout } from '../model/layout';
import { LayoutEdit } from '../model/layout-edits';

/** Shares are written with three or four digits, so two are the same if they differ by less than this part of their size. */
const TOLERANCE = 0.002;

/** A pane that has a size on the screen. */
interface Slot {
    /** The key of its stored size, which names only the installed windows. */
    key: string;
    /** The key that it would have if all windows were installed. */
    fullKey: string;
    size: number | undefined;
    /** The direction of its split, or of the side. */
    axis: 'row' | 'column';
}

/** The layout with all its windows, in the user's sizes. */
export function withSizes(layout: Layout, sizes: PaneSizes, installed: ReadonlySet<string>): Layout {
    const slots = slotGroups(layout, installed).flat();
    const byFullKey = slots.filter(({ key }) => key in sizes).map(({ key, fullKey }) => [fullKey, sizes[key]] as const);
    return resolveLayout(layout, new Set(windowsOfLayout(layout)), Object.fromEntries(byFullKey));
}

/**
 * Carries a user's sizes over to the edited layout. The edits are made twice, with and without the sizes, and the result holds
 * the sizes that differ. So a side keeps its width when it gains a window, although that gives it another key. `below` are the
 * sizes that the result will override.
 */
export function sizesAfterEdits(
    layout: Layout,
    edits: readonly LayoutEdit[],
    { sizes, below = {} }: { sizes: PaneSizes; below?: PaneSizes },
    installed: ReadonlySet<string>
): PaneSizes {
    if (edits.length === 0) {
        return sizes;
    }
    const [plain, sized] = [below, { ...below, ...sizes }].map(layer =>
        slotGroups(applyEdits(withSizes(layout, layer, installed), edits), installed)
    );
    const plainSizes = new Map(plain.flat().map(({ key, size }) => [key, size]));
    const isKept = ({ key, size }: Slot): boolean => isClose(size, sizes[key]);
    const entries = sized
        .filter(slots => slots.some(slot => !isClose(slot.size, plainSizes.get(slot.key))) || slots.every(isKept))
        .flat()
        .flatMap(slot =>
            slot.size ? [[slot.key, isKept(slot) ? sizes[slot.key] : Number(slot.size.toPrecision(4))] as const] : []
        );
    // The remaining keys are of panes that exist only while some other view is open.
    const present = new Set([...slotGroups(layout, installed), ...sized].flat().map(({ key }) => key));
    return Object.fromEntries([...Object.entries(sizes).filter(([key]) => !present.has(key)), ...entries]);
}

export function applyEdits(layout: Layout, edits: readonly LayoutEdit[]): Layout {
    return edits.reduce((edited, edit) => edit(edited), layout);
}

/** The keys of the panes to which a new definition gives other sizes. The panes of one split count together. */
export function resizedPanes(before: Layout, after: Layout, installed: ReadonlySet<string>): string[] {
    const earlier = slotGroups(before, installed).flat();
    const isAsBefore = ({ key, size, axis }: Slot): boolean =>
        earlier.some(slot => slot.key === key && slot.axis === axis && isClose(slot.size, size));
    return slotGroups(after, installed)
        .filter(slots => !slots.every(isAsBefore))
        .flatMap(slots => slots.map(({ key }) => key));
}

/** Groups the panes whose sizes depend on each other. Each side is a group, and so are the panes of each split. */
function slotGroups(layout: Layout, installed: ReadonlySet<string>): Slot[][] {
    const groupsOf = (panes: Pane[], axis: Slot['axis'], least: number): Slot[][] => {
        const slots = panes
            .map(pane => {
                const windows = windowsOf(pane);
                return {
                    key: windows.filter(id => installed.has(id)).join('+'),
                    fullKey: windows.join('+'),
                    size: pane.size,
                    axis
                };
            })
            .filter(({ key }) => key);
        // A split with one installed pane is drawn as that pane, in the split's size.
        const inner = panes.flatMap(pane => ('split' in pane ? groupsOf(pane.panes, pane.split, 2) : []));
        return slots.length < least ? inner : [slots, ...inner];
    };
    const resolved = resolveLayout(layout, new Set(windowsOfLayout(layout)), {});
    return sidesOf(resolved).flatMap(side => groupsOf([resolved[side]!], side === 'top' ? 'column' : 'row', 1));
}

function isClose(one: number | undefined, other: number | undefined): boolean {
    return one === undefined || other === undefined ? one === other : Math.abs(one - other) < TOLERANCE * one;
}
