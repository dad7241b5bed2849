import { languageById, MAX_SOURCE_SIZE, ParsedSource, SourceError, TextEdit } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { readFile, stat } from 'node:fs/promises';
import { digestOf, EditorText, SavedText, TagResult, TagServer } from '../../common/tag-protocol';
import { tagResult } from './tag-result';

/** The parsing side of the tag server. It runs in the worker, one call at a time. */
export class OpenDocuments implements TagServer {
    private readonly sources = new Map<string, ParsedSource>();

    async open(id: string, { languageId, text }: Omit<EditorText, 'fileName'>): Promise<TagResult> {
        await this.close(id);
        return this.outlineOf(id, async () => {
            const language = languageById(languageId);
            if (!language) {
                throw new SourceError('in an unknown language');
            }
            const source = await ParsedSource.parse(text, language);
            this.sources.set(id, source);
            return source;
        });
    }

    async openSaved(id: string, { uri, languageId, digest }: SavedText): Promise<TagResult | undefined> {
        // Whatever is wrong with the file, the editor has the text.
        const text = await readText(uri).catch(() => undefined);
        return text !== undefined && digestOf(text) === digest ? this.open(id, { languageId, text }) : undefined;
    }

    async edit(id: string, edits: TextEdit[]): Promise<TagResult | undefined> {
        const source = this.sources.get(id);
        source?.edit(edits);
        return source && this.outlineOf(id, async () => source);
    }

    async close(id: string): Promise<void> {
        this.sources.get(id)?.dispose();
        this.sources.delete(id);
    }

    private async outlineOf(id: string, source: () => Promise<ParsedSource>): Promise<TagResult> {
        const result = await tagResult(async () => (await source()).outline());
        if (result.status === 'failed') {
            await this.close(id);
        }
        return result;
    }
}

async function readText(uri: string): Promise<string | undefined> {
    const file = new URL(uri);
    const stats = await stat(file);
    return stats.isFile() && stats.size <= MAX_SOURCE_SIZE
        ? normalizeLineEnds(new TextDecoder().decode(await readFile(file)))
        : undefined;
}
