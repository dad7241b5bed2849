import type { Narrowed, Row } from '@ecb/core/lib/browser';
import type { TagPlace } from '@ecb/core/lib/common/editor/tag-place';
import { URI } from '@theia/core';
import { BucketRow } from '../rows/bucket-row';
import { codicon } from '../rows/codicon';
import { FileRow, RowOrigin } from '../rows/entry-rows';

/** A second editor of a file, with a name, and a cursor and narrowing that outlast its tab. */
export interface NamedView {
    name: string;
    file: string;
    /** The number by which Theia tells the editors of one file apart. */
    counter: number;
    cursor: TagPlace;
    narrowed?: Narrowed;
}

export class ViewRow implements Row {
    readonly key: string;
    readonly name: string;
    readonly uri: URI;
    readonly icon = codicon('multiple-windows');
    readonly context = 'view';
    readonly states: string[];
    /** The file's name, where the row does not stand under it. */
    note?: string;

    constructor(
        readonly view: NamedView,
        readonly dimmed: boolean
    ) {
        this.key = `view ${view.counter}`;
        this.name = view.name;
        this.uri = new URI(view.file);
        this.states = dimmed ? ['view', 'closed'] : ['view'];
    }
}

export class VisitedRow extends FileRow {
    readonly children: ViewRow[] = [];
    readonly startsExpanded = true;

    constructor(
        origin: RowOrigin,
        name: string,
        /** Tells it from files of the same name. */
        protected readonly directoryHint: string | undefined
    ) {
        super(origin, name);
    }

    /** Without its extension, it could pass for its neighbour. */
    override get name(): string {
        return this.entryName;
    }

    get expandable(): boolean {
        return this.children.length > 0;
    }

    override get note(): string | undefined {
        return this.directoryHint;
    }

    override get dimmed(): boolean {
        return !this.origin.looks.openFiles.isOpen(this.uri);
    }

    protected override get ownStates(): (string | false | undefined)[] {
        return [this.dimmed && 'closed', ...super.ownStates];
    }
}

export type HistoryRow = BucketRow<VisitedRow | ViewRow> | VisitedRow | ViewRow;
