import { Expansion, ROOT, StoredExpansion } from './expansion';
import { Row } from './row';
import { NONE, RowList } from './row-list';

const MAX_SUBJECTS = 200;
/** A window with room for fewer rows than this shows no sticky row. */
const MIN_ROWS_FOR_STICKY = 4;

/** The row that matches the editor. */
export interface CurrentRow {
    /** The keys of the row's ancestors from the top down, followed by its own. If a collapsed row hides it, that row is selected. */
    path: readonly string[];
    /** Whether to expand the rows that hide it. A number expands only that many of them, from the top. */
    expands?: boolean | number;
    /** Whether to collapse all rows that are not on the path. */
    collapsesOthers?: boolean;
    scrolls?: boolean;
}

interface Position {
    selected: readonly string[];
    /** The path of the current row when it was last followed. */
    followed?: readonly string[];
    /** The scroll position in rows. It is kept while the window is too tall to scroll that far, so that it applies again later. */
    top: number;
    /** The row at `top`, which stays in its place when rows come or go above it. */
    anchor?: string;
    /** Whether the view scrolls away from `top` as far as is needed to show the selection. */
    showsSelection: boolean;
    /** Whether some of the keys here may still be as version 2 of the stored format had them. */
    hasOldKeys?: boolean;
}

interface Place extends Position {
    expansion: Expansion;
}

export type StoredPlaces = [subject: string, place: Position & { expansion: StoredExpansion }][];

/** Converts stored places from version 2 to version 3. Their keys can be converted only with the rows, which `migrateKeys` does later. */
export function migratePlaces(stored: StoredPlaces): StoredPlaces {
    return stored.map(([subject, place]) => [subject, { ...place, hasOldKeys: true }]);
}

/** What a tree window shows. Each subject, such as a file, has its own expansion, selection and scroll position. */
export class TreeModel<R extends Row = Row> {
    list: RowList<R>;
    selectedIndex = NONE;
    /** The height of the window, in rows. */
    height = 0;
    hasStickyRow = false;
    subject = '';

    /** The state of each subject, with the most recently used one last. */
    protected readonly places = new Map<string, Place>();
    protected place: Place;
    protected topRows: readonly R[] = [];
    /** The positions from before a reload. The editor passes through other files and cursors at start-up, so each is applied again when its cursor returns. */
    protected resumed = new Map<string, Position>();

    constructor(
        protected readonly childrenOf: (row: R) => readonly R[],
        protected readonly willExpand?: (row: R) => void
    ) {
        this.place = this.placeOf(this.subject);
        this.list = new RowList([], childrenOf, this.place.expansion);
    }

    get selected(): R | undefined {
        return this.list.rows[this.selectedIndex];
    }

    /** How many rows are scrolled out above the view. It has a fraction if a row is partly visible. */
    get top(): number {
        const top = this.withinRows(this.place.top);
        return this.place.showsSelection ? this.topThatShowsSelection(top) : top;
    }

    /** The index of the sticky row, which is the parent of the first row that stays in view below it. */
    get stickyIndex(): number {
        const { top } = this;
        return top > 0 && this.hasRoomForStickyRow ? this.list.parentOf(Math.floor(top) + 1) : NONE;
    }

    store(): StoredPlaces {
        return [...this.places].map(([subject, place]) => [
            subject,
            { ...place, ...this.resumed.get(subject), expansion: place.expansion.toJSON() }
        ]);
    }

    restore(stored: StoredPlaces): void {
        for (const [subject, { expansion, ...position }] of stored) {
            this.places.set(subject, { ...position, expansion: new Expansion(expansion) });
            this.resumed.set(subject, position);
        }
    }

    /** Forgets the positions from before a reload, because the user has begun to act. */
    endResuming(): void {
        this.resumed.clear();
    }

    show(subject: string, rows: readonly R[]): void {
        this.subject = subject;
        this.place = this.placeOf(subject);
        this.topRows = rows;
        this.relist();
    }

    /** Converts the keys of the shown subject, if its state comes from version 2 of the stored format. */
    migrateKeys(migrated: (key: string) => string): void {
        if (this.place.hasOldKeys) {
            this.place.expansion.rename(migrated);
            for (const position of [this.place, this.resumed.get(this.subject)].filter(each => each !== undefined)) {
                position.selected = position.selected.map(migrated);
                position.followed &&= position.followed.map(migrated);
                position.anchor &&= migrated(position.anchor);
            }
            this.relist();
        }
    }

    /** Selects the row that matches the editor. Without `insist`, nothing changes if it is the same row as last time. */
    follow(current: CurrentRow, insist: boolean, before?: RowList<R>): void {
        const { place } = this;
        const { path, expands, collapsesOthers, scrolls } = current;
        const resumed = this.resumed.get(this.subject);
        if (resumed && samePath(resumed.followed, path)) {
            Object.assign(place, resumed);
            this.relist();
        } else if (this.list.length > 0 && (insist || !samePath(place.followed, path))) {
            const renamed = before !== undefined && this.carryOverRenaming(before, path);
            place.followed = path;
            if (collapsesOthers) {
                const target = this.list.indexOf(path.at(-1));
                place.expansion.setLevels(ROOT, 0);
                // A class must not collapse while the cursor is between two of its methods.
                if (this.list.isExpanded(target)) {
                    place.expansion.set(this.list.rows[target].key, true);
                }
            }
            this.selectPath(path, { expands, scrolls }, renamed || collapsesOthers);
        }
    }

    select(index: number): void {
        this.moveTop(this.top);
        this.selectedIndex = index;
        this.place.selected = this.list.pathOf(index);
        this.place.showsSelection = true;
        this.moveTop(this.top);
    }

    selectPath(path: readonly string[], { expands, scrolls = false }: Omit<CurrentRow, 'path'>, listIsStale = false): void {
        const { place } = this;
        const isMove = !samePath(place.selected, path);
        if (isMove) {
            this.settleTop();
        }
        place.selected = path;
        place.showsSelection = scrolls;
        this.selectedIndex = this.list.nearest(path, this.selectedIndex);
        const isHidden = this.selected?.key !== path.at(-1);
        if (expands && (isHidden || listIsStale)) {
            path.slice(0, expands === true ? -1 : expands).forEach(key => place.expansion.set(key, true));
        }
        if (listIsStale || (expands && isHidden)) {
            this.relist();
        }
        if (isMove) {
            this.settleTop();
        }
    }

    scrollTo(top: number): void {
        this.moveTop(top);
        this.place.showsSelection = this.selectedIndex !== NONE && this.topThatShowsSelection(top) === top;
    }

    setExpanded(index: number, expanded: boolean): void {
        if (this.list.rows[index]?.expandable) {
            if (expanded) {
                this.willExpand?.(this.list.rows[index]);
            }
            this.changeExpansion(index, key => this.place.expansion.set(key, expanded));
        }
    }

    /** Expands some levels below one row, or with `NONE` of the whole tree. */
    expandToLevel(index: number, levels: number): void {
        this.changeExpansion(index, key => this.place.expansion.setLevels(key, levels));
    }

    protected changeExpansion(index: number, change: (key: string) => void): void {
        const top = this.top;
        // A sticky row takes the place of the rows that it hides.
        this.moveTop(index !== NONE && index < Math.floor(top) ? Math.max(0, index - 1) : top);
        this.place.showsSelection &&= index === NONE;
        change(this.list.rows[index]?.key ?? ROOT);
        this.relist();
    }

    protected relist(): void {
        const { place } = this;
        this.list = new RowList(this.topRows, this.childrenOf, place.expansion);
        this.selectedIndex = this.list.nearest(place.selected, this.selectedIndex);
        const anchor = this.list.indexOf(place.anchor, Math.floor(place.top));
        if (anchor !== NONE) {
            place.top = anchor + (place.top % 1);
        }
    }

    /** If the view has scrolled to show the selection, this makes that the stored scroll position. */
    protected settleTop(): void {
        if (this.top !== this.withinRows(this.place.top)) {
            this.moveTop(this.top);
        }
    }

    protected moveTop(top: number): void {
        this.place.top = top;
        this.place.anchor = top > 0 ? this.list.rows[Math.floor(top)]?.key : undefined;
    }

    /** While a tag's name or parameters are typed, each keystroke gives its row a new key. This moves the row's expansion to that key. */
    protected carryOverRenaming(before: RowList<R>, path: readonly string[]): boolean {
        const to = path.find(key => this.list.indexOf(key) !== NONE && before.indexOf(key) === NONE);
        const from = before.rows[this.list.indexOf(to)]?.key;
        const isRenamed = to !== undefined && from !== undefined && this.list.indexOf(from) === NONE;
        if (isRenamed) {
            // The keys of a row's descendants start with its own key and a line break.
            this.place.expansion.rename(key => (`${key}\n`.startsWith(`${from}\n`) ? to + key.slice(from.length) : key));
        }
        return isRenamed;
    }

    protected get hasRoomForStickyRow(): boolean {
        return this.hasStickyRow && this.height >= MIN_ROWS_FOR_STICKY;
    }

    protected withinRows(top: number): number {
        return Math.max(0, Math.min(top, this.list.length - this.height));
    }

    /** A selection just outside the view scrolls it as little as possible. One that is further away is centred. */
    protected topThatShowsSelection(top: number): number {
        const index = this.selectedIndex;
        if (index === NONE || this.height === 0) {
            return top;
        }
        const covered = this.hasRoomForStickyRow && this.list.parentOf(index) !== NONE ? 1 : 0;
        const atBottom = index + 1 - this.height;
        const nearest = Math.min(index - covered, top >= atBottom ? top : Math.ceil(atBottom));
        const isJump = Math.abs(nearest - top) > 2;
        return nearest === top ? top : this.withinRows(isJump ? Math.ceil(index - (this.height - 1) / 2) : nearest);
    }

    protected placeOf(subject: string): Place {
        const place = this.places.get(subject) ?? { expansion: new Expansion(), selected: [], top: 0, showsSelection: false };
        this.places.delete(subject);
        this.places.set(subject, place);
        [...this.places.keys()].slice(0, -MAX_SUBJECTS).forEach(oldest => this.places.delete(oldest));
        return place;
    }
}

function samePath(left: readonly string[] | undefined, right: readonly string[]): boolean {
    return left?.length === right.length && left.every((key, index) => key === right[index]);
}
