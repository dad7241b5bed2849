import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { statOfFile } from './file-stamp';

/**
 * Notes the state of the database's files at the end of an update. SQLite has no checksums, and would not notice that another
 * program has changed a name or a number. After a kill there is no note, and SQLite's log keeps the index sound.
 */
export function seal(database: string): void {
    writeFileSync(`${database}.seal`, stateOf(database));
}

/** Says whether anything has touched the database since it was sealed. */
export function unseal(database: string): { wasTouched: boolean } {
    const file = `${database}.seal`;
    const sealed = statOfFile(file) ? readFileSync(file, 'utf8') : '';
    rmSync(file, { force: true });
    return { wasTouched: sealed !== '' && sealed !== stateOf(database) };
}

function stateOf(database: string): string {
    const [main, log] = [database, `${database}-wal`].map(statOfFile);
    return `${main?.size} ${main?.mtimeMs} ${log?.size ?? 0}`;
}
