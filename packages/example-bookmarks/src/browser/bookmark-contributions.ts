import { EcbEvents, SourcePathProvider, SymbolFinder, TagPredicate } from '@ecb/core/lib/browser';
import { MessageService } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { Bookmarks } from './bookmarks';

/** A filter that lets only bookmarked tags pass. "Filter Methods by Predicate" offers it. */
export function bookmarkedTags(bookmarks: Bookmarks): TagPredicate {
    return {
        id: 'bookmarked',
        label: 'Bookmarked',
        onDidChange: bookmarks.onDidChange,
        test: (tag, file) => bookmarks.all.some(({ name, uri }) => name === tag.name && uri.isEqual(file))
    };
}

/** Symboldef shows the bookmark of a name before it asks the index. */
export function bookmarkFinder(bookmarks: Bookmarks): SymbolFinder {
    return {
        priority: 50,
        async find(editor, { line, character }) {
            const word = editor
                .getControl()
                .getModel()
                ?.getWordAtPosition({ lineNumber: line + 1, column: character + 1 })?.word;
            return bookmarks.all
                .filter(({ name }) => name === word)
                .map(({ name, uri, position, text }) => ({
                    name,
                    uri,
                    position,
                    note: 'bookmarked',
                    read: async () => ({ position, lines: [text], firstLine: position.line, isCut: true, head: text })
                }));
        }
    };
}

/** The directory of each bookmark is a root of Directories. */
export function bookmarkedDirectories(bookmarks: Bookmarks): SourcePathProvider {
    return {
        onDidChange: bookmarks.onDidChange,
        sourcePaths: () => bookmarks.all.map(({ uri }) => ({ uri: uri.parent, alias: `Bookmarked ${uri.parent.path.base}` }))
    };
}

/** Listens for the event that ECB is about to be deactivated, and vetoes that while there are bookmarks. */
export function deactivationGuard(
    bookmarks: Bookmarks,
    events: EcbEvents,
    messages: MessageService
): FrontendApplicationContribution {
    return {
        onStart: () =>
            void events.onWillDeactivate(event => {
                if (bookmarks.all.length > 0) {
                    event.veto();
                    void messages.info('ECB stays active while there are bookmarks.');
                }
            })
    };
}
