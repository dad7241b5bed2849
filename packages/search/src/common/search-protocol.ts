import type { MatchSyntax } from '@ecb/core/lib/browser';
import type { FileHits } from '@ecb/index/lib/model/answers';
import type { Literal } from '@ecb/tags/lib/literals/literal';
import type { Pattern } from './pattern';

export const SEARCH_SERVER_PATH = '/services/ecb/search';
export const MAX_RESULTS = 100_000;

/** Paths on the backend's machine. */
export interface SearchedPaths {
    folders: string[];
    /** It leaves out the folders' subfolders. */
    isShallow?: boolean;
    files: string[];
    /** The files that these name. */
    tagsFiles: string[];
}

export interface UnsavedText {
    path: string;
    text: string;
    languageId: string;
}

export interface SearchRequest extends SearchedPaths {
    pattern: Pattern;
    syntax?: MatchSyntax;
    /** Outside a Git working copy, a folder obeys the ignore files from the nearest of these down. */
    sourcePaths?: string[];
    /** Each is searched in place of its file, if that is among the paths. */
    unsaved: UnsavedText[];
    /** The setting `files.encoding`, unless it is UTF-8. */
    encoding?: string;
    /** The user starts at the first file, which is worth a short wait for the order to be that of the names. */
    isSteppedThrough?: boolean;
    /** The files come strictly in order, and only those after one. That costs the wait for all candidates. */
    order?: { direction: 1 | -1; after?: string };
}

/** A file with many hits comes in several parts. */
export interface HitsPart extends FileHits {
    continues?: boolean;
}

export interface SearchClient {
    onHits(searchId: number, parts: HitsPart[]): void;
}

export const SearchServer = Symbol('SearchServer');
export interface SearchServer {
    /** Starts the thread while the user types. */
    prepare(): Promise<void>;
    /** Gives `path: cause` for each file that was left out. */
    search(searchId: number, request: SearchRequest): Promise<string[]>;
    cancel(searchId: number): Promise<void>;
    /** The text's line ends are LF. A language that ECB does not know has none. */
    literals(text: string, languageId: string): Promise<Literal[]>;
}
