import * as path from 'node:path';
import { isTestPath } from '../overview/files/path-roles';
import { Catalog } from '../resolve/catalog';
import { pathInTree } from '../store/index-location';

/** Whether a file holds tests, as its path within its tree says. */
export function holdsTests({ trees }: Catalog, file: string): boolean {
    return isTestPath(pathInTree(trees.find(({ source }) => file.startsWith(source))?.source ?? path.dirname(file), file));
}
