/** Keeps the values that were used last, up to a total weight. */
export class Recent<K, V> {
    /** The one that was used last is at the end. */
    private readonly entries = new Map<K, { value: V; weight: number; usedAt: number }>();
    private weight = 0;
    private clock = 0;

    constructor(private readonly maxWeight: number) {}

    get(key: K): V | undefined {
        const entry = this.entries.get(key);
        // Moving costs more than finding, and can wait until the entry is among the older half.
        if (entry && this.clock - entry.usedAt > this.maxWeight / 2) {
            entry.usedAt = this.clock;
            this.entries.delete(key);
            this.entries.set(key, entry);
        }
        return entry?.value;
    }

    set(key: K, value: V, weight: number): V {
        this.weight += weight - (this.entries.get(key)?.weight ?? 0);
        this.entries.delete(key);
        if (this.weight > this.maxWeight) {
            this.shrink();
        }
        this.entries.set(key, { value, weight, usedAt: (this.clock += weight) });
        return value;
    }

    /** By a good part at once, since a map is slow to find its first entry after many deletions. */
    private shrink(): void {
        for (const [oldest, { weight }] of this.entries) {
            if (this.weight <= 0.9 * this.maxWeight) {
                break;
            }
            this.weight -= weight;
            this.entries.delete(oldest);
        }
    }
}
