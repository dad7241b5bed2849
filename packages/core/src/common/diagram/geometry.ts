export interface Point {
    x: number;
    y: number;
}

export interface Size {
    width: number;
    height: number;
}

/** Its `x` and `y` are those of its centre. */
export type Box = Point & Size;

/** The room around all boxes of a diagram. */
export const MARGIN = 24;

/** What the layout needs to know of a diagram. It holds no texts, so a diagram whose texts have changed keeps its layout. */
export interface LayoutRequest {
    /** Whether the diagram may run downwards. */
    mayRunDown: boolean;
    boxes: (Size & { layer?: number })[];
    /** The indexes of the two boxes of each edge. */
    links: [from: number, to: number][];
}

/** The places of a request's boxes and links, in their order. */
export interface Layout extends Size {
    runsDown: boolean;
    boxes: Box[];
    /** For each link, the points at which it enters and leaves each layer that it passes. */
    bends: Point[][];
}

/** Swaps the axes if the diagram runs downwards, so that code can be written for one that runs from left to right. */
export function turned<Shape extends Point & Partial<Size>>(shape: Shape, runsDown: boolean): Shape {
    const { x, y, width, height } = shape;
    return runsDown ? { ...shape, x: y, y: x, ...(width !== undefined && { width: height, height: width }) } : shape;
}

export function leftOf({ x, width }: Box): number {
    return x - width / 2;
}

export function rightOf({ x, width }: Box): number {
    return x + width / 2;
}
