import type { OutlineRow, Row } from '@ecb/core/lib/browser';
import type { Outline } from '@ecb/tags/lib/model/tag';
import { URI } from '@theia/core';
import { FileRow, RowOrigin } from '../rows/entry-rows';

/** What Speedbar shows below a file. */
export interface FileOutline {
    outline?: Outline;
    /** The editor's language, whose settings shaped the rows. */
    languageId?: string;
    rows: readonly OutlineRow[];
    /** Says why there are no rows. */
    message: string;
}

export class OutlinedFileRow extends FileRow {
    constructor(
        origin: RowOrigin,
        name: string,
        /** True for the current file, which shows its tags until the user collapses it. */
        readonly startsExpanded: boolean,
        protected readonly directoryHint?: string
    ) {
        super(origin, name);
    }

    get expandable(): boolean {
        return this.canBeEntered;
    }

    override get note(): string | undefined {
        return this.directoryHint ?? super.note;
    }
}

/** A row below a file: a tag, or the reason why there is none. */
export interface InnerRow extends Row {
    file: URI;
    fileKey: string;
    tagRow?: OutlineRow;
}

export function isInnerRow(row: Row): row is InnerRow {
    return 'fileKey' in row;
}

/** The key of a row below a file. It cannot be the key of another file, because no path has two slashes in a row. */
export function innerKey(fileKey: string, tagRow?: OutlineRow): string {
    return `${fileKey}//${tagRow?.key ?? ''}`;
}

export function innerRows(file: URI, fileKey: string, tagRows: readonly OutlineRow[]): InnerRow[] {
    return tagRows.map(tagRow => {
        const own = { key: innerKey(fileKey, tagRow), context: 'tag', file, fileKey, tagRow };
        // The row inherits from the tag's row instead of copying it, because that works out its signature only when it is drawn.
        return Object.create(tagRow, Object.getOwnPropertyDescriptors(own)) as InnerRow;
    });
}

/**
 * The rows of a file's tags, or one row with a message. The message's key must not be a prefix of the tags' keys. Otherwise the
 * window would take the first tag for the renamed message, and move the tags' state.
 */
export function rowsOfFile({ uri: file, key: fileKey }: OutlinedFileRow, outline: FileOutline | undefined): InnerRow[] {
    return outline?.rows.length
        ? innerRows(file, fileKey, outline.rows)
        : [{ key: `${innerKey(fileKey)}message`, name: outline?.message ?? 'Reading…', dimmed: true, file, fileKey }];
}
