import { fileErrorCause, hasBytes } from '@ecb/core/lib/browser';
import { resourceOf } from '@ecb/core/lib/internals/editor-document';
import { utf8OrUndefined } from '@ecb/tags/lib/detection/encoding-detection';
import { checkSourceSize, MAX_SOURCE_SIZE } from '@ecb/tags/lib/model/limits';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { Disposable, DisposableCollection, Event, Resource, URI } from '@theia/core';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { UTF8, UTF8_with_bom } from '@theia/core/lib/common/encodings';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { DiffSide } from '../../common/diff/diff-notes';
import { StoredText } from '../../common/diff/stored-text';

export interface SideServices {
    files: FileService;
    encodings: EncodingService;
    onDidReconnect: Event<unknown>;
}

interface Reading {
    stored: DiffSide['stored'];
    /** The version number at which the editor's text was seen to equal the stored text, if it ever was. */
    version?: number;
}

/** Holds the bytes behind one side of a diff. It reads them when they are first needed, and again after they have changed. */
export class SideReader implements Disposable {
    protected readonly uri: URI;
    protected readonly resource: Resource;
    protected readonly toDispose: DisposableCollection;
    protected reading: Promise<Reading> | undefined;

    constructor(
        protected readonly document: MonacoEditorModel,
        protected readonly services: SideServices,
        onDidChange: () => void
    ) {
        this.uri = new URI(document.uri);
        this.resource = resourceOf(document);
        const forget = (): void => {
            this.reading = undefined;
            onDidChange();
        };
        this.toDispose = new DisposableCollection(
            (this.resource.onDidChangeContents ?? Event.None)(forget),
            services.files.onDidFilesChange(event => event.contains(this.uri) && forget()),
            services.onDidReconnect(forget),
            document.onDidSaveModel(forget),
            document.onDidChangeEncoding(forget),
            document.onDirtyChanged(() => document.dirty || forget()),
            document.onDidChangeContent(() => (document.dirty ? onDidChange() : forget()))
        );
    }

    /** Reads the bytes. It returns a function, so that the caller can take both sides and their diff at the same moment. */
    async read(): Promise<() => DiffSide> {
        const { stored, version } = await (this.reading ??= this.readStored().catch((error: unknown): Reading => ({
            stored: { problem: fileErrorCause(error) }
        })));
        const model = this.document.textEditorModel;
        return () => ({
            lines: model.getLinesContent(),
            lineEnd: model.getEOL() === '\n' ? 'LF' : 'CRLF',
            stored,
            isEdited: this.document.dirty || version !== model.getAlternativeVersionId()
        });
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    protected async readStored(): Promise<Reading> {
        const { document } = this;
        checkSourceSize(document.textEditorModel.getValueLength());
        const [stored, text] = await this.readContent();
        const isShown = (): boolean =>
            normalizeLineEnds(text) === document.textEditorModel.getValue(monaco.editor.EndOfLinePreference.LF, true);
        if (!document.dirty && !isShown()) {
            // Theia overlooks a file that is replaced by an older one, as `mv` and `cp -p` do.
            await document.sync();
            if (!document.dirty && !isShown()) {
                throw new Error('the file has changed since it was read');
            }
        }
        return { stored, version: document.dirty ? undefined : document.textEditorModel.getAlternativeVersionId() };
    }

    protected async readContent(): Promise<[StoredText, string]> {
        const { resource, services, uri } = this;
        if (!hasBytes(resource) && !services.files.hasProvider(uri.scheme)) {
            const text = await resource.readContents();
            return [StoredText.ofMemory(text), text];
        }
        const bytes = hasBytes(resource)
            ? await resource.readBytes()
            : (await services.files.readFile(uri, { limits: { size: MAX_SOURCE_SIZE } })).value.buffer;
        const encoding = (this.document.getEncoding() ?? UTF8).replace(UTF8_with_bom, UTF8);
        // The browser decodes valid UTF-8 many times as fast as Theia does.
        const text = encoding === UTF8 ? utf8OrUndefined(bytes) : undefined;
        return [new StoredText(bytes, encoding), text ?? services.encodings.decode(BinaryBuffer.wrap(bytes), encoding)];
    }
}
