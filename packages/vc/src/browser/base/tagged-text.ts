import { TagService } from '@ecb/core/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { TaggedText } from '../../common/tag-changes';

/** A base is read in the language of its working file, which the user may have chosen. */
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
