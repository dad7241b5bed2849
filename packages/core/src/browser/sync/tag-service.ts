import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { TagServer } from '../../common/tag-protocol';
import { TaggedDocument } from './tagged-document';

@injectable()
export class TagService {
    @inject(TagServer) protected readonly server!: TagServer;

    protected readonly documents = new WeakMap<monaco.editor.ITextModel, TaggedDocument>();

    documentFor(model: monaco.editor.ITextModel): TaggedDocument {
        let document = this.documents.get(model);
        if (!document) {
            document = new TaggedDocument(model, this.server);
            this.documents.set(model, document);
        }
        return document;
    }
}
