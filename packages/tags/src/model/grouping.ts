/** Adds an item to the list that a map has for a key. The list is created if it is missing. */
export function append<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
    if (!lists.get(key)?.push(item)) {
        lists.set(key, [item]);
    }
}

/** Does what `Map.groupBy` does, which Node 20 lacks. */
export function groupBy<K, T>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
    const groups = new Map<K, T[]>();
    for (const item of items) {
        append(groups, keyOf(item), item);
    }
    return groups;
}
