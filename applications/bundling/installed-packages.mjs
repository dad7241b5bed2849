import { readFileSync } from 'node:fs';
import path from 'node:path';

/** Of the innermost installed package that holds a file, if one does. */
export function packageFolderOf(file) {
    return /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/.][^\\/]*/.exec(path.resolve(file))?.[0];
}

export function manifestIn(folder) {
    return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
}
