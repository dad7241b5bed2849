import type { Relation } from '@ecb/index/lib/model/answers';
import { Definition, identityOf } from '@ecb/index/lib/model/definition';
import { Graph, GraphBuilder, Ruler } from './graph';
import { leadsOn, Loaded, placesOf, RELATION_FACTS } from './relation-names';

const MAX_NEIGHBOURS = 20;
const MAX_NODES = 300;

export interface RelationGraph extends Graph {
    isSearching: boolean;
    failure?: string;
}

/**
 * The graph of the subject with its neighbours in two opposite relations, and with the neighbours of the expanded nodes. A
 * definition that is reached twice is one node. The first node is the subject.
 */
export function relationGraph(
    subject: Definition,
    relations: readonly Relation[],
    open: ReadonlySet<string>,
    related: (definition: Definition, relation: Relation) => Loaded,
    widthOf: Ruler
): RelationGraph {
    const graph = new GraphBuilder();
    const root = graph.addNode(identityOf(subject), subject, subject);
    root.isSubject = true;
    const pending = relations.map(relation => ({ node: root, relation }));
    const answers: Loaded[] = [];
    for (const { node, relation } of pending) {
        const loaded = related(node.definition, relation);
        const { isIncoming } = RELATION_FACTS[relation];
        const items = typeof loaded === 'object' ? loaded.items : [];
        const shown = items.slice(0, Math.min(MAX_NEIGHBOURS, Math.max(0, MAX_NODES - graph.nodes.size)));
        answers.push(loaded);
        node.hidden += items.length - shown.length;
        for (const item of shown) {
            const id = item.isMissing ? `${item.definition.scope ?? ''} ${item.definition.name}` : identityOf(item.definition);
            let other = graph.nodes.get(id);
            if (!other) {
                other = graph.addNode(id, item.definition, placesOf(item, relation).main[0], item, node.definition);
                other.handle = leadsOn(item, relation) ? { relation, isLeft: isIncoming, isOpen: open.has(id) } : undefined;
                pending.push(...(other.handle?.isOpen ? [{ node: other, relation }] : []));
            }
            graph.addEdge(isIncoming ? other : node, isIncoming ? node : other, item);
        }
    }
    return {
        ...graph.finish(widthOf),
        isSearching: answers.includes(undefined),
        failure: answers.find(each => typeof each === 'string')
    };
}
