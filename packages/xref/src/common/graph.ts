import type { DiagramEdge, DiagramNode } from '@ecb/core/lib/common/diagram/diagram';
import type { Related } from '@ecb/index/lib/model/answers';
import type { Definition, Place } from '@ecb/index/lib/model/definition';
import { distinctionsOf } from './namesakes';
import { marksOf, nameOf } from './relation-names';

export interface GraphNode extends DiagramNode {
    definition: Definition;
    /** Where a click leads. */
    place: Place;
}

/** It starts at the node in which the call, parent or include is written. */
export interface GraphEdge extends DiagramEdge {
    /** Where a click leads, which is the line of that call, parent or include if it is known. */
    place: Place;
}

export interface Graph {
    nodes: GraphNode[];
    edges: GraphEdge[];
}

/** Collects the nodes and edges of a graph of definitions. */
export class GraphBuilder {
    readonly nodes = new Map<string, GraphNode>();
    private readonly edges = new Map<string, GraphEdge>();

    /** `how` is the relation by which the node is first reached, from the definition `parent`. */
    addNode(id: string, definition: Definition, place: Place, how: Partial<Related> = {}, parent?: Definition): GraphNode {
        const detail = marksOf({ ...how, isMissing: false }, parent).join(', ');
        const note = how.isMissing ? 'not in the tree' : undefined;
        const node = { id, label: nameOf(definition), detail, note, definition, place, isFaint: how.isMissing };
        this.nodes.set(id, node);
        return node;
    }

    /** Two nodes have one edge in each direction, which is certain if any of the relations between them is. */
    addEdge(
        from: GraphNode,
        to: GraphNode,
        { certainty, via, access, isIndirect }: Partial<Related>,
        site: Place | undefined
    ): void {
        const key = `${from.id} ${to.id}`;
        const known = this.edges.get(key);
        if (!known || (known.isPossible && certainty !== 'possible')) {
            this.edges.set(key, {
                from: from.id,
                to: to.id,
                detail: marksOf({ via, access, isIndirect }).join(', '),
                isPossible: certainty === 'possible',
                place: site ?? from.definition
            });
        }
    }

    /** Adds to each node's detail what tells it from its namesakes. */
    finish(): Graph {
        const nodes = [...this.nodes.values()];
        const inTree = nodes.filter(node => !node.isFaint);
        distinctionsOf(inTree.map(node => node.definition)).forEach((distinction, index) => {
            inTree[index].detail = [distinction, inTree[index].detail].filter(Boolean).join(', ');
        });
        return { nodes, edges: [...this.edges.values()] };
    }
}
