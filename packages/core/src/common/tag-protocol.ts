import type { Outline, TextEdit } from '@ecb/tags';

export const TAG_SERVER_PATH = '/services/ecb/tags';

export interface EditorText {
    fileName: string;
    languageId: string;
    text: string;
}

export type TagResult = { status: 'ready'; outline: Outline } | { status: 'failed'; reason: string };

export const TagServer = Symbol('TagServer');
/** Keeps a syntax tree for each open document. The client chooses the ids, which hold for its connection. */
export interface TagServer {
    /** Also replaces the text of a document that is open. */
    open(id: string, source: EditorText): Promise<TagResult>;
    /** Gives no result if the server has lost the document, which must then be opened again. */
    edit(id: string, edits: TextEdit[]): Promise<TagResult | undefined>;
    close(id: string): Promise<void>;
}
