import type { Literal } from '@ecb/tags';
import type { TreeQuestions } from '../overview/tree-questions';
import type { SymbolQuestions } from '../symbols/symbol-questions';
import type { TabbedText } from '../tab-width/tree-tab-widths';
import type { TabWidth } from '../tab-width/width-rule';
import type { CopyState } from '../vc/model/vc-data';
import type { DocumentOutline, FallbackSettings } from './outline';
import type { SearchRequest } from './search';

/** The questions that need no index. A path is absolute, or is the URI of an open document that is no file on this machine. */
export interface FileQuestions {
    /** The file's text with LF line ends, and the id that an editor gives its language. */
    textOf(path: string): { text: string; languageId: string };
    outline(path: string, fallbacks?: FallbackSettings): DocumentOutline;
    /** The comments and strings of a file. A language that ECB does not know has none. */
    literals(path: string): Literal[];
    /** The width that the tree means for a file's tabs, if it says one. With `given`, the file itself is not read. */
    tabWidth(path: string, given?: TabbedText): TabWidth | undefined;
    /** It streams the matches. `isCut` says that one file had more than `MAX_RESULTS`. */
    search(request: SearchRequest): { isCut: boolean };
    /** The working copy around a directory, and what has changed below that directory. */
    copyState(directory: string): CopyState | undefined;
}

type Questions = FileQuestions & SymbolQuestions & Pick<TreeQuestions, keyof TreeQuestions>;

export type Question = keyof Questions;
export type ArgumentsOf<Name extends Question> = Parameters<Questions[Name]>;
export type ValueOf<Name extends Question> = Awaited<ReturnType<Questions[Name]>>;
