import type { Event, MaybePromise, MenuPath, URI } from '@theia/core';

export interface Row {
    /** Unique in the window. Expansion and selection stay with it when the rows change. */
    key: string;
    name: string;
    /** Follows the name directly: a signature. */
    detail?: string;
    /** Set apart from the name: where it belongs. */
    note?: string;
    /** Plain text for the tooltip, below the label. */
    description?: string;
    /** CSS classes. */
    icon?: string;
    /** What the icon says, in words, for the row's label. */
    states?: readonly string[];
    /** For a file or directory, which Theia's file commands can then act on. */
    uri?: URI;
    expandable?: boolean;
    /** Holds until the user expands or collapses the row. */
    startsExpanded?: boolean;
    /** Opening the row also expands it. */
    expandsOnOpen?: boolean;
    /** The row only groups others, so opening it expands or collapses it. */
    bucket?: boolean;
}

export interface TreeContent<R extends Row> {
    /** The directory or file that the rows come from, for the header. */
    subject?: string;
    rows: readonly R[];
    /** Says why there are no rows. */
    emptyMessage: string;
}

/** A secondary click is one with Ctrl, or Cmd on a Mac. Enter counts as a click. */
export type Click = 'primary' | 'secondary';

export const TreeSource = Symbol('TreeSource');
/**
 * All that one tree window has of its own: rows and actions.
 * It answers at once with what it knows, and fires `onDidChangeRows` when it knows more.
 */
export interface TreeSource<R extends Row = Row> {
    readonly onDidChangeRows: Event<unknown>;
    readonly onDidChangeCurrent: Event<unknown>;
    /** Whether to expand the rows above the current one. Otherwise its nearest shown ancestor is selected. */
    readonly revealsCurrent?: boolean;
    readonly contextMenuPath?: MenuPath;

    content(): TreeContent<R>;
    /** Asked only of expanded rows. */
    childrenOf?(row: R): readonly R[];
    /** The keys from the top down to the row that matches the editor. */
    currentPath(): readonly string[];
    /** The user has moved to the row. */
    select?(row: R): void;
    /** The user has clicked the row or pressed Enter on it. Without this method, that expands the row. */
    open?(row: R, click: Click): MaybePromise<void>;
    /** The id of the window that a reader turns to after opening the row. */
    nextWindow?(row: R): string | undefined;
}

export function rowLabel({ name, detail, note, states }: Row): string {
    return [name + (detail ?? ''), note, ...(states ?? [])].filter(Boolean).join(', ');
}
