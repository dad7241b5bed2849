import type { MatchSyntax } from '@ecb/engine';
import type { Hit } from '@ecb/index/lib/model/answers';
import type { Position, Range } from '@ecb/tags/lib/model/tag';
import type { MaybePromise, URI } from '@theia/core';
import type { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';

export type { MatchSyntax };

/** Where the cursor was when a search began. */
export interface SearchOrigin {
    editor: MonacoEditor;
    position: Position;
}

export interface SearchedFile {
    uri: URI;
    /** The file's editor. It is missing for a file that is not open, which a search of many files also reads. */
    editor?: MonacoEditor;
    origin?: SearchOrigin;
}

export type MatchTest = (match: Pick<Hit, 'line' | 'character' | 'length' | 'text' | 'textStart'>) => boolean;

export const MatchPredicate = Symbol('MatchPredicate');
/** A filter for matches that the user can turn on in every search. Bind one to add a filter. */
export interface MatchPredicate {
    id: string;
    /** The name that the user sees, such as `Comments only`. */
    label: string;
    /** Alt and this letter turn the filter on and off in a search prompt. */
    letter?: string;
    /** Keeps only the matches in this kind of text. ECB checks that where it reads the file, before it applies `testFor`. */
    syntax?: MatchSyntax;
    /** Set this if only the file in which the search began can have matches. */
    isLocal?: boolean;
    /**
     * Creates the test for one file, and is called once for each file that has matches. The test runs for every match at every
     * keystroke, so it must be quick.
     */
    testFor?(file: SearchedFile): MaybePromise<MatchTest>;
}

export interface MatchContext {
    /** The name of a codicon. */
    icon: string;
    text: string;
}

export const MatchContextProvider = Symbol('MatchContextProvider');
/** Describes the current match of an incremental search. The prompt shows the descriptions of all providers side by side. */
export interface MatchContextProvider {
    contextOf(editor: MonacoEditor, match: Range): MaybePromise<MatchContext | undefined>;
}
