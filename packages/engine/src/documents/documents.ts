import { colouredLanguageOf } from '@ecb/colours/lib/file-language';
import { decodeFile } from '@ecb/index/lib/parsing/source-file';
import type { EditorText } from '@ecb/index/lib/resolve/sources';
import { checkSourceSize, chooseLanguage, languageById, SourceError, TextEdit } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { readFile, stat } from 'node:fs/promises';
import { digestOf } from '../model/digest';
import { fileNameOf } from '../support/file-uri';

/** The texts that are open in editors, by path. An entry is never changed, so its identity tells whether a copy of it is current. */
export class Documents {
    /** The encoding that the user has set for all files. */
    encoding: string | undefined;

    private readonly opened = new Map<string, EditorText>();
    /** The documents that are the same as their file, each with the value of `encoding` for which that is known. */
    private readonly saved = new WeakMap<EditorText, string | undefined>();

    /** The documents that take the place of a file. For all others the file counts, so that a change on the disk is seen at once. */
    get standIns(): Map<string, EditorText> {
        return new Map([...this.opened].filter(([, each]) => !this.saved.has(each) || this.saved.get(each) !== this.encoding));
    }

    get paths(): string[] {
        return [...this.opened.keys()];
    }

    has(path: string): boolean {
        return this.opened.has(path);
    }

    open(path: string, text: string, languageId = languageOf(path, text)): void {
        this.opened.set(path, { text: normalizeLineEnds(text), languageId });
    }

    /** Takes the text from the file, if that has the digest. It does not if the user has chosen another encoding, for example. */
    async openSaved(path: string, digest: string, languageId: string): Promise<boolean> {
        const { encoding } = this;
        const text = await readText(path, encoding).catch(() => undefined);
        if (text === undefined || digestOf(text) !== digest) {
            return false;
        }
        this.open(path, text, languageId);
        // If only a plugin knows the editor's language, the file still counts, and so keeps the definitions that the index has
        // for it.
        if (!languageById(languageId) || languageId === chooseLanguage(path, text)?.id) {
            this.saved.set(this.opened.get(path)!, encoding);
        }
        return true;
    }

    /** Each edit's range refers to the text that the edits before it have left. A faulty edit changes nothing. */
    edit(path: string, edits: readonly TextEdit[]): void {
        const document = this.opened.get(path);
        if (!document) {
            throw new Error(`${path} is not open`);
        }
        this.opened.set(path, { ...document, text: withEdits(document.text, edits) });
    }

    close(path: string): void {
        this.opened.delete(path);
    }

    /** Gives the open document, or else reads the file. */
    async read(path: string): Promise<EditorText> {
        const document = this.opened.get(path);
        const text = document?.text ?? (await readText(path, this.encoding));
        return document ?? { text, languageId: languageOf(path, text) };
    }
}

function languageOf(path: string, text: string): string {
    return chooseLanguage(path, text)?.id ?? colouredLanguageOf(fileNameOf(path), text)?.id ?? 'plaintext';
}

async function readText(path: string, encoding: string | undefined): Promise<string> {
    // Reading a pipe or a device would never end.
    const status = await stat(path);
    if (!status.isFile()) {
        throw new SourceError('not a regular file');
    }
    checkSourceSize(status.size);
    return normalizeLineEnds(decodeFile(await readFile(path), encoding));
}

/** It works on lines, so that many small edits do not each copy the whole text. */
function withEdits(text: string, edits: readonly TextEdit[]): string {
    let lines = text.split('\n');
    for (const { range, text: inserted } of edits) {
        const { start, end } = range;
        if (end.line >= lines.length) {
            throw new RangeError(`an edit names line ${end.line + 1}, past the end of the text`);
        }
        const changed =
            lines[start.line].slice(0, start.character) + normalizeLineEnds(inserted) + lines[end.line].slice(end.character);
        if (start.line === end.line && !changed.includes('\n')) {
            lines[start.line] = changed;
        } else {
            lines = lines.slice(0, start.line).concat(changed.split('\n'), lines.slice(end.line + 1));
        }
    }
    return lines.join('\n');
}
