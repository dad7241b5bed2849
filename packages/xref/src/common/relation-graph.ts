import type { Relation } from '@ecb/index/lib/model/answers';
import { Definition, identityOf } from '@ecb/index/lib/model/definition';
import { Graph, GraphBuilder } from './graph';
import { leadsOn, Loaded, placesOf, RELATION_FACTS, titleOf } from './relation-names';

const MAX_NEIGHBOURS = 20;
const MAX_NODES = 300;
/** Only so many searches run at a time, so that a deep graph does not keep the user's other questions waiting. */
const MAX_SEARCHES = 4;

/** How far a graph reaches from its subject. */
export interface Reach {
    /** The number of steps in each direction. */
    depth: number;
    /** For the nodes that the user has expanded or collapsed, whether they are expanded. */
    toggled: ReadonlyMap<string, boolean>;
}

export interface RelationGraph extends Graph {
    isSearching: boolean;
    /** The sentences that say what the graph lacks. */
    remarks: string[];
}

/**
 * The graph of the subject with its neighbours in two opposite relations, and with the neighbours of the expanded nodes. A
 * definition that is reached twice is one node. The first node is the subject.
 */
export function relationGraph(
    subject: Definition,
    relations: readonly Relation[],
    { depth, toggled }: Reach,
    related: (definition: Definition, relation: Relation) => Loaded
): RelationGraph {
    const graph = new GraphBuilder();
    const root = graph.addNode(identityOf(subject), subject, subject);
    root.isSubject = true;
    const pending = relations.map(relation => ({ node: root, relation, distance: 0 }));
    const answers: Loaded[] = [];
    let [searches, leftOut, isFull] = [0, 0, false];
    for (const { node, relation, distance } of pending) {
        if (graph.nodes.size >= MAX_NODES) {
            isFull = true;
            node.handle &&= { ...node.handle, isOpen: false };
            continue;
        }
        const loaded = searches < MAX_SEARCHES ? related(node.definition, relation) : undefined;
        const { isIncoming } = RELATION_FACTS[relation];
        const items = typeof loaded === 'object' ? loaded.items : [];
        answers.push(loaded);
        if (typeof loaded === 'object' && items.length === 0 && !toggled.has(node.id)) {
            node.handle = undefined;
        }
        searches += loaded === undefined ? 1 : 0;
        for (const [index, item] of items.entries()) {
            const id = item.isMissing ? `${item.definition.scope ?? ''} ${item.definition.name}` : identityOf(item.definition);
            let other = graph.nodes.get(id);
            if (!other && (index >= MAX_NEIGHBOURS || graph.nodes.size >= MAX_NODES)) {
                leftOut++;
                continue;
            }
            if (!other) {
                other = graph.addNode(id, item.definition, placesOf(item, relation).main[0], item, node.definition);
                const isOpen = toggled.get(id) ?? distance + 1 < depth;
                const label = `${titleOf(relation, item.definition)} of ${other.label}`;
                other.handle = leadsOn(item, relation) ? { label, isLeft: isIncoming, isOpen } : undefined;
                pending.push(...(other.handle?.isOpen ? [{ node: other, relation, distance: distance + 1 }] : []));
            }
            graph.addEdge(isIncoming ? other : node, isIncoming ? node : other, item, item.sites[0]);
        }
    }
    const { nodes, edges } = graph.finish();
    const failure = answers.find(each => typeof each === 'string');
    const isCut = answers.some(each => typeof each === 'object' && each.isCut);
    const count = `${isCut ? 'At least ' : ''}${leftOut.toLocaleString('en')}`;
    const remarks = [
        searches > 0 && 'Searching…',
        failure && `A search has failed: ${failure}.`,
        searches === 0 && !failure && edges.length === 0 && 'Nothing is related to it.',
        isFull && `The graph stops at ${MAX_NODES} boxes.`,
        leftOut > 0 && `${count} more ${leftOut === 1 ? 'is' : 'are'} in the tree of Relations.`,
        leftOut === 0 && isCut && 'Only the nearest are shown.'
    ];
    return { nodes, edges, isSearching: searches > 0, remarks: remarks.filter(remark => typeof remark === 'string') };
}
