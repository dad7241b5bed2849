import { Click, CurrentRow, PlaceJumps, Row, TreeContent, TreeSource, WindowSyncs } from '@ecb/core/lib/browser';
import { Event, MenuPath } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Bookmark, Bookmarks } from './bookmarks';

export const BOOKMARKS = 'ecb-bookmarks';
export const BOOKMARK_MENU: MenuPath = ['ecb-bookmark-menu'];

type BookmarkRow = Row & Bookmark;

/** The rows and actions of the window. Keys, clicks, type to find and ARIA come with the shared tree. */
@injectable()
export class BookmarksSource implements TreeSource<BookmarkRow> {
    @inject(Bookmarks) protected readonly bookmarks!: Bookmarks;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;

    get onDidChangeRows(): Event<unknown> {
        return this.bookmarks.onDidChange;
    }

    get onDidChangeCurrent(): Event<unknown> {
        return this.syncs.of(BOOKMARKS).onDidChangeSource;
    }

    content(): TreeContent<BookmarkRow> {
        const rows = this.bookmarks.all.map(bookmark => ({
            ...bookmark,
            key: bookmark.name,
            note: `${bookmark.uri.path.base}:${bookmark.position.line + 1}`,
            icon: codicon('bookmark')
        }));
        return { rows, emptyMessage: 'No bookmarks yet. "ECB: Set Bookmark" adds one.' };
    }

    current(): CurrentRow | undefined {
        const file = this.syncs.of(BOOKMARKS).source?.uri;
        const first = this.bookmarks.all.find(({ uri }) => file?.isEqual(uri));
        return first && { path: [first.name] };
    }

    menus(row: BookmarkRow | undefined): MenuPath[] {
        return row ? [BOOKMARK_MENU] : [];
    }

    open({ uri, position }: BookmarkRow, click: Click): Promise<void> {
        return this.jumps.go(uri, position, click);
    }
}
