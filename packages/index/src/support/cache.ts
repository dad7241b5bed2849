import { LRUCache } from 'lru-cache';

/** Keeps the values that were used last, up to a total weight. A value that is heavier than the limit is kept alone. */
export function cacheOfWeight<K extends string | number, V extends object | true>(
    limit: number,
    weightOf: (value: V) => number
): LRUCache<K, V> {
    return new LRUCache<K, V>({ maxSize: limit, sizeCalculation: value => Math.min(limit, weightOf(value) + 1) });
}
