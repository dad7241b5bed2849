import { injectable } from '@theia/core/shared/inversify';
import * as path from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { FromListing } from './listing-worker';
import type { NamesRequest } from './tree-names';

/** Walks trees in a thread, so that neither a large nor a slow one holds up the backend. The first listing starts the thread. */
@injectable()
export class ListingThread {
    protected worker: Worker | undefined;

    /** Passes each portion of `treeNames` to `take`, until that gives false. It gives the last value of `treeNames`. */
    list(request: NamesRequest, take: (names: string[]) => boolean): Promise<string | undefined> {
        const { port1: near, port2: far } = new MessageChannel();
        this.start().postMessage({ request, port: far }, [far]);
        return new Promise<string | undefined>((resolve, reject) => {
            const fail = (cause: string): void => reject(new Error(`${request.folder}: ${cause}`));
            near.on('close', () => fail('the thread that lists files has ended'));
            near.on('message', (message: FromListing) => {
                if ('failure' in message) {
                    fail(message.failure);
                } else if (message.done) {
                    resolve(message.value);
                } else {
                    // The thread finds the next portion while this one is taken.
                    near.postMessage('next');
                    if (!take(message.value)) {
                        resolve(undefined);
                    }
                }
            });
            near.postMessage('next');
        }).finally(() => near.close());
    }

    protected start(): Worker {
        if (!this.worker) {
            this.worker = new Worker(path.join(__dirname, 'listing-worker.js'))
                .on('error', error => console.error('The thread that lists files has failed.', error))
                .on('exit', () => (this.worker = undefined));
            this.worker.unref();
        }
        return this.worker;
    }
}
