import { access, constants, realpath } from 'node:fs/promises';
import * as path from 'node:path';

/** The programs of these names on a search path, except those that a tree being read could have put there. */
export async function programsOnPath(names: string[], searchPath: string, trees: string[]): Promise<string[]> {
    // `npx` and `npm run` put the `node_modules/.bin` of the current folder, and of those above it, on the path.
    const folders = searchPath
        .split(path.delimiter)
        .filter(folder => path.isAbsolute(folder) && !folder.endsWith(path.join('node_modules', '.bin')));
    const files = folders.flatMap(folder =>
        names.map(name => path.join(folder, process.platform === 'win32' ? `${name}.exe` : name))
    );
    const realTrees = await Promise.all(trees.map(tree => realpath(tree).catch(() => tree)));
    const usable = await Promise.all(files.map(file => isUsable(file, realTrees).catch(() => false)));
    return files.filter((_, index) => usable[index]);
}

async function isUsable(file: string, trees: string[]): Promise<boolean> {
    await access(file, constants.X_OK);
    // A link may lead into a tree, or lie in one.
    const places = await Promise.all([realpath(file), realpath(path.dirname(file))]);
    return !places.some(place => trees.some(tree => (place + path.sep).startsWith(path.join(tree, path.sep))));
}
