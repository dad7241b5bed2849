import { completion, FindMode, matchingIndexes } from './name-matching';
import { Row } from './row';
import { NONE, RowList } from './row-list';
import { TreeModel } from './tree-model';

interface Matches {
    list: RowList;
    indexes: number[];
}

/**
 * Finds rows as the user types. It looks among the listed rows first, and among those that collapsed rows hide only if none
 * matches.
 */
export class RowFinder<R extends Row = Row> {
    pattern = '';
    mode: FindMode = 'prefix';

    /** The matches are found once for each pattern, and stay the same although stepping through them expands rows. */
    protected matches: Matches | undefined;

    constructor(
        protected readonly model: TreeModel<R>,
        protected readonly allRows: () => RowList | undefined
    ) {}

    get count(): number {
        return this.matches?.indexes.length ?? 0;
    }

    /** The number of the selected row among the matches, counted from one. It is zero if the selected row is no match. */
    get position(): number {
        const { list, indexes = [] } = this.matches ?? {};
        return indexes.indexOf(list?.indexOf(this.model.selected?.key, this.model.selectedIndex) ?? NONE) + 1;
    }

    type(text: string): void {
        this.find(this.pattern + text);
    }

    shorten(): void {
        this.find([...this.pattern].slice(0, -1).join(''));
    }

    clear(): void {
        this.pattern = '';
        this.matches = undefined;
    }

    completeOrStep(): void {
        const { list, indexes = [] } = this.matches ?? {};
        const names = indexes.map(index => list!.rows[index].name);
        const completed = completion(names, this.pattern, this.mode);
        if (completed === this.pattern) {
            this.goTo(this.position % this.count);
        }
        this.pattern = completed;
    }

    protected find(pattern: string): void {
        this.clear();
        this.pattern = pattern;
        if (pattern) {
            const shown = this.matchesIn(this.model.list);
            const all = shown.indexes.length === 0 ? this.allRows() : undefined;
            this.matches = all ? this.matchesIn(all) : shown;
            this.goTo(0);
        }
    }

    protected matchesIn(list: RowList): Matches {
        return { list, indexes: matchingIndexes(list.rows, this.pattern, this.mode) };
    }

    protected goTo(position: number): void {
        const index = this.matches?.indexes[position];
        if (this.matches && index !== undefined) {
            this.model.selectPath(this.matches.list.pathOf(index), { expands: true, scrolls: true });
        }
    }
}
