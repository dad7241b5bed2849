import { Tag } from '@ecb/tags/lib/model/tag';
import { PreferenceService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { ITextModel } from '@theia/monaco-editor-core/esm/vs/editor/common/model';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { TagConfiguration } from '../../common/tag-preferences';
import { EcbEvents } from '../contributions/ecb-events';
import { FallbackDocument } from '../fallbacks/fallback-document';
import { Settings } from '../shell/settings';
import { EngineService } from './engine-service';
import { Reconnection } from './reconnection';
import { TaggedDocument } from './tagged-document';

@injectable()
export class TagService {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(Reconnection) protected readonly reconnection!: Reconnection;
    @inject(EcbEvents) protected readonly events!: EcbEvents;
    @inject(Settings) protected readonly settings!: Settings<TagConfiguration>;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;

    protected readonly documents = new WeakMap<monaco.editor.ITextModel, TaggedDocument>();

    /** The tags of the editor's text as it is now. A text without an outline has none. */
    async tagsOf(editor: MonacoEditor): Promise<readonly Tag[]> {
        const result = await this.documentFor(editor.document.textEditorModel).outline();
        return result.status === 'ready' ? result.outline.tags : [];
    }

    documentFor(model: monaco.editor.ITextModel & ITextModel): TaggedDocument {
        let document = this.documents.get(model);
        if (!document) {
            const fallback = new FallbackDocument(model, this.engine, this.preferences, this.workspace, this.events);
            document = new TaggedDocument(model, this.engine, fallback, this.settings);
            this.documents.set(model, document);
            const listener = this.reconnection.onDidReconnect(() => this.documents.get(model)?.invalidate());
            model.onWillDispose(() => listener.dispose());
        }
        return document;
    }
}
