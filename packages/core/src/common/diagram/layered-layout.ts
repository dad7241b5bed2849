import { Box, Layout, LayoutRequest, MARGIN, Point, Size, turned } from './geometry';
import { squeeze } from './squeeze';

/** The part of dagre that ECB uses. Its own types cannot be imported from CommonJS. `layout` writes the positions into the labels. */
interface Dagre {
    Graph: new (options: object) => {
        setGraph(label: object): void;
        setNode(name: string, label: object): void;
        setEdge(from: string, to: string, label: object, name: string): void;
    };
    layout: (graph: object) => void;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would bring in its types.
const dagre = require('@dagrejs/dagre') as Dagre;

/** The room of a diagram on a laptop. The direction is chosen for this size, so that it does not change with the window. */
const SCREEN = { width: 1000, height: 700 };
/** A diagram runs from left to right only if it can then be drawn so many times larger. */
const WORTH_TURNING = 1.25;
const GRID_GAP = 12;

/** Gives the boxes and links their places. This can take seconds, so the page runs it in a thread. */
export function layeredLayout(request: LayoutRequest): Layout {
    const scaleOf = ({ width, height }: Size): number => Math.min(1, SCREEN.width / width, SCREEN.height / height);
    const down = request.mayRunDown ? layOut(request, true) : undefined;
    if (down && scaleOf(down) * WORTH_TURNING >= 1) {
        return down;
    }
    const across = layOut(request, false);
    return down && scaleOf(down) * WORTH_TURNING >= scaleOf(across) ? down : across;
}

function layOut({ boxes: sizes, links }: LayoutRequest, runsDown: boolean): Layout {
    const graph = new dagre.Graph({ multigraph: true });
    const thinnest = Math.min(...sizes.map(({ height }) => height));
    const spacing = runsDown ? { nodesep: 18, ranksep: thinnest + 8, edgesep: 9 } : { nodesep: 10, ranksep: 60, edgesep: 7 };
    const frame = { rankdir: 'LR', ...spacing, marginx: MARGIN, marginy: 0, width: 0, height: 0 };
    graph.setGraph(frame);
    const linked = new Set(links.filter(([from, to]) => from !== to).flat());
    const boxes = sizes.map(({ width, height }) => turned({ x: 0, y: 0, width, height }, runsDown));
    boxes.forEach((box, index) => linked.has(index) && graph.setNode(String(index), box));
    const lines = links.map(([from, to], index) => {
        // An edge that is as long as its nodes' layers are apart makes dagre keep those layers.
        const span = (sizes[to].layer ?? 0) - (sizes[from].layer ?? 0);
        const label = { points: [] as Point[], minlen: Math.max(1, Math.abs(span)) };
        if (from !== to) {
            graph.setEdge(String(span < 0 ? to : from), String(span < 0 ? from : to), label, String(index));
        }
        return { label, isReversed: span < 0 };
    });
    if (linked.size > 0) {
        dagre.layout(graph);
    }
    // Between its two ends, an edge's points lie in turn between two layers and on a layer.
    const passes = lines.map(({ label: { points }, isReversed }) =>
        (isReversed ? points.toReversed() : points).slice(2, -2).filter((_, index) => index % 2 === 0)
    );
    const screen = turned({ x: 0, y: 0, ...SCREEN }, runsDown);
    const room = screen.height * Math.max(1, frame.width / screen.width) - 2 * MARGIN;
    const chains = links.flatMap(([from, to], index) => (from === to ? [] : [[boxes[from], ...passes[index], boxes[to]]]));
    const breadth = frame.height > room ? squeeze(chains, room) : frame.height;

    const thickness = new Map<number, number>();
    linked.forEach(index => thickness.set(boxes[index].x, Math.max(thickness.get(boxes[index].x) ?? 0, boxes[index].width)));
    // dagre puts the first neighbour last, so the picture is mirrored.
    const placed = (x: number, y: number): Point => turned({ x, y: MARGIN + breadth - y }, runsDown);
    const { width, height } = turned({ x: 0, y: 0, width: frame.width, height: breadth && breadth + 2 * MARGIN }, runsDown);
    const layout: Layout = {
        runsDown,
        width,
        height,
        boxes: boxes.map(({ x, y, ...size }) => ({
            ...turned({ x, y, width: thickness.get(x) ?? size.width, height: size.height }, runsDown),
            ...placed(x, y)
        })),
        bends: links.map(([from, to], index) =>
            passes[index].flatMap(({ x, y }) => {
                const half = (Math.sign(boxes[to].x - boxes[from].x) * (thickness.get(x) ?? 0)) / 2;
                return [placed(x - half, y), placed(x + half, y)];
            })
        )
    };
    const loose = layout.boxes.filter((_, index) => !linked.has(index));
    return withGrid(layout, loose);
}

/** Puts the boxes without links into rows below the others. In a layer, they would make the diagram very wide. */
function withGrid(layout: Layout, loose: Box[]): Layout {
    if (loose.length === 0) {
        return layout;
    }
    const cell = { width: Math.max(...loose.map(box => box.width)) + GRID_GAP, height: loose[0].height + GRID_GAP };
    const likeScreen = Math.ceil(Math.sqrt((loose.length * cell.height * SCREEN.width) / (cell.width * SCREEN.height)));
    const columns = Math.min(loose.length, Math.max(likeScreen, Math.floor((layout.width - 2 * MARGIN) / cell.width)));
    const width = Math.max(layout.width, columns * cell.width - GRID_GAP + 2 * MARGIN);
    const [left, top] = [(width - columns * cell.width) / 2, layout.height + MARGIN - GRID_GAP / 2];
    [...layout.boxes, ...layout.bends.flat()].forEach(point => (point.x += (width - layout.width) / 2));
    loose.forEach((box, index) => {
        box.width = cell.width - GRID_GAP;
        box.x = left + ((index % columns) + 0.5) * cell.width;
        box.y = top + (Math.floor(index / columns) + 0.5) * cell.height;
    });
    return { ...layout, width, height: top + Math.ceil(loose.length / columns) * cell.height - GRID_GAP / 2 + MARGIN };
}
