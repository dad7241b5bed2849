import { languageById, ParsedSource, SourceError, TextEdit } from '@ecb/tags';
import { EditorText, TagResult, TagServer } from '../../common/tag-protocol';

/** The parsing side of the tag server. It runs in the worker, one call at a time. */
export class OpenDocuments implements TagServer {
    private readonly sources = new Map<string, ParsedSource>();

    async open(id: string, { languageId, text }: EditorText): Promise<TagResult> {
        await this.close(id);
        return this.outlineAfter(id, async () => {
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
        return (
            source &&
            this.outlineAfter(id, async () => {
                source.edit(edits);
                return source;
            })
        );
    }

    async close(id: string): Promise<void> {
        this.sources.get(id)?.dispose();
        this.sources.delete(id);
    }

    private async outlineAfter(id: string, parse: () => Promise<ParsedSource>): Promise<TagResult> {
        try {
            return { status: 'ready', outline: (await parse()).outline() };
        } catch (error) {
            // Anything else may have left wasm memory broken, so it ends the worker.
            if (!(error instanceof SourceError)) {
                throw error;
            }
            await this.close(id);
            return { status: 'failed', reason: error.message };
        }
    }
}
