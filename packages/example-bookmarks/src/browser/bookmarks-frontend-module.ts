import {
    bindTreeWindow,
    EcbCommandContribution,
    EcbEvents,
    LayoutContribution,
    provide,
    SourcePathProvider,
    SymbolFinder,
    TagPredicate
} from '@ecb/core/lib/browser';
import { MenuContribution, MessageService } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { BookmarkCommands } from './bookmark-commands';
import { bookmarkedDirectories, bookmarkedTags, bookmarkFinder, deactivationGuard } from './bookmark-contributions';
import { Bookmarks } from './bookmarks';
import { BOOKMARKS, BookmarksSource } from './bookmarks-source';

const column = (...windows: string[]): object => ({ split: 'column', panes: windows.map(window => ({ window })) });

export default new ContainerModule(bind => {
    provide(bind, [Bookmarks]);
    bindTreeWindow(bind, { id: BOOKMARKS, name: 'Bookmarks', goToCommand: 'ecb.goto.bookmarks', letter: 'z' }, BookmarksSource);
    bind<LayoutContribution>(LayoutContribution).toConstantValue({
        name: 'bookmarks',
        definition: { left: column('ecb-directories', 'ecb-sources', 'ecb-methods'), right: column(BOOKMARKS, 'ecb-symboldef') }
    });
    provide(bind, [BookmarkCommands], EcbCommandContribution, MenuContribution);

    bind(TagPredicate).toDynamicValue(({ container }) => bookmarkedTags(container.get(Bookmarks)));
    bind(SymbolFinder).toDynamicValue(({ container }) => bookmarkFinder(container.get(Bookmarks)));
    bind(SourcePathProvider).toDynamicValue(({ container }) => bookmarkedDirectories(container.get(Bookmarks)));
    bind(FrontendApplicationContribution).toDynamicValue(({ container }) =>
        deactivationGuard(container.get(Bookmarks), container.get(EcbEvents), container.get(MessageService))
    );
});
