import type { Outline } from '@ecb/tags';

export type TagResult = { status: 'ready'; outline: Outline } | { status: 'failed'; reason: string };

/** The language has no built-in tags, and no other source gave any. */
export interface NoFallback {
    status: 'no-fallback';
    languageId: string;
    ctagsMissing: boolean;
    /** The names of the settings that have switched a source off. */
    switchedOff: string[];
}

export type DocumentOutline = TagResult | NoFallback;

/** The settings `ecb.fallback.*` as they apply to one file. */
export interface FallbackSettings {
    ctags?: boolean;
    regexps?: boolean;
    /** The setting as the user wrote it, which has not been checked yet. */
    patterns?: unknown;
    /** A `ctags` inside one of these folders, or inside an indexed tree, is never run. */
    untrustedFolders?: string[];
}
