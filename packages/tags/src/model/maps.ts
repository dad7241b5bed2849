/** The value that a `Map` or `WeakMap` has under a key. If it has none yet, `make` gives it, and it is stored. */
export function remembered<K, T>(map: { get(key: K): T | undefined; set(key: K, value: T): unknown }, key: K, make: () => T): T {
    let value = map.get(key);
    if (value === undefined) {
        map.set(key, (value = make()));
    }
    return value;
}

/** Adds an item to the list under a key. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
    if (!lists.get(key)?.push(item)) {
        lists.set(key, [item]);
    }
}

/** Sorts items into lists by a key. Each list keeps their order. */
export function groupedBy<K, T>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
    const lists = new Map<K, T[]>();
    items.forEach(item => addTo(lists, keyOf(item), item));
    return lists;
}
