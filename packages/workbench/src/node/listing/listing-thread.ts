import { Supervisor, thread } from '@ecb/workers';
import * as path from 'node:path';
import type { treeNames } from './tree-names';

/** Walks trees in a thread, so that neither a large nor a slow one holds up the backend. The first listing starts the thread. */
export const listingThread = new Supervisor<{ treeNames: typeof treeNames }>({
    name: 'the thread that lists files',
    launch: thread(path.join(__dirname, 'listing-worker.js')),
    seconds: 600
});
