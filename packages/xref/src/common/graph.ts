import type { Related, Relation } from '@ecb/index/lib/model/answers';
import type { Definition, Place } from '@ecb/index/lib/model/definition';
import { distinctionsOf } from './namesakes';
import { marksOf, nameOf } from './relation-names';

type Point = { x: number; y: number };

/** The part of dagre that ECB uses. Its own types cannot be imported from CommonJS. `layout` writes the positions into the labels. */
interface Dagre {
    Graph: new () => {
        setGraph(label: object): void;
        setNode(name: string, label: object): void;
        setEdge(from: string, to: string, label: object): void;
    };
    layout: (graph: object) => void;
}

export const NODE_HEIGHT = 26;
/** The room to the left and right of all boxes. */
export const MARGIN = 28;

export interface GraphNode {
    id: string;
    label: string;
    /** The faint text after the label. It tells the node from its namesakes, and says how the node was reached. */
    detail: string;
    definition: Definition;
    /** Where a click leads. */
    place: Place;
    /** Whether the user has asked about this definition. */
    isSubject?: boolean;
    isMissing?: boolean;
    /** The relation in which the node can be expanded, and on which side. The subject is expanded on both sides. */
    handle?: { relation: Relation; isLeft: boolean; isOpen: boolean };
    /** How many of its neighbours are left out. */
    hidden: number;
    x: number;
    y: number;
    width: number;
}

export interface GraphEdge {
    /** The node in which the call, parent or include is written. */
    from: GraphNode;
    to: GraphNode;
    isPossible: boolean;
    points: Point[];
    /** An edge that leads to another line of a wrapped graph runs straight through these, and ignores its `points`. */
    corners?: Point[];
}

export interface Graph {
    nodes: GraphNode[];
    edges: GraphEdge[];
    width: number;
    height: number;
}

/** The width of the box for a node's texts. */
export type Ruler = (label: string, detail: string) => number;

/** Collects the nodes and edges of a graph, and then lays them out. */
export class GraphBuilder {
    readonly nodes = new Map<string, GraphNode>();
    private readonly edges = new Map<string, GraphEdge>();

    /** `how` is the relation by which the node is first reached, from the definition `parent`. */
    addNode(id: string, definition: Definition, place: Place, how: Partial<Related> = {}, parent?: Definition): GraphNode {
        const { isMissing } = how;
        const detail = marksOf({ ...how, isMissing: false }, parent).join(', ');
        const node = { id, label: nameOf(definition), detail, definition, place, isMissing, hidden: 0, x: 0, y: 0, width: 0 };
        this.nodes.set(id, node);
        return node;
    }

    /** Two nodes have one edge in each direction, which is certain if any of the relations between them is. */
    addEdge(from: GraphNode, to: GraphNode, { certainty }: Pick<Related, 'certainty'>): void {
        const key = `${from.id} ${to.id}`;
        const isPossible = certainty === 'possible' && (this.edges.get(key)?.isPossible ?? true);
        this.edges.set(key, { from, to, isPossible, points: [] });
    }

    finish(widthOf: Ruler): Graph {
        const drawn = { nodes: [...this.nodes.values()], edges: [...this.edges.values()] };
        const inTree = drawn.nodes.filter(node => !node.isMissing);
        distinctionsOf(inTree.map(node => node.definition)).forEach((distinction, index) => {
            inTree[index].detail = [distinction, inTree[index].detail].filter(Boolean).join(', ');
        });
        drawn.nodes.forEach(node => (node.width = widthOf(node.label, node.detail)));
        return { ...drawn, ...(drawn.nodes.length > 0 ? arrange(drawn) : { width: 0, height: 0 }) };
    }
}

/** Gives the nodes and edges their places, from left to right. */
function arrange({ nodes, edges }: Pick<Graph, 'nodes' | 'edges'>): Pick<Graph, 'width' | 'height'> {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would bring in its types.
    const dagre = require('@dagrejs/dagre') as Dagre;
    const graph = new dagre.Graph();
    const numbers = new Map(nodes.map((node, index) => [node, String(index)]));
    const size = { rankdir: 'LR', nodesep: 8, ranksep: 64, edgesep: 6, marginx: MARGIN, marginy: 12, width: 0, height: 0 };
    graph.setGraph(size);
    const boxes = nodes.map(({ width }) => ({ width, height: NODE_HEIGHT, x: 0, y: 0 }));
    const lines = edges.map(() => ({ points: [] as Point[] }));
    boxes.forEach((box, index) => graph.setNode(String(index), box));
    edges.forEach(({ from, to }, index) => from !== to && graph.setEdge(numbers.get(from)!, numbers.get(to)!, lines[index]));
    dagre.layout(graph);
    // The layout puts the first neighbour at the bottom, and centres each box in its column.
    nodes.forEach((node, index) => {
        const { x, y } = boxes[index];
        Object.assign(node, {
            x,
            y: size.height - y,
            width: Math.max(...boxes.filter(box => box.x === x).map(box => box.width))
        });
    });
    edges.forEach((edge, index) => (edge.points = lines[index].points.map(({ x, y }) => ({ x, y: size.height - y }))));
    return { width: size.width, height: size.height };
}

/**
 * The SVG path of an edge. It runs from the side of one box to the side of the other, through the bends that the layout has made
 * around other boxes.
 */
export function edgePath({ from, to, points, corners }: GraphEdge): string {
    if (corners) {
        const through = corners.map(({ x, y }) => `L${x},${y}`).join(' ');
        return `M${from.x + from.width / 2},${from.y} ${through} L${to.x - to.width / 2},${to.y}`;
    }
    if (from === to) {
        const [x, y] = [from.x + from.width / 2 - 14, from.y - NODE_HEIGHT / 2];
        return `M${x},${y} C${x},${y - 12} ${x + 30},${y - 10} ${x + 15},${y + 4}`;
    }
    const direction = Math.sign(to.x - from.x) || 1;
    // If two functions call each other, the edge that leads back is drawn below the other one.
    const shift = direction < 0 ? 6 : 0;
    const start = { x: from.x + (direction * from.width) / 2, y: from.y + shift };
    const end = { x: to.x - (direction * to.width) / 2, y: to.y + shift };
    const stops = [start, ...(points.length > 3 ? points.slice(2, -2) : []), end];
    const curves = stops.slice(1).map(({ x, y }, index) => {
        const middle = (stops[index].x + x) / 2;
        return `C${middle},${stops[index].y} ${middle},${y} ${x},${y}`;
    });
    return `M${start.x},${start.y} ${curves.join(' ')}`;
}
