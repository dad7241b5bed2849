import type { Narrowed, Row } from '@ecb/core/lib/browser';
import type { TagPlace } from '@ecb/core/lib/common/editor/tag-place';
import { URI } from '@theia/core';
import { BucketRow } from '../rows/bucket-row';
import { codicon } from '../rows/codicon';
import { FileRow, RowOrigin } from '../rows/entry-rows';

/** A further editor of a file, which has a name. Its cursor and narrowing are kept when its tab is closed. */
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
    /** The file's name, if the view's row does not stand under the file's row. */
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
        /** The end of the file's directory, if that is needed to tell it from other files of the same name. */
        protected readonly directoryHint: string | undefined
    ) {
        super(origin, name);
    }

    /** History always shows the extension, because files such as `queue.c` and `queue.h` would look the same without it. */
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
