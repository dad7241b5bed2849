import { EngineService, pathOf, Synchronizer, tagPathAtCursor, TagService, uriOf } from '@ecb/core/lib/browser';
import { TextModels } from '@ecb/core/lib/browser/sync/text-models';
import { rangeContains, Tag } from '@ecb/tags/lib/model/tag';
import { tagIdsOf } from '@ecb/tags/lib/model/tag-id';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { LoggedDefinition } from './log-reader';

interface Found {
    uri: URI;
    definition: LoggedDefinition;
}

/** Finds the definition that the reader means: the one that the name at the cursor surely refers to, or else the one around the cursor. */
@injectable()
export class CursorDefinition {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(TextModels) protected readonly models!: TextModels;

    async find(): Promise<Found> {
        const editor = this.synchronizer.source?.editor;
        if (editor?.uri.scheme !== 'file') {
            throw new Error('The history of a definition needs the editor of a working file.');
        }
        const found = (await this.named(editor)) ?? (await this.enclosing(editor));
        if (!found) {
            throw new Error('There is no definition at the cursor or around it. Show Log lists the revisions of the whole file.');
        }
        return found;
    }

    protected async named({ uri, cursor }: MonacoEditor): Promise<Found | undefined> {
        const ranking = await this.engine.ask('definitionsAt', [{ path: pathOf(uri), ...cursor }]);
        const meant = ranking?.isClear && !ranking.outside ? ranking.candidates[0] : undefined;
        const reference =
            meant && meant.reason !== 'local' && meant.specifier !== 'file' && (await this.models.open(uriOf(meant.path)));
        if (!reference || typeof reference === 'string') {
            return undefined;
        }
        try {
            const result = await this.tagService.documentFor(reference.object.textEditorModel).outline();
            const tags = result.status === 'ready' ? result.outline.tags : [];
            const tag = tagPathAt(tags, meant).findLast(({ selectionRange }) => rangeContains(selectionRange, meant));
            return tag && foundOf(uriOf(meant.path), tags, tag, reference.object.languageId);
        } finally {
            reference.dispose();
        }
    }

    protected async enclosing(editor: MonacoEditor): Promise<Found | undefined> {
        const tags = await this.tagService.tagsOf(editor);
        const tag = tagPathAtCursor(tags, editor).at(-1);
        return tag && foundOf(editor.uri, tags, tag, editor.document.languageId);
    }
}

function foundOf(uri: URI, tags: readonly Tag[], tag: Tag, languageId: string): Found {
    return { uri, definition: { name: tag.name, id: tagIdsOf(tags).get(tag)!, languageId } };
}
