import type { BoxSizer, DockLayout, DockPanel, TabBar, Widget } from '@theia/core/lib/browser';

export type DockNode = { tabBar: TabBar<Widget> } | DockSplit;
export interface DockSplit {
    orientation: string;
    children: DockNode[];
    /** One for each child. */
    sizers: BoxSizer[];
    /** If true, the next layout reads each `sizeHint` as a share of the split, and not as pixels. */
    normalized: boolean;
}

/**
 * The splits in Lumino's own tree of a dock panel, whose sizes can be changed in place. The public `restoreLayout` can set sizes
 * too, but it rebuilds every tab bar, and hides and shows every editor.
 */
export function splitsOf(panel: DockPanel): DockSplit[] {
    const below = (node: DockNode | null): DockSplit[] =>
        node && 'children' in node ? [node, ...node.children.flatMap(below)] : [];
    return below((panel.layout as DockLayout)['_root'] as DockNode | null);
}
