import { digestOf } from '@ecb/engine/lib/model/digest';
import type { TextEdit } from '@ecb/tags';
import { DocumentChange } from './engine-protocol';

/** More edits than this are dropped, and the whole text is sent instead. */
const MAX_UNSENT_EDITS = 1000;

export interface DocumentState {
    languageId: string;
    /** Whether the document is a file on this machine and has no unsaved changes. */
    isSaved: boolean;
    /** Gives the text with LF line ends. */
    text: () => string;
}

/** Remembers what the engine knows of one editor's document, and works out the smallest change that brings it up to date. */
export class DocumentLog {
    private sent: Omit<DocumentState, 'text'> | undefined;
    private edits: TextEdit[] = [];
    private needsText = false;

    constructor(readonly path: string) {}

    addEdit(edit: TextEdit): void {
        if (this.sent && this.edits.push(edit) > MAX_UNSENT_EDITS) {
            this.reset();
        }
    }

    /**
     * Forgets what the engine has been sent. With `needsText`, the next change carries the whole text, even if the document is
     * saved.
     */
    reset(needsText = false): void {
        [this.sent, this.edits] = [undefined, []];
        this.needsText ||= needsText;
    }

    /** Gives the change that brings the engine up to date, if any. From then on that change counts as sent. */
    takeChange({ languageId, isSaved, text }: DocumentState): DocumentChange | undefined {
        const { path, sent, edits, needsText } = this;
        const hasText = sent?.languageId === languageId;
        [this.sent, this.edits, this.needsText] = [{ languageId, isSaved }, [], false];
        if (hasText && sent.isSaved === isSaved && edits.length === 0) {
            return undefined;
        }
        if (isSaved && !needsText) {
            return { type: 'openSaved', path, languageId, digest: digestOf(text()) };
        }
        return hasText ? { type: 'edit', path, edits } : { type: 'open', path, languageId, text: text() };
    }
}
