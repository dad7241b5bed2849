import type { Relation } from '@ecb/index/lib/model/answers';
import { Definition, identityOf, Place } from '@ecb/index/lib/model/definition';
import { leadsOn, Loaded, nameOf, placesOf, RELATION_FACTS } from './relation-names';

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
const MAX_NEIGHBOURS = 20;
const MAX_NODES = 300;

export interface GraphNode {
    id: string;
    label: string;
    definition: Definition;
    /** Where a click leads. */
    place: Place;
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
    isByName: boolean;
    points: Point[];
}

export interface RelationGraph {
    /** The first node is the subject. */
    nodes: GraphNode[];
    edges: GraphEdge[];
    width: number;
    height: number;
    isSearching: boolean;
    failure?: string;
}

/**
 * The graph of the subject with its neighbours in two opposite relations, and with the neighbours of the expanded nodes. A
 * definition that is reached twice is one node.
 */
export function relationGraph(
    subject: Definition,
    relations: readonly Relation[],
    open: ReadonlySet<string>,
    related: (definition: Definition, relation: Relation) => Loaded,
    widthOf: (label: string) => number
): RelationGraph {
    const nodeOf = (definition: Definition, place: Place, id = identityOf(definition)): GraphNode => {
        const label = nameOf(definition);
        return { id, label, definition, place, hidden: 0, x: 0, y: 0, width: widthOf(label) };
    };
    const root = nodeOf(subject, subject);
    const nodes = new Map([[root.id, root]]);
    const edges = new Map<string, GraphEdge>();
    const pending = relations.map(relation => ({ node: root, relation }));
    const answers: Loaded[] = [];
    for (const { node, relation } of pending) {
        const loaded = related(node.definition, relation);
        const { isIncoming } = RELATION_FACTS[relation];
        const items = typeof loaded === 'object' ? loaded.items : [];
        const shown = items.slice(0, Math.min(MAX_NEIGHBOURS, Math.max(0, MAX_NODES - nodes.size)));
        answers.push(loaded);
        node.hidden += items.length - shown.length;
        for (const item of shown) {
            const id = item.isMissing ? item.definition.name : identityOf(item.definition);
            if (!nodes.has(id)) {
                const handle = leadsOn(item, relation) ? { relation, isLeft: isIncoming, isOpen: open.has(id) } : undefined;
                nodes.set(id, {
                    ...nodeOf(item.definition, placesOf(item, relation).main[0], id),
                    isMissing: item.isMissing,
                    handle
                });
                pending.push(...(handle?.isOpen ? [{ node: nodes.get(id)!, relation }] : []));
            }
            const [from, to] = isIncoming ? [nodes.get(id)!, node] : [node, nodes.get(id)!];
            edges.set(`${from.id} ${to.id}`, { from, to, isByName: Boolean(item.isByName), points: [] });
        }
    }
    const drawn = { nodes: [...nodes.values()], edges: [...edges.values()] };
    return {
        ...drawn,
        ...arrange(drawn),
        isSearching: answers.includes(undefined),
        failure: answers.find(each => typeof each === 'string')
    };
}

/** Gives the nodes and edges their places, from left to right. */
function arrange({ nodes, edges }: Pick<RelationGraph, 'nodes' | 'edges'>): Pick<RelationGraph, 'width' | 'height'> {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would bring in its types.
    const { Graph, layout } = require('@dagrejs/dagre') as Dagre;
    const graph = new Graph();
    const numbers = new Map(nodes.map((node, index) => [node, String(index)]));
    const size = { rankdir: 'LR', nodesep: 8, ranksep: 64, edgesep: 6, marginx: 28, marginy: 12, width: 0, height: 0 };
    graph.setGraph(size);
    const boxes = nodes.map(({ width }) => ({ width, height: NODE_HEIGHT, x: 0, y: 0 }));
    const lines = edges.map(() => ({ points: [] as Point[] }));
    boxes.forEach((box, index) => graph.setNode(String(index), box));
    edges.forEach(({ from, to }, index) => from !== to && graph.setEdge(numbers.get(from)!, numbers.get(to)!, lines[index]));
    layout(graph);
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
export function edgePath({ from, to, points }: GraphEdge): string {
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
