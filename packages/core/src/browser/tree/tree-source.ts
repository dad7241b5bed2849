import type { Event, MaybePromise, MenuPath } from '@theia/core';
import type { ReactNode } from '@theia/core/shared/react';
import type { Row } from '../../common/tree/row';
import type { CurrentRow } from '../../common/tree/tree-model';

export interface TreeContent<R extends Row> {
    /** Names what the rows come from, such as a file. Each subject has its own expansion, selection and scroll position. */
    subject?: string;
    rows: readonly R[];
    /** Says why there are no rows. */
    emptyMessage: string;
    /** A line above the rows, for a window that is shown as a tab and so has no header. */
    summary?: string;
    /** What stands between the summary and the rows, such as the buttons of filters. The window's own style sheet makes room for it. */
    controls?: ReactNode;
}

/** A state of the window, shown in its header. */
export interface Badge {
    /** The name of a codicon. */
    icon: string;
    text?: string;
    tooltip: string;
    /** The command that a click runs. */
    command: string;
    /** The argument that the command gets in place of the window's id. */
    argument?: unknown;
    /** Whether the badge is drawn faintly, because it is nearly always there. */
    isQuiet?: boolean;
}

export interface TreeHeader {
    /** The window's file or directory. */
    name?: string;
    path?: string;
    badges?: readonly Badge[];
}

/** A click on a row. Enter counts as one. */
export interface Click {
    /** Whether Ctrl was held, or Cmd on a Mac. */
    secondary?: boolean;
    /** Whether Shift was held. */
    power?: boolean;
    /** Whether the focus should stay in the window. */
    stay?: boolean;
}

export const TreeSource = Symbol('TreeSource');
/**
 * What one tree window has of its own: its rows and actions. It answers at once with what it knows, and fires `onDidChangeRows`
 * when it knows more.
 */
export interface TreeSource<R extends Row = Row> {
    /** Fire this when the rows have changed. The window then selects the current row only if that has changed too. */
    readonly onDidChangeRows: Event<unknown>;
    /** Fire this to make the window return to the current row, wherever the user has moved the selection. */
    readonly onDidChangeCurrent: Event<unknown>;
    /** Fire this when the same rows look different. It costs only a redraw of the rows in view. */
    readonly onDidChangeLook?: Event<unknown>;
    /**
     * Set this if `childrenOf` starts work, such as reading a directory. No command then expands more levels at once, and typing
     * finds only rows that are already listed.
     */
    readonly maxLevels?: number;

    content(): TreeContent<R>;
    header?(): TreeHeader;
    childrenOf?(row: R): readonly R[];
    /** The row that matches the editor. Without one, only the user changes the selection. */
    current(): CurrentRow | undefined;
    /**
     * Converts a row key that was stored in version 2 of `ecb.window.ID`, where keys did not come from tag ids. A key often cannot be
     * converted until its rows have been read, so this is called again whenever the rows change, also with keys that it has converted.
     */
    migrateKey?(key: string, listed: readonly R[]): string | undefined;
    /** The context menus of a row, which precede the menu that all trees share. Their commands get the row's URI, and then the row. */
    menus?(row: R | undefined): MenuPath[];
    /** Is called when the user has moved the selection to the row. */
    select?(row: R): void;
    /** Is called when the user has clicked the row or pressed Enter on it. Without this method, that expands the row. */
    open?(row: R, click: Click): MaybePromise<void>;
    /** Is called when the user has clicked the tick box of a row, or pressed Space on a row that has one. */
    toggleTick?(row: R): void;
    /** Is called when the user expands this one row. */
    willExpand?(row: R): void;
    /** Is called with the rows that are on the screen or near it, those in view first. A hidden window has none. */
    didDraw?(rows: readonly R[]): void;
    /** Is called when the user has expanded the whole tree to a level. */
    didExpandToLevel?(): void;
    /** The id of the window that a reader turns to after opening the row. */
    nextWindow?(row: R): string | undefined;
}
