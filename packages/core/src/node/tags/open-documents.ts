import { languageById, ParsedSource, SourceError, TextEdit } from '@ecb/tags';
import { EditorText, TagResult, TagServer } from '../../common/tag-protocol';
import { tagResult } from './tag-result';

/** The parsing side of the tag server. It runs in the worker, one call at a time. */
export class OpenDocuments implements TagServer {
    private readonly sources = new Map<string, ParsedSource>();

    async open(id: string, { languageId, text }: EditorText): Promise<TagResult> {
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
