import { groupedBy } from '@ecb/tags/lib/model/maps';
import { LINE_BOX_HEIGHT } from './box-size';
import { leftOf, MARGIN, rightOf } from './geometry';
import { PlacedNode, Scene } from './scene';

/** The room above each line of boxes, through which the arrows from the line before run. */
const LINE_GAP = 26;
/** The arrows between two lines run side by side in a band of this width. */
const BAND = 10;
/** The distance between that band and the boxes. */
const CLEARANCE = 7;

/** Breaks a scene that is too wide into lines, as a text is broken. The boxes of one column stay together. */
export function wrapped<Wrapped extends Scene>(wide: Wrapped, maxWidth: number): Wrapped {
    if (wide.width <= maxWidth || wide.nodes.length === 0) {
        return wide;
    }
    const copies = new Map(wide.nodes.map(node => [node, { ...node }]));
    const nodes = [...copies.values()];
    const edges = wide.edges.map(edge => ({ ...edge, from: copies.get(edge.from)!, to: copies.get(edge.to)! }));
    const moves = new Map<PlacedNode, { x: number; y: number; top: number }>();
    let [width, top] = [0, LINE_GAP / 2];
    for (const line of linesOf(nodes, maxWidth - 2 * MARGIN)) {
        const heights = line.map(({ y }) => y);
        const move = { x: MARGIN - leftOf(line[0]), y: top + LINE_BOX_HEIGHT / 2 - Math.min(...heights), top };
        top += Math.max(...heights) - Math.min(...heights) + LINE_BOX_HEIGHT + LINE_GAP;
        for (const node of line) {
            moves.set(node, move);
            Object.assign(node, { x: node.x + move.x, y: node.y + move.y });
            width = Math.max(width, rightOf(node) + MARGIN);
        }
    }
    for (const [move, arriving] of groupedBy(edges, ({ to }) => moves.get(to)!)) {
        const broken = arriving.filter(({ from }) => moves.get(from) !== move);
        arriving.forEach(edge => (edge.bends = edge.bends.map(({ x, y }) => ({ x: x + move.x, y: y + move.y }))));
        broken.forEach((edge, index) => {
            const { from, to } = edge;
            const lane = CLEARANCE + (BAND * (index + 1)) / (broken.length + 1);
            const [right, y, left] = [rightOf(from) + lane, move.top - lane, leftOf(to) - lane - 6];
            edge.corners = [
                { x: right, y: from.y },
                { x: right, y },
                { x: left, y },
                { x: left, y: to.y }
            ];
        });
    }
    return { ...wide, nodes, edges, width, height: top - LINE_GAP / 2 };
}

/** The boxes of each line, from left to right. A line has at least one column. */
function linesOf(nodes: readonly PlacedNode[], room: number): PlacedNode[][] {
    const lines: PlacedNode[][] = [];
    for (const node of nodes.toSorted((left, right) => left.x - right.x)) {
        const line = lines.at(-1);
        if (line && (node.x === line[0].x || rightOf(node) - leftOf(line[0]) <= room)) {
            line.push(node);
        } else {
            lines.push([node]);
        }
    }
    return lines;
}
