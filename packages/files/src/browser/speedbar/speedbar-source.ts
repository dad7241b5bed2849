import {
    Click,
    CurrentRow,
    Row,
    Synchronizer,
    tagPathAtCursor,
    TagRows,
    TreeContent,
    TreeHeader,
    TreeSource,
    WindowSync,
    WindowSyncs
} from '@ecb/core/lib/browser';
import { Event, MenuPath } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DirectoryRow } from '../../common/rows/directory-rows';
import { EntryRow } from '../../common/rows/entry-rows';
import { innerKey, InnerRow, innerRows, isInnerRow, OutlinedFileRow, rowsOfFile } from '../../common/rows/speedbar-rows';
import { SPEEDBAR } from '../../common/window-ids';
import { fileMenus, LISTING_MENU, SPEEDBAR_MENU } from '../actions/file-menu';
import { DirectoryTree } from '../directories/directory-tree';
import { FileLooks } from '../rows/file-looks';
import { FileOpener } from '../rows/file-opener';
import { FileOutlines } from './file-outlines';
import { SpeedbarScope } from './speedbar-scope';

type SpeedbarRow = EntryRow | InnerRow;

/** The Speedbar window, which shows directories, files and tags in one tree. */
@injectable()
export class SpeedbarSource implements TreeSource<SpeedbarRow> {
    @inject(SpeedbarScope) protected readonly scope!: SpeedbarScope;
    @inject(DirectoryTree) protected readonly tree!: DirectoryTree;
    @inject(FileOutlines) protected readonly outlines!: FileOutlines;
    @inject(TagRows) protected readonly tagRows!: TagRows;
    @inject(FileLooks) protected readonly looks!: FileLooks;
    @inject(FileOpener) protected readonly opener!: FileOpener;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;

    /** The depth is limited because expanding a level reads all its directories, and links can make a tree endless. */
    readonly maxLevels = 3;

    protected get sync(): WindowSync {
        return this.syncs.of(SPEEDBAR);
    }

    get onDidChangeRows(): Event<unknown> {
        return Event.any<unknown>(this.scope.onDidChange, this.outlines.onDidChange, this.sync.onDidChangeSource);
    }

    get onDidChangeLook(): Event<unknown> {
        return this.scope.onDidChangeLook;
    }

    get onDidChangeCurrent(): Event<void> {
        const onDidMoveCursor = Event.filter(this.synchronizer.onDidMoveCursor, () => this.sync.isOn);
        return Event.any(this.sync.onDidChangeSource, this.sync.onDidRequestSync, onDidMoveCursor);
    }

    content(): TreeContent<SpeedbarRow> {
        return this.scope.content();
    }

    header(): TreeHeader {
        return this.scope.header();
    }

    childrenOf(row: SpeedbarRow): SpeedbarRow[] {
        if (isInnerRow(row)) {
            return innerRows(row.file, row.fileKey, row.tagRow?.children ?? []);
        }
        return row instanceof DirectoryRow
            ? this.tree.childrenOf(row, this.scope.makeFile)
            : rowsOfFile(row as OutlinedFileRow, this.outlines.peek(row.uri));
    }

    /** The tree expands the directories above the current file, but leaves the file and its tags expanded or collapsed as they are. */
    current(): CurrentRow | undefined {
        const { uri, editor } = this.sync.source ?? {};
        if (!uri) {
            return undefined;
        }
        const { path, expands } = this.scope.pathTo(uri);
        const { outline, rows = [] } = this.outlines.peek(uri) ?? {};
        const fileKey = path.at(-1);
        const tagRows = fileKey && outline && editor ? this.tagRows.pathOf(rows, tagPathAtCursor(outline.tags, editor)) : [];
        const tagKeys = tagRows.map(row => innerKey(fileKey!, row));
        return { path: [...path, ...tagKeys], expands: expands && path.length - 1, scrolls: true };
    }

    migrateKey(key: string, listed: readonly SpeedbarRow[]): string | undefined {
        const row = listed.filter(isInnerRow).find(({ fileKey }) => key.startsWith(innerKey(fileKey)));
        const { outline, languageId = '' } = (row && this.outlines.peek(row.file)) ?? {};
        const prefix = innerKey(row?.fileKey ?? '');
        const tagKey = outline && this.tagRows.migrateKey?.(outline.tags, languageId, key.slice(prefix.length));
        return tagKey && prefix + tagKey;
    }

    menus(row: SpeedbarRow | undefined): MenuPath[] {
        return [...fileMenus(row).filter(menu => menu !== LISTING_MENU || !this.scope.listsEditors), SPEEDBAR_MENU];
    }

    select(row: SpeedbarRow): void {
        if (!isInnerRow(row)) {
            this.scope.select(row);
        }
    }

    async open(row: SpeedbarRow, click: Click): Promise<void> {
        if (!isInnerRow(row)) {
            return row instanceof DirectoryRow ? this.tree.open(row, click) : this.opener.open(row, click);
        }
        const { outline } = this.outlines.peek(row.file) ?? {};
        if (outline && row.tagRow) {
            await this.tagRows.visit(row.file, outline, row.tagRow, click);
        }
    }

    willExpand(row: SpeedbarRow): void {
        this.tree.willExpand(row);
    }

    didDraw(rows: readonly Row[]): void {
        this.looks.didDraw(SPEEDBAR, rows);
        this.outlines.show(rows.filter(isInnerRow).map(({ file }) => file));
    }
}
