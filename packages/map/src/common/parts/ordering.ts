/** One node uses another. The nodes are numbered from 0. */
export interface Link {
    from: number;
    to: number;
    weight: number;
}

const MAX_PASSES = 8;

/**
 * Puts the nodes in an order in which users come before what they use. The nodes that reach each other form one group, and a
 * group of several is a cycle. Within it, the links that lead backwards weigh as little as a quick search can make them.
 */
export function orderedGroups(count: number, links: readonly Link[]): number[][] {
    const weights = Array.from({ length: count }, () => new Map<number, number>());
    links.forEach(({ from, to, weight }) => weights[from].set(to, weight));
    const surplus = (one: number, other: number): number => (weights[one].get(other) ?? 0) - (weights[other].get(one) ?? 0);
    return groupsOf(weights).map(group => untangled(group, surplus));
}

/** Tarjan's search for strongly connected components. */
function groupsOf(used: readonly ReadonlyMap<number, number>[]): number[][] {
    const groups: number[][] = [];
    const stack: number[] = [];
    const places = new Map<number, number>();
    const visit = (node: number): number => {
        const place = stack.push(node) - 1;
        places.set(node, place);
        let earliest = place;
        for (const next of used[node].keys()) {
            earliest = Math.min(earliest, places.get(next) ?? visit(next));
        }
        if (earliest === place) {
            groups.push(stack.splice(place));
            groups.at(-1)!.forEach(member => places.set(member, Infinity));
        }
        return earliest;
    };
    used.forEach((_, node) => places.has(node) || visit(node));
    return groups.reverse();
}

/** `surplus` says how much more one node uses another than the other way round. Each node in turn moves to its best place. */
function untangled(group: number[], surplus: (one: number, other: number) => number): number[] {
    const leads = new Map(group.map(node => [node, group.reduce((sum, other) => sum + Math.sign(surplus(node, other)), 0)]));
    const order = group.toSorted((one, other) => leads.get(other)! - leads.get(one)! || one - other);
    for (let pass = 0, hasMoved = true; hasMoved && pass < MAX_PASSES; pass++) {
        hasMoved = false;
        for (const node of [...order]) {
            const now = order.indexOf(node);
            order.splice(now, 1);
            const costs = [0];
            order.forEach((other, index) => costs.push(costs[index] + surplus(node, other)));
            const least = Math.min(...costs);
            hasMoved ||= least < costs[now];
            order.splice(least < costs[now] ? costs.indexOf(least) : now, 0, node);
        }
    }
    return order;
}
