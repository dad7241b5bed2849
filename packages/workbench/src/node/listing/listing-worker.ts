import { describeError } from '@ecb/index/lib/support/describe-error';
import { MessagePort, parentPort } from 'node:worker_threads';
import { NamesRequest, treeNames } from './tree-names';

export type FromListing = IteratorResult<string[], string | undefined> | { failure: string };

// Each listing has a port of its own, and gives one portion for each message on it. Closing the port ends the listing.
parentPort?.on('message', ({ request, port }: { request: NamesRequest; port: MessagePort }) => {
    const names = treeNames(request);
    const send = (message: FromListing): void => port.postMessage(message);
    port.on('message', () => void names.next().then(send, (error: unknown) => send({ failure: describeError(error) })));
});
