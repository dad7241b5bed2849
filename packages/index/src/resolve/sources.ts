import { languageById, SourceError, TagLanguage } from '@ecb/tags';
import { isFileFault, NotSourceError, readSource } from '../parsing/source-file';
import { currentStamp, isSameStamp } from '../store/file-stamp';
import { SourceUnit } from './text/source-unit';

/** The characters of the files that stay parsed. Their tags take several times as much memory. */
const MAX_KEPT_SIZE = 24_000_000;

/** An editor's text that is not that of a local file: it is unsaved, has another language, or comes from elsewhere. */
export interface EditorText {
    text: string;
    languageId: string;
}

interface Kept {
    stamp: string;
    text: string;
    unit: SourceUnit | undefined;
}

/** Gives files as they are now, in an editor or else on the disk. */
export class Sources {
    private readonly editors = new Map<string, EditorText & { unit?: Promise<SourceUnit | undefined> }>();
    /** The one that was used last is at the end. */
    private readonly kept = new Map<string, Kept>();
    private keptSize = 0;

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

    /** Without parsing it. There is none of a file that cannot be read, or is no text. */
    textOf(path: string): { text: string; language?: TagLanguage } | undefined {
        const editor = this.editors.get(path);
        return editor ? { text: editor.text, language: languageById(editor.languageId) } : readText(path);
    }

    async unitOf(path: string): Promise<SourceUnit | undefined> {
        const editor = this.editors.get(path);
        if (editor) {
            return (editor.unit ??= parse(path, editor.text, languageById(editor.languageId)));
        }
        const stamp = currentStamp(path);
        const old = this.kept.get(path);
        if (old && isSameStamp(old.stamp, stamp)) {
            return this.keep(path, old);
        }
        const read = stamp === undefined ? undefined : readText(path);
        if (stamp === undefined || !read) {
            return undefined;
        }
        const { text, language } = read;
        return this.keep(path, { stamp, text, unit: old?.text === text ? old.unit : await parse(path, text, language) });
    }

    private keep(path: string, kept: Kept): SourceUnit | undefined {
        this.forget(path);
        for (const oldest of this.kept.keys()) {
            if (this.keptSize + kept.text.length <= MAX_KEPT_SIZE) {
                break;
            }
            this.forget(oldest);
        }
        this.kept.set(path, kept);
        this.keptSize += kept.text.length;
        return kept.unit;
    }

    private forget(path: string): void {
        this.keptSize -= this.kept.get(path)?.text.length ?? 0;
        this.kept.delete(path);
    }
}

function readText(path: string, language?: string): { text: string; language?: TagLanguage } | undefined {
    try {
        return readSource({ path, language });
    } catch (error) {
        if (error instanceof NotSourceError && language === undefined) {
            // A tags file may know definitions in a language that ECB does not.
            return readText(path, 'none');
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
