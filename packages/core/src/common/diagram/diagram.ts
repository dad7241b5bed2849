import type { CodeRole } from '../tree/row';

export interface DiagramNode {
    id: string;
    label: string;
    /** What the box shows, if that is less than the label. */
    shortLabel?: string;
    /** The faint text after or below the label. */
    detail: string;
    /** What the box shows only by its look, in words. */
    note?: string;
    tooltip?: string;
    /** The CSS classes of its icon. */
    icon?: string;
    nameRole?: CodeRole;
    /** Whether the user has asked about this node. */
    isSubject?: boolean;
    /** Whether it is drawn faintly, like a name that is not in the tree. */
    isFaint?: boolean;
    isInCycle?: boolean;
    /** Its size between 0 and 1, which is drawn as a bar. */
    share?: number;
    /** Give either every node a layer or none. Without layers, the layout chooses them. */
    layer?: number;
    /** A round button on the border of the box, which adds or removes the neighbours on that side. */
    handle?: { label: string; isLeft: boolean; isOpen: boolean };
}

export interface DiagramEdge {
    from: string;
    to: string;
    /** What the edge stands for, such as `12 imports`. */
    detail?: string;
    /** How many things it stands for. A greater count makes a thicker line, and 0 makes a dotted one. */
    count?: number;
    isPossible?: boolean;
    closesCycle?: boolean;
    /** A hidden edge has no say in the layout, and is drawn only while one of its nodes is highlighted. */
    isHidden?: boolean;
}

/** Boxes and arrows, without their places. Two nodes have at most one edge in each direction. */
export interface Diagram<Node extends DiagramNode = DiagramNode, Edge extends DiagramEdge = DiagramEdge> {
    /** Diagrams with the same key are states of one picture, and share the zoom and the selection. */
    key: string;
    title: string;
    /**
     * - `flow` has boxes of one line, and runs from left to right.
     * - `chain` is a flow that is broken into lines where it is wider than the view.
     * - `layers` has boxes of two lines, and runs downwards unless it fits a screen much better from left to right.
     * - `compact` is like `layers`, but its boxes show only their labels, so that many fit a screen.
     */
    shape: 'flow' | 'chain' | 'layers' | 'compact';
    /** The words for an arrow, read from its start and from its end, such as `calls` and `called by`. */
    verbs: readonly [string, string];
    nodes: Node[];
    edges: Edge[];
}

export function edgeIdOf({ from, to }: DiagramEdge): string {
    return JSON.stringify([from, to]);
}

/** Says in words what the look of a box shows. */
export function nodeNotes({ detail, note = '', isInCycle }: DiagramNode): string[] {
    return [detail, note, isInCycle ? 'in a cycle' : ''].filter(Boolean);
}

/** Says in words what the look of an arrow shows. */
export function edgeNotes({ detail = '', isPossible, closesCycle }: DiagramEdge): string[] {
    return [isPossible ? 'possible' : '', detail, closesCycle ? 'closes a cycle' : ''].filter(Boolean);
}

/** One sentence for each special kind of arrow that is drawn. */
export function legendOf({ edges }: Diagram): string[] {
    const drawn = edges.filter(edge => !edge.isHidden);
    const dotted = drawn.find(edge => edge.count === 0);
    return [
        drawn.some(edge => edge.isPossible) ? 'A dashed arrow is only possible.' : '',
        dotted ? `A dotted arrow is ${dotted.detail}.` : '',
        drawn.some(edge => edge.closesCycle) ? 'An orange arrow closes a cycle.' : ''
    ].filter(Boolean);
}
