import { SourceText, Tag } from '@ecb/tags';
import { parentPort } from 'node:worker_threads';
import { EditorText, TagResult } from '../../common/tag-protocol';
import { ctagsTags } from '../fallbacks/ctags-tags';
import { patternTags } from '../fallbacks/pattern-tags';
import { OpenDocuments } from './open-documents';
import { tagResult } from './tag-result';
import { TagRequest } from './tag-worker-protocol';
import { warmUp } from './warm-up';

const documents = new OpenDocuments();

function handle(request: TagRequest): Promise<TagResult | void> {
    switch (request.type) {
        case 'warmUp':
            return warmUp();
        case 'open':
            return documents.open(request.id, request.source);
        case 'openSaved':
            return documents.openSaved(request.id, request.saved);
        case 'edit':
            return documents.edit(request.id, request.edits);
        case 'close':
            return documents.close(request.id);
        case 'ctags':
            return fallback(request.source, text => ctagsTags(request.output, text));
        case 'regexps':
            return fallback(request.source, text => patternTags(request.source.fileName, text, request.patterns));
    }
}

function fallback({ languageId, text }: EditorText, read: (text: SourceText) => Tag[]): Promise<TagResult> {
    return tagResult(() => ({ language: languageId, tags: read(new SourceText(text)) }));
}

// A rejection ends the worker, and the client reports its cause.
parentPort?.on('message', (request: TagRequest) => void handle(request).then(result => parentPort?.postMessage(result)));
