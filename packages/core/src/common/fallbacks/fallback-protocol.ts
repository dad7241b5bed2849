import { EditorText, TagResult } from '../tag-protocol';

export const FALLBACK_SERVER_PATH = '/services/ecb/fallback-tags';

/** These sources take the whole text after each edit, so their limit is lower than that of the built-in languages. */
export const MAX_FALLBACK_MEGABYTES = 4;

export const FallbackServer = Symbol('FallbackServer');
/** The sources of tags that run in the backend, for a language that has none built in. Texts must have LF line ends. */
export interface FallbackServer {
    /** Gives no result if Universal Ctags is not installed. A program inside one of `treeUris` is not run. */
    ctags(source: EditorText, treeUris: string[]): Promise<TagResult | undefined>;
    /** `patterns` is a setting as the user wrote it, so it may be anything. */
    regexps(source: EditorText, patterns: unknown): Promise<TagResult>;
}
