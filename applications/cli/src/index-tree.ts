import { describeError, indexFileOf, updateIndex } from '@ecb/index';
import { statSync } from 'node:fs';
import * as path from 'node:path';
import { reportError, reportNotice } from './errors';
import { printable } from './printable';
import { terminalProgress } from './progress-bar';

export interface IndexOptions {
    rebuild?: boolean;
}

export async function indexTree(folder: string, { rebuild }: IndexOptions): Promise<void> {
    const root = checkedFolder(folder);
    const progress = terminalProgress('Indexing');
    const { sources, read, removed, problems, whyEmpty } = await updateIndex(root, { progress, rebuild });
    progress.done();
    problems.forEach(reportError);
    if (whyEmpty) {
        reportNotice(whyEmpty);
    }
    const count = (number: number): string => number.toLocaleString('en');
    const changes = read + removed === 0 ? 'nothing changed' : `${count(read)} read, ${count(removed)} removed`;
    console.log(`${count(sources)} source ${sources === 1 ? 'file' : 'files'} (${changes}) in ${printable(indexFileOf(root))}`);
}

/** Its absolute path. */
export function checkedFolder(folder: string): string {
    try {
        if (!statSync(folder).isDirectory()) {
            throw new Error('not a directory');
        }
        return path.resolve(folder);
    } catch (error) {
        throw new Error(`${folder}: ${describeError(error)}`, { cause: error });
    }
}
