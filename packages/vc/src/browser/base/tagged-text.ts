import { TagService } from '@ecb/core/lib/browser';
import { TaggedText } from '@ecb/tags/lib/model/outline-diff';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';

/** The tags and lines of a base revision. It is read in the language of the working file, which the user may have chosen by hand. */
export async function taggedText(
    tagService: TagService,
    model: MonacoEditorModel['textEditorModel'],
    languageId: string
): Promise<TaggedText | undefined> {
    if (model.getLanguageId() !== languageId) {
        monaco.editor.setModelLanguage(model, languageId);
    }
    const lines = model.getLinesContent();
    const result = await tagService.documentFor(model).outline();
    return result.status === 'ready' ? { tags: result.outline.tags, lines } : undefined;
}
