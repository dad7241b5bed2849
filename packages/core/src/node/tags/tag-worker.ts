import { parentPort } from 'node:worker_threads';
import { TagResult } from '../../common/tag-protocol';
import { OpenDocuments } from './open-documents';
import { TagRequest } from './tag-worker-protocol';

const documents = new OpenDocuments();

function handle(request: TagRequest): Promise<TagResult | void> {
    switch (request.type) {
        case 'open':
            return documents.open(request.id, request.source);
        case 'edit':
            return documents.edit(request.id, request.edits);
        case 'close':
            return documents.close(request.id);
    }
}

// A rejection ends the worker, and the client reports its cause.
parentPort?.on('message', (request: TagRequest) => void handle(request).then(result => parentPort?.postMessage(result)));
