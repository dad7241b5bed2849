import { languageById, SourceError, TagLanguage } from '@ecb/tags';
import { isFileFault, NotSourceError, readSource } from '../parsing/source-file';
import { SourceFile } from '../parsing/source-job';
import { currentStamp, isSameStamp } from '../store/file-stamp';
import { cacheOfWeight } from '../support/cache';
import { SourceUnit } from './text/source-unit';

/** The total length of the files that stay parsed. Their tags take several times as much memory as their texts. */
const MAX_KEPT_SIZE = 24_000_000;

/** An editor's text that stands in for a file, because it is unsaved, is read in another way, or comes from another machine. */
export interface EditorText {
    text: string;
    languageId: string;
}

interface ParsedFile {
    stamp: string;
    text: string;
    unit: SourceUnit | undefined;
}

/** Gives files as they are now: the text of an editor if there is one, and otherwise the file on the disk. */
export class Sources {
    private readonly editors = new Map<string, EditorText & { unit?: Promise<SourceUnit | undefined> }>();
    private readonly kept = cacheOfWeight<string, ParsedFile>(MAX_KEPT_SIZE, ({ text }) => text.length);

    /** `encoding` is the one that the user has set for all files. */
    constructor(private readonly encoding?: string) {}

    /** Without a text, the file on the disk counts again. */
    setEditorText(path: string, text: EditorText | undefined): void {
        if (text) {
            this.editors.set(path, { ...text });
        } else {
            this.editors.delete(path);
        }
    }

    isInEditor(path: string): boolean {
        return this.editors.has(path);
    }

    get editorPaths(): string[] {
        return [...this.editors.keys()];
    }

    /** Gives a file's text without parsing it, or nothing if the file cannot be read or is no text. */
    textOf(path: string): { text: string; language?: TagLanguage } | undefined {
        const editor = this.editors.get(path);
        return editor
            ? { text: editor.text, language: languageById(editor.languageId) }
            : readText({ path, encoding: this.encoding });
    }

    async unitOf(path: string): Promise<SourceUnit | undefined> {
        const editor = this.editors.get(path);
        if (editor) {
            return (editor.unit ??= parse(path, editor.text, languageById(editor.languageId)));
        }
        const stamp = currentStamp(path);
        const old = this.kept.get(path);
        if (old && isSameStamp(old.stamp, stamp)) {
            return old.unit;
        }
        const read = stamp === undefined ? undefined : this.textOf(path);
        if (stamp === undefined || !read) {
            return undefined;
        }
        const { text, language } = read;
        const unit = old?.text === text ? old.unit : await parse(path, text, language);
        this.kept.set(path, { stamp, text, unit });
        return unit;
    }
}

function readText(file: SourceFile): { text: string; language?: TagLanguage } | undefined {
    try {
        return readSource(file);
    } catch (error) {
        if (error instanceof NotSourceError && file.language === undefined) {
            // A tags file may know definitions in a language that ECB does not.
            return readText({ ...file, language: 'none' });
        }
        if (isFileFault(error)) {
            return undefined;
        }
        throw error;
    }
}

function parse(path: string, text: string, language: TagLanguage | undefined): Promise<SourceUnit | undefined> {
    return SourceUnit.read(path, text, language).catch((error: unknown) => {
        if (error instanceof SourceError) {
            return undefined;
        }
        throw error;
    });
}
