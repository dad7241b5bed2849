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

parentPort?.on('message', async (request: TagRequest) => parentPort?.postMessage(await handle(request)));
