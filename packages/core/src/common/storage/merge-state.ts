import { MergeRule, StateChange, StoredState } from './state-protocol';

type Fields = Record<string, unknown>;

/** Applies what a page has changed, and keeps what other pages have changed since that page last looked. */
export function applyChanges(state: StoredState, changes: readonly StateChange[]): StoredState {
    const values = new Map(Object.entries(state));
    for (const { key, base, value, rule = { depth: 0 }, isLate = false } of changes) {
        const stored = values.get(key);
        const [mine, theirs] = [versionOf(value), versionOf(stored)];
        // Values of two formats cannot be merged, and the newer format must survive.
        const differsInFormat = mine !== undefined && theirs !== undefined && mine !== theirs;
        values.set(key, differsInFormat ? (mine > theirs ? value : stored) : merge(base, value, stored, rule, isLate));
    }
    return withoutUndefined([...values]);
}

function merge(base: unknown, mine: unknown, theirs: unknown, { depth, itemKey }: MergeRule, isLate: boolean): unknown {
    if (isSame(mine, base)) {
        return theirs;
    }
    if (isSame(theirs, base)) {
        return mine;
    }
    const below = (...values: unknown[]): unknown =>
        merge(values[0], values[1], values[2], { depth: depth - 1, itemKey }, isLate);
    if (depth > 0 && Array.isArray(mine) && Array.isArray(theirs)) {
        const lists = [Array.isArray(base) ? base : [], mine, theirs].map(list => byIdentity(list, itemKey));
        return mergedOrder(
            lists.map(list => [...list.keys()]),
            isLate
        )
            .map(id => below(...lists.map(list => list.get(id))))
            .filter(item => item !== undefined);
    }
    if (depth > 0 && isFields(mine) && isFields(theirs)) {
        const objects = [isFields(base) ? base : {}, mine, theirs].map(object => new Map(Object.entries(object)));
        const keys = new Set([...Object.keys(theirs), ...Object.keys(mine)]);
        return withoutUndefined([...keys].map(key => [key, below(...objects.map(object => object.get(key)))]));
    }
    return isLate ? theirs : mine;
}

/**
 * Merges the order of two versions of a list. It starts from their order, and puts each item that I have added or moved behind
 * the item that it follows in my list. So a file that I have just visited comes first in History, before the ones that another
 * page has visited.
 */
function mergedOrder([base, mine, theirs]: string[][], isLate: boolean): string[] {
    if (isLate) {
        return [...new Set([...theirs, ...mine])];
    }
    const places = new Map(base.map((id, index) => [id, index]));
    const unmoved = new Set<string>();
    let next = Infinity;
    for (const id of [...mine].reverse()) {
        const place = places.get(id) ?? Infinity;
        if (place < next) {
            unmoved.add(id);
            next = place;
        }
    }
    const order = theirs.filter(id => unmoved.has(id) || !mine.includes(id));
    let after = -1;
    for (const id of mine) {
        const index = order.indexOf(id);
        if (index < 0) {
            order.splice(++after, 0, id);
        } else {
            after = index;
        }
    }
    return order;
}

function byIdentity(list: unknown[], itemKey: string | number | undefined): Map<string, unknown> {
    const identity = (item: unknown): unknown =>
        itemKey !== undefined && typeof item === 'object' ? (item as Fields | null)?.[itemKey] : item;
    return new Map(list.map(item => [JSON.stringify(identity(item) ?? item), item]));
}

function versionOf(value: unknown): number | undefined {
    return isFields(value) && typeof value.version === 'number' && 'value' in value ? value.version : undefined;
}

function withoutUndefined(entries: [string, unknown][]): Fields {
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function isFields(value: unknown): value is Fields {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isSame(left: unknown, right: unknown): boolean {
    return JSON.stringify(left) === JSON.stringify(right);
}
