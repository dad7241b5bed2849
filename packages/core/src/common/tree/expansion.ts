import { Row } from './row';

/** A command to expand this many levels from a row down, and to collapse the rest. If two reach one row, the later one applies. */
export interface LevelOrder {
    levels: number;
    time: number;
}

interface Toggle {
    expanded: boolean;
    time: number;
}

export interface StoredExpansion {
    toggles: [string, Toggle][];
    orders: [string, LevelOrder][];
    time: number;
}

export const ALL_LEVELS = 1000;
/** The key of the invisible row that is the parent of the top rows. */
export const ROOT = '';

/** Which rows are expanded. A command to expand some levels is kept as a `LevelOrder`, since the rows that it reaches may not have been read yet. */
export class Expansion {
    protected readonly toggles: Map<string, Toggle>;
    protected readonly orders: Map<string, LevelOrder>;
    protected time: number;

    constructor(stored?: StoredExpansion) {
        this.toggles = new Map(stored?.toggles);
        this.orders = new Map(stored?.orders);
        this.time = stored?.time ?? 0;
    }

    toJSON(): StoredExpansion {
        return { toggles: [...this.toggles], orders: [...this.orders], time: this.time };
    }

    /** Expands or collapses one row, and leaves the state of its descendants as it is. */
    set(key: string, expanded: boolean): void {
        this.toggles.set(key, { expanded, time: ++this.time });
    }

    setLevels(key: string, levels: number): void {
        if (key === ROOT) {
            this.toggles.clear();
            this.orders.clear();
        }
        this.orders.set(key, { levels: key === ROOT ? levels + 1 : levels, time: ++this.time });
    }

    /** The order that applies to a row, given the one that applies to its parent. */
    orderFor(key: string, parent?: LevelOrder): LevelOrder | undefined {
        const own = this.orders.get(key);
        return parent && !(own && own.time > parent.time) ? { levels: parent.levels - 1, time: parent.time } : own;
    }

    isExpanded(row: Row, order: LevelOrder | undefined): boolean {
        const toggle = this.toggles.get(row.key);
        if (toggle && toggle.time > (order?.time ?? 0)) {
            return toggle.expanded;
        }
        return order && !row.ignoresLevels ? order.levels > 0 : (row.startsExpanded ?? false);
    }

    /** Moves the state of each row to the key that the function gives for its present key. */
    rename(renamed: (key: string) => string): void {
        for (const map of [this.toggles, this.orders] as Map<string, unknown>[]) {
            for (const [key, value] of [...map].filter(([key]) => renamed(key) !== key)) {
                map.delete(key);
                map.set(renamed(key), value);
            }
        }
    }
}
