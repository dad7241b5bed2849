import { ECB_MENU, EcbCommand, EcbCommandContribution, METHODS_MENU, Row, Synchronizer, TagQueries } from '@ecb/core/lib/browser';
import { Tag } from '@ecb/tags';
import { MenuContribution, MenuModelRegistry } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Bookmarks } from './bookmarks';
import { BOOKMARK_MENU } from './bookmarks-source';

const SET = 'ecb.bookmarks.set';

@injectable()
export class BookmarkCommands implements EcbCommandContribution, MenuContribution {
    @inject(Bookmarks) protected readonly bookmarks!: Bookmarks;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(TagQueries) protected readonly tags!: TagQueries;

    commands(): EcbCommand[] {
        return [
            {
                id: SET,
                label: 'Set Bookmark',
                keys: 'z',
                menu: [...ECB_MENU, '8_bookmarks'],
                execute: (_uri, row) => this.set((row as { tag?: Tag } | undefined)?.tag)
            },
            {
                id: 'ecb.bookmarks.remove',
                label: 'Remove Bookmark',
                menu: BOOKMARK_MENU,
                isVisible: (_uri, row) => row !== undefined,
                execute: (_uri, row) => this.bookmarks.remove((row as Row).key)
            }
        ];
    }

    registerMenus(menus: MenuModelRegistry): void {
        menus.registerMenuAction([...METHODS_MENU, '8_bookmarks'], { commandId: SET, when: 'ecbRow == tag' });
    }

    /** Sets a bookmark on the tag that was chosen in Methods, or else on the tag at the cursor. */
    protected async set(chosen: Tag | undefined): Promise<void> {
        const editor = this.synchronizer.source?.editor;
        const tag = chosen ?? (await this.tags.current())?.tag;
        if (!editor || !tag) {
            throw new Error('The cursor is in no definition.');
        }
        const position = tag.selectionRange.start;
        this.bookmarks.add({
            name: tag.name,
            uri: editor.uri,
            position,
            text: editor.document.getLineContent(position.line + 1)
        });
    }
}
