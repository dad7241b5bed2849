import { groupedBy } from '@ecb/tags/lib/model/maps';
import { LINE_BOX_HEIGHT } from './box-size';
import { DiagramEdge } from './diagram';
import { Box, Point, rightOf, turned } from './geometry';
import { PlacedEdge, PlacedNode, Scene } from './scene';

const HEAD_LENGTH = 7;
const HANDLE_RADIUS = 8;
const LABEL_DISTANCE = 15;
/** The greatest distance between two arrows at one side of a box. */
const PORT_GAP = 14;
/** How far an arrow between two boxes of one layer bulges out. */
const BULGE = 34;

/** How an edge is drawn. */
export interface Arrow {
    /** The SVG path of the line. */
    line: string;
    /** The SVG path of the head. */
    head: string;
    thickness: number;
    /** The value of `stroke-dasharray`. */
    dashes?: string;
    /** The places for a label near the start and near the end. */
    labels: [Point, Point];
}

/** One end of an edge. `side` is 1 at the right of the box, and -1 at its left. */
interface Port extends Point {
    placed: PlacedNode;
    side: number;
    /** The height of the edge's next point. The ports of one side are sorted by it, so that their edges do not cross. */
    towards: number;
}

/** The arrows of some edges of a scene. Each runs from the side of one box to the side of the other, around the boxes between them. */
export function arrowsOf({ runsDown }: Scene, edges: readonly PlacedEdge[], hasHandles = true): Arrow[] {
    const across = <Shape extends Point>(shape: Shape): Shape => turned(shape, runsDown);
    const routes = edges.map(({ from, to, bends, corners }) => {
        const between = corners ?? bends.map(across);
        const direction = corners ? 1 : Math.sign(across(to).x - across(from).x);
        const portAt = (placed: PlacedNode, side: number, next: Point): Port => {
            const { x, y, width } = across(placed);
            const { handle } = placed.node;
            const clearance = hasHandles && handle && handle.isLeft === side < 0 ? HANDLE_RADIUS : 0;
            // Where two nodes point at each other, the edge that leads back is drawn below the other one.
            return { placed, side, towards: next.y, x: x + side * (width / 2 + clearance), y: y + (direction < 0 ? 6 : 0) };
        };
        const start = portAt(from, direction || 1, between[0] ?? across(to));
        return { start, between, end: portAt(to, -direction || 1, between.at(-1) ?? across(from)) };
    });
    const ports = routes.flatMap(({ start, end }) => [start, end]);
    for (const side of groupedBy(ports, port => `${port.side} ${port.placed.id}`).values()) {
        const gap = Math.min(PORT_GAP, (across(side[0].placed).height - LINE_BOX_HEIGHT) / side.length);
        side.sort((one, other) => one.towards - other.towards);
        side.forEach((port, index) => (port.y += (index - (side.length - 1) / 2) * gap));
    }
    const at = (x: number, y: number): string =>
        Object.values(across({ x, y }))
            .map(value => Math.round(value * 10) / 10)
            .join();
    return routes.map(({ start, between, end }, index) => {
        const { edge, from, to, corners } = edges[index];
        const thickness = thicknessOf(edge);
        const look = { thickness, dashes: edge.isPossible ? '5 4' : edge.count === 0 ? '1 3' : undefined };
        if (from === to) {
            return { ...look, ...loopAt(from) };
        }
        const [base, half] = [{ x: end.x + end.side * HEAD_LENGTH, y: end.y }, 2.6 + thickness / 1.6];
        const stops = [start, ...between, base];
        const bulge = start.side === end.side ? BULGE : 0;
        const steps = stops.slice(1).map(({ x, y }, before) => {
            const middle = (stops[before].x + x) / 2 + bulge;
            return corners ? `L${at(x, y)}` : `C${at(middle, stops[before].y)} ${at(middle, y)} ${at(x, y)}`;
        });
        // The labels of two edges that point at each other must not cover each other.
        const distance = edge.closesCycle ? 2 * LABEL_DISTANCE : LABEL_DISTANCE;
        const labelAt = ({ x, y, side }: Port): Point => across({ x: x + side * distance, y });
        return {
            ...look,
            line: `M${at(start.x, start.y)} ${steps.join(' ')}`,
            head: `M${at(end.x, end.y)} L${at(base.x, base.y - half)} L${at(base.x, base.y + half)} Z`,
            labels: [labelAt(start), labelAt(end)]
        };
    });
}

function thicknessOf({ count = 1 }: DiagramEdge): number {
    return Math.round(10 * Math.min(3.2, 1.1 + 0.5 * Math.log10(Math.max(1, count)))) / 10;
}

/** An edge from a box to itself runs around the box's upper right corner. */
function loopAt(box: Box): Pick<Arrow, 'line' | 'head' | 'labels'> {
    const [x, y] = [rightOf(box), box.y - box.height / 2];
    const label = { x: x + 12, y: y - 6 };
    return {
        line: `M${x - 16},${y} C${x - 16},${y - 11} ${x + 22},${y - 10} ${x + 6},${y + 2}`,
        head: `M${x},${y + 5} L${x + 4.5},${y - 1.5} L${x + 8},${y + 4.5} Z`,
        labels: [label, label]
    };
}
