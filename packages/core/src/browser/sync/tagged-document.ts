import { languageById } from '@ecb/tags/lib/languages';
import { checkSourceSize } from '@ecb/tags/lib/model/limits';
import { TextEdit } from '@ecb/tags/lib/model/text-edit';
import { Disposable, DisposableCollection, Emitter, Event, URI } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { TagConfiguration } from '../../common/tag-preferences';
import { digestOf, TagResult, TagServer } from '../../common/tag-protocol';
import { FallbackDocument, NoFallback } from '../fallbacks/fallback-document';
import { Settings } from '../shell/settings';

const LONG_TEXT = 50_000;

export type DocumentOutline = TagResult | NoFallback;

/** Keeps the server's copy of one editor's text current. It sends the text once and then edits, and only when asked for tags. */
export class TaggedDocument {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly toDispose = new DisposableCollection(this.onDidChangeEmitter);
    /** Undefined while the server needs the whole text. */
    protected unsentEdits: TextEdit[] | undefined;
    protected latest: Promise<DocumentOutline> | undefined;

    constructor(
        protected readonly model: monaco.editor.ITextModel,
        protected readonly server: TagServer,
        protected readonly fallback: FallbackDocument,
        protected readonly settings?: Settings<TagConfiguration>
    ) {
        this.toDispose.push(settings?.onDidChangeGroups(['tags'], () => this.recordChange()) ?? Disposable.NULL);
        this.toDispose.push(fallback);
        this.toDispose.push(fallback.onDidChange(() => !this.hasBuiltInTags && this.recordChange()));
        this.toDispose.push(model.onDidChangeContent(event => this.recordChange(event)));
        this.toDispose.push(model.onDidChangeLanguage(() => this.recordChange()));
        this.toDispose.push(model.onWillDispose(() => this.dispose()));
    }

    /** The tags of the text as it is now, or of a later version. */
    outline(): Promise<DocumentOutline> {
        // Waiting for the request before keeps one in flight, however fast the user types.
        this.latest = Promise.resolve(this.latest).then(previous =>
            previous && this.unsentEdits?.length === 0 ? previous : this.fetch()
        );
        return this.latest;
    }

    /** Forgets all that is known of the text, so that it is read afresh. */
    invalidate(): void {
        this.fallback.invalidate();
        this.recordChange();
    }

    protected get hasBuiltInTags(): boolean {
        return languageById(this.model.getLanguageId()) !== undefined;
    }

    protected recordChange(event?: monaco.editor.IModelContentChangedEvent): void {
        if (!event || event.isFlush || event.isEolChange) {
            this.unsentEdits = undefined;
        } else {
            event.changes.forEach(change => this.unsentEdits?.push(toTextEdit(change)));
        }
        this.onDidChangeEmitter.fire();
    }

    protected async fetch(): Promise<DocumentOutline> {
        const edits = this.unsentEdits;
        this.unsentEdits = [];
        try {
            this.checkLength();
            if (!this.hasBuiltInTags) {
                return await this.fallback.outline();
            }
            return (edits && (await this.server.edit(this.model.id, edits))) ?? (await this.open());
        } catch (error) {
            this.unsentEdits = undefined;
            return { status: 'failed', reason: error instanceof Error ? error.message : String(error) };
        }
    }

    protected checkLength(): void {
        const limit = this.settings?.get('ecb.tags.maxLines', this.model.getLanguageId());
        if (limit && this.model.getLineCount() > limit) {
            throw new Error(`longer than the limit of ${limit.toLocaleString('en')} in the setting ecb.tags.maxLines`);
        }
    }

    protected async open(): Promise<DocumentOutline> {
        const fileName = new URI(this.model.uri.toString()).path.base;
        const languageId = this.model.getLanguageId();
        checkSourceSize(this.model.getValueLength());
        const saved = await this.openSaved(languageId);
        if (saved) {
            return saved;
        }
        this.unsentEdits = [];
        return this.server.open(this.model.id, { fileName, languageId, text: this.model.getValue() });
    }

    /** The browser sends a long message piece by piece, between the tasks of an editor that is busy opening. */
    protected async openSaved(languageId: string): Promise<TagResult | undefined> {
        const { model } = this;
        if (model.uri.scheme !== 'file' || model.getVersionId() > 1 || model.getValueLength() < LONG_TEXT) {
            return undefined;
        }
        const digest = digestOf(model.getValue(monaco.editor.EndOfLinePreference.LF));
        return this.server.openSaved(model.id, { uri: model.uri.toString(), languageId, digest });
    }

    protected dispose(): void {
        this.toDispose.dispose();
        // If the connection is gone, the server has dropped the document already.
        this.server.close(this.model.id).catch(() => undefined);
    }
}

function toTextEdit({ range, text }: monaco.editor.IModelContentChange): TextEdit {
    return {
        range: {
            start: { line: range.startLineNumber - 1, character: range.startColumn - 1 },
            end: { line: range.endLineNumber - 1, character: range.endColumn - 1 }
        },
        text
    };
}
