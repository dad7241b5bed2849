import type { Outline, TextEdit } from '@ecb/tags';

export const TAG_SERVER_PATH = '/services/ecb/tags';

export interface EditorText {
    fileName: string;
    languageId: string;
    text: string;
}

/** An editor's text that is probably what its file holds. */
export interface SavedText {
    uri: string;
    languageId: string;
    /** Of the text with LF line ends. */
    digest: string;
}

/** The length, and the FNV-1a hash of the UTF-16 units. */
export function digestOf(text: string): string {
    let hash = 0x811c9dc5;
    for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    }
    return `${text.length} ${hash}`;
}

export type TagResult = { status: 'ready'; outline: Outline } | { status: 'failed'; reason: string };

export const TagServer = Symbol('TagServer');
/** Keeps a syntax tree for each open document. The client chooses the ids, which hold for its connection. */
export interface TagServer {
    /** Also replaces the text of a document that is open. */
    open(id: string, source: EditorText): Promise<TagResult>;
    /** Reads the text from its file instead. Gives no result unless that, in UTF-8, is the same text. */
    openSaved(id: string, saved: SavedText): Promise<TagResult | undefined>;
    /** Gives no result if the server has lost the document, which must then be opened again. */
    edit(id: string, edits: TextEdit[]): Promise<TagResult | undefined>;
    close(id: string): Promise<void>;
}
