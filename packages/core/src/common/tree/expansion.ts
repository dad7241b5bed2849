import { Row } from './row';

/** Expands this many levels from a row down, and collapses the rest. Of two orders for one row, the later holds. */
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
/** The key of the unseen row above the top ones. */
export const ROOT = '';

/** Which rows are expanded. Levels are kept as orders, since the rows that they reach may not have been read yet. */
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

    /** Leaves the rows below as they are. */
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

    /** The order that holds for a row, given the one for its parent. */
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

    /** Gives the state of a row to its new key, and likewise for the rows whose keys start with it and a line break. */
    rename(from: string, to: string): void {
        const move = <T>(map: Map<string, T>): void => {
            for (const [key, value] of [...map].filter(([key]) => key === from || key.startsWith(`${from}\n`))) {
                map.delete(key);
                map.set(to + key.slice(from.length), value);
            }
        };
        move(this.toggles);
        move(this.orders);
    }
}
