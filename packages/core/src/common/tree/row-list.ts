import { Expansion, LevelOrder, ROOT } from './expansion';
import { Row } from './row';

/** The index that stands for no row, and for the parent of the top rows. */
export const NONE = -1;

/** The rows that no collapsed row hides, in one list. It makes no object for a row, since there may be half a million. */
export class RowList<R extends Row = Row> {
    readonly rows: R[] = [];
    protected readonly parents: number[] = [];
    protected readonly positions: number[] = [];
    /** The number of children of each expanded row, by its index. */
    protected readonly childCounts = new Map<number, number>();

    constructor(top: readonly R[], childrenOf: (row: R) => readonly R[], expansion: Expansion) {
        const add = (siblings: readonly R[], parent: number, parentOrder: LevelOrder | undefined): void => {
            this.childCounts.set(parent, siblings.length);
            siblings.forEach((row, position) => {
                const index = this.rows.push(row) - 1;
                this.parents.push(parent);
                this.positions.push(position + 1);
                const order = row.expandable ? expansion.orderFor(row.key, parentOrder) : undefined;
                if (row.expandable && expansion.isExpanded(row, order)) {
                    add(childrenOf(row), index, order);
                }
            });
        };
        add(top, NONE, expansion.orderFor(ROOT));
    }

    get length(): number {
        return this.rows.length;
    }

    parentOf(index: number): number {
        return this.parents[index] ?? NONE;
    }

    /** The indexes of a row's ancestors from the top down, followed by its own. */
    lineage(index: number): number[] {
        return index === NONE ? [] : [...this.lineage(this.parentOf(index)), index];
    }

    pathOf(index: number): string[] {
        return this.lineage(index).map(at => this.rows[at].key);
    }

    /** The position of a row among its siblings, counted from one. */
    positionOf(index: number): number {
        return this.positions[index];
    }

    siblingCount(index: number): number {
        return this.childCounts.get(this.parentOf(index)) ?? 0;
    }

    isExpanded(index: number): boolean {
        return index !== NONE && this.childCounts.has(index);
    }

    indexOf(key: string | undefined, guess = 0): number {
        if (key === undefined) {
            return NONE;
        }
        return this.rows[guess]?.key === key ? guess : this.rows.findIndex(row => row.key === key);
    }

    /** The last row of a path that is in the list. */
    nearest(path: readonly string[], guess = 0): number {
        for (const key of path.toReversed()) {
            const index = this.indexOf(key, guess);
            if (index !== NONE) {
                return index;
            }
        }
        return NONE;
    }
}
