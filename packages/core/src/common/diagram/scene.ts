import { Diagram, DiagramEdge, DiagramNode, edgeIdOf } from './diagram';
import { Box, Layout, Point, Size, turned } from './geometry';

export interface PlacedNode<Node extends DiagramNode = DiagramNode> extends Box {
    id: string;
    node: Node;
    /** How far along the diagram's direction its layer lies. Breaking a diagram into lines does not change it. */
    progress: number;
}

export interface PlacedEdge<Edge extends DiagramEdge = DiagramEdge> {
    id: string;
    edge: Edge;
    from: PlacedNode;
    to: PlacedNode;
    /** The points at which it enters and leaves each layer that it passes. */
    bends: Point[];
    /** An edge that leads to another line of a wrapped diagram runs straight through these, and ignores its `bends`. */
    corners?: Point[];
}

/** A diagram with the places of its boxes and arrows. */
export interface Scene<Node extends DiagramNode = DiagramNode, Edge extends DiagramEdge = DiagramEdge> extends Size {
    diagram: Diagram<Node, Edge>;
    runsDown: boolean;
    nodes: PlacedNode<Node>[];
    edges: PlacedEdge<Edge>[];
}

/** Joins a diagram with the layout that was made for it. */
export function sceneOf<Node extends DiagramNode, Edge extends DiagramEdge>(
    diagram: Diagram<Node, Edge>,
    { runsDown, width, height, boxes, bends }: Layout
): Scene<Node, Edge> {
    const nodes = diagram.nodes.map((node, index) => ({
        ...boxes[index],
        id: node.id,
        node,
        progress: turned(boxes[index], runsDown).x
    }));
    const byId = new Map(nodes.map(node => [node.id, node]));
    let link = 0;
    const edges = diagram.edges.map(edge => ({
        id: edgeIdOf(edge),
        edge,
        from: byId.get(edge.from)!,
        to: byId.get(edge.to)!,
        bends: edge.isHidden ? [] : bends[link++]
    }));
    return { diagram, runsDown, width, height, nodes, edges };
}
