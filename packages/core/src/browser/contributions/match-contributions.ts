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
    /** A search of many files also reads those that are not open. */
    editor?: MonacoEditor;
    origin?: SearchOrigin;
}

export type MatchTest = (match: Pick<Hit, 'line' | 'character' | 'length' | 'text' | 'textStart'>) => boolean;

export const MatchPredicate = Symbol('MatchPredicate');
/** A restriction of the matches, which every search offers. Bind one to add it. */
export interface MatchPredicate {
    id: string;
    /** `Comments only`. */
    label: string;
    /** With Alt, this letter turns it on and off in a prompt. */
    letter?: string;
    /** It is checked where the file is read, and before `testFor`. */
    syntax?: MatchSyntax;
    /** Only the file of the origin can have matches. */
    isLocal?: boolean;
    /** Called once for each file that has matches. The test runs for each of them at each key, so it must be quick. */
    testFor?(file: SearchedFile): MaybePromise<MatchTest>;
}

export interface MatchContext {
    /** The name of a codicon. */
    icon: string;
    text: string;
}

export const MatchContextProvider = Symbol('MatchContextProvider');
/** Says something about the match of an incremental search, which the prompt shows beside what other providers say. */
export interface MatchContextProvider {
    contextOf(editor: MonacoEditor, match: Range): MaybePromise<MatchContext | undefined>;
}
