import type { EditorText } from '@ecb/index';
import { languageById, Outline, outlineOf, ParsedSource, SourceError, SourceText } from '@ecb/tags';
import { ctagsTags } from '../fallbacks/ctags-tags';
import { patternTags } from '../fallbacks/pattern-tags';
import { TagResult } from '../model/outline';
import { warmUp } from './warm-up';

/** By path, the syntax tree of each open document, from which its next version is parsed more quickly. It is only a cache. */
const trees = new Map<string, { languageId: string; source: ParsedSource }>();

/** The methods of the thread that turns one text into tags. */
export const parserMethods = {
    warmUp,
    forget,

    /** For an open document, `keptAs` is the path under which its syntax tree is kept. */
    outline: ({ text, languageId, keptAs }: EditorText & { keptAs?: string }): Promise<TagResult> =>
        tagResult(async () => {
            const language = languageById(languageId)!;
            if (keptAs === undefined) {
                return outlineOf(text, language);
            }
            let tree = trees.get(keptAs);
            if (tree?.languageId !== languageId) {
                forget(keptAs);
                trees.set(keptAs, (tree = { languageId, source: await ParsedSource.parse(text, language) }));
            }
            tree.source.setText(text);
            return tree.source.outline();
        }),

    fromCtags: ({ text, languageId, output }: EditorText & { output: string }): Promise<TagResult> =>
        tagResult(() => ({ language: languageId, tags: ctagsTags(output, new SourceText(text)) })),

    fromPatterns: (input: EditorText & { fileName: string; patterns: unknown }): Promise<TagResult> =>
        tagResult(() => ({
            language: input.languageId,
            tags: patternTags(input.fileName, new SourceText(input.text), input.patterns)
        }))
};

function forget(path: string): void {
    trees.get(path)?.source.dispose();
    trees.delete(path);
}

/** A `SourceError` is the fault of the text. Any other error goes on, and ends the thread. */
async function tagResult(read: () => Outline | Promise<Outline>): Promise<TagResult> {
    try {
        return { status: 'ready', outline: await read() };
    } catch (error) {
        if (error instanceof SourceError) {
            return { status: 'failed', reason: error.message };
        }
        throw error;
    }
}
