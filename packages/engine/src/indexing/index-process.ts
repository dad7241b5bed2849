import { serve } from '@ecb/workers';
import { constants, setPriority } from 'node:os';
import { indexerMethods } from './indexer';

try {
    // The user's questions are more urgent than the index.
    setPriority(constants.priority.PRIORITY_LOW);
} catch {
    // Indexing works at any priority.
}
serve(indexerMethods);
