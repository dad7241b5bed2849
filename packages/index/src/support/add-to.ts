import { remembered } from './maps';

/** Adds an item to the list under a key. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
    remembered(lists, key, () => []).push(item);
}
