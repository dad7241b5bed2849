import { truncateSync } from 'node:fs';
import * as path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Database, isBusy, isDamage, openDatabase } from './database';

const RETRY_MS = 50;

/**
 * Lets one process at a time update an index, so that a second one finds the work done. It locks an empty database, because the
 * system releases such a lock when its process is killed.
 */
export async function withWriterLock<T>(indexFile: string, onWait: () => void, work: () => Promise<T>): Promise<T> {
    const file = path.join(path.dirname(indexFile), 'writer.lock');
    const lock = openDatabase(file, { timeout: 0 });
    try {
        while (!tryToTake(lock, file)) {
            onWait();
            await setTimeout(RETRY_MS);
        }
        return await work();
    } finally {
        lock.close();
    }
}

function tryToTake(lock: Database, file: string): boolean {
    try {
        lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
        return true;
    } catch (error) {
        if (isDamage(error)) {
            truncateSync(file);
        } else if (!isBusy(error)) {
            throw error;
        }
        return false;
    }
}
