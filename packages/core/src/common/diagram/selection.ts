import { turned } from './geometry';
import { PlacedEdge, PlacedNode, Scene } from './scene';

/** A node, or one of its edges. With an edge, the node is the end from which the user has come to it. */
export interface Selection {
    node: string;
    edge?: string;
}

export type Direction = 'left' | 'right' | 'up' | 'down';

function inReadingOrder({ nodes }: Scene): PlacedNode[] {
    return nodes.toSorted((one, other) => one.progress - other.progress || one.y - other.y || one.x - other.x);
}

/** The node that is selected first: the subject, or else the first one of the first layer. */
export function firstNodeOf(scene: Scene): PlacedNode | undefined {
    return scene.nodes.find(({ node }) => node.isSubject) ?? inReadingOrder(scene)[0];
}

export function edgesAt<Edge extends PlacedEdge>({ edges }: { edges: Edge[] }, node: string): Edge[] {
    return edges.filter(({ from, to }) => from.id === node || to.id === node);
}

/**
 * Where an arrow key leads. Along the diagram's direction it goes from a node to one of its edges, and from there to the edge's
 * other end. Across that direction it goes to the next node of the layer, or to the next edge at that side of the node. After the
 * last node of a layer comes the first of the next, so that every node can be reached.
 */
export function moved(scene: Scene, selection: Selection, direction: Direction): Selection {
    const here = scene.nodes.find(({ id }) => id === selection.node)!;
    const sign = direction === 'right' || direction === 'down' ? 1 : -1;
    const isAlong = (direction === 'up' || direction === 'down') === scene.runsDown;
    const offsetOf = (placed: PlacedNode): number => turned(placed, scene.runsDown).y - turned(here, scene.runsDown).y;
    const otherEnd = ({ from, to }: PlacedEdge): PlacedNode => (from.id === here.id ? to : from);
    const sideOf = (edge: PlacedEdge): number => Math.sign(otherEnd(edge).progress - here.progress) || 1;
    const own = edgesAt(scene, here.id).sort((one, other) => offsetOf(otherEnd(one)) - offsetOf(otherEnd(other)));
    const edge = own.find(({ id }) => id === selection.edge);
    if (edge && isAlong) {
        return { node: sideOf(edge) === sign ? otherEnd(edge).id : here.id };
    }
    if (edge) {
        const siblings = own.filter(each => sideOf(each) === sideOf(edge));
        return { node: here.id, edge: (siblings[siblings.indexOf(edge) + sign] ?? edge).id };
    }
    if (!isAlong) {
        const nodes = inReadingOrder(scene);
        return { node: (nodes[nodes.indexOf(here) + sign] ?? here).id };
    }
    const distanceOf = (placed: PlacedNode): number =>
        placed === here ? Infinity : Math.abs(offsetOf(placed)) + 4 * Math.abs(placed.progress - here.progress);
    const [nearestEdge] = own
        .filter(each => sideOf(each) === sign)
        .sort((one, other) => distanceOf(otherEnd(one)) - distanceOf(otherEnd(other)));
    const [nearestNode = here] = scene.nodes
        .filter(({ progress }) => sign * (progress - here.progress) > 0)
        .sort((one, other) => distanceOf(one) - distanceOf(other));
    return nearestEdge ? { node: here.id, edge: nearestEdge.id } : { node: nearestNode.id };
}
