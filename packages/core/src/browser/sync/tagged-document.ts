import type { DocumentOutline } from '@ecb/engine';
import { languageById } from '@ecb/tags/lib/languages';
import { checkSourceSize } from '@ecb/tags/lib/model/limits';
import { DisposableCollection, Emitter, Event } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { errorText } from '../../common/plain-message';
import { TagConfiguration } from '../../common/tag-preferences';
import { FallbackDocument } from '../fallbacks/fallback-document';
import { Settings } from '../shell/settings';
import { pathOfModel } from './editor-documents';
import { EngineService } from './engine-service';

/** The outline of one editor's text. It asks the engine only when somebody wants the tags, and once for each version. */
export class TaggedDocument {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected latest: Promise<DocumentOutline> | undefined;
    protected isStale = true;

    constructor(
        protected readonly model: monaco.editor.ITextModel,
        protected readonly engine: EngineService,
        protected readonly fallback: FallbackDocument,
        protected readonly settings: Settings<TagConfiguration>
    ) {
        const toDispose = new DisposableCollection(
            this.onDidChangeEmitter,
            fallback,
            settings.onDidChangeGroups(['tags'], () => this.markStale()),
            fallback.onDidChange(() => !this.hasBuiltInTags && this.markStale()),
            model.onDidChangeContent(() => this.markStale()),
            model.onDidChangeLanguage(() => this.markStale()),
            model.onWillDispose(() => toDispose.dispose())
        );
    }

    /** The tags of the text as it is now, or of a later version. */
    outline(): Promise<DocumentOutline> {
        // Waiting for the previous request keeps only one on its way, however fast the user types.
        this.latest = Promise.resolve(this.latest).then(previous => (previous && !this.isStale ? previous : this.fetch()));
        return this.latest;
    }

    /** Forgets the outline, so that it is worked out afresh. */
    invalidate(): void {
        this.fallback.invalidate();
        this.markStale();
    }

    protected get hasBuiltInTags(): boolean {
        return languageById(this.model.getLanguageId()) !== undefined;
    }

    protected markStale(): void {
        this.isStale = true;
        this.onDidChangeEmitter.fire();
    }

    protected async fetch(): Promise<DocumentOutline> {
        const { model } = this;
        this.isStale = false;
        try {
            const limit = this.settings.get('ecb.tags.maxLines', model.getLanguageId());
            if (limit && model.getLineCount() > limit) {
                throw new Error(`longer than the limit of ${limit.toLocaleString('en')} in the setting ecb.tags.maxLines`);
            }
            checkSourceSize(model.getValueLength());
            return (await (this.hasBuiltInTags
                ? this.engine.ask('outline', [pathOfModel(model)])
                : this.fallback.outline())) as DocumentOutline;
        } catch (error) {
            this.isStale = true;
            return { status: 'failed', reason: errorText(error) };
        }
    }
}
