import { DiagramEdge, DiagramNode } from '../../common/diagram/diagram';
import { Click } from '../tree/tree-source';

/** What the user can do with the boxes and arrows of a diagram, in the picture and in the list alike. */
export interface DiagramActions<Node extends DiagramNode, Edge extends DiagramEdge> {
    /** With this, a click on a box only selects it, and a double click opens it. */
    opensOnDoubleClick?: boolean;
    openNode(node: Node, click: Click): void;
    openEdge(edge: Edge, click: Click): void;
    /** Runs for a node's handle. */
    toggleNode?(node: Node): void;
    /** Runs for Backspace. */
    goUp?(): void;
}
