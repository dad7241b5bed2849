import type { SurveyedFile } from '@ecb/index';
import { isAtOrBelow, pathBelow } from '../../model/treemap';

/** An indexed folder. Its path has slashes on every platform. */
export interface MappedTree {
    path: string;
    files: readonly SurveyedFile[];
}

/** A directory or a file, with the size of all that is in it. */
export interface SizeEntry {
    name: string;
    path: string;
    lines: number;
    /** The entries of a directory, with the largest first. */
    children: SizeEntry[];
    file?: SurveyedFile;
    /** The path of the tree that it lies in. The entry above several trees has none. */
    tree?: string;
}

/** The directories and files of some trees. Several trees get one entry above them, whose path is empty. */
export function sizeTreeOf(trees: readonly MappedTree[]): SizeEntry | undefined {
    const filled = trees.filter(({ files }) => files.length > 0);
    // The files of a tree that lies within another would be drawn twice.
    const outer = filled.filter(tree => !filled.some(other => other.path !== tree.path && isAtOrBelow(tree.path, other.path)));
    const tops = outer.map(tree => finished(entriesOf(tree, nameAmong(tree, outer))));
    return tops.length <= 1 ? tops[0] : sized({ name: 'All folders', path: '', lines: 0, children: tops });
}

/** The entries from the top down to a path, or to the nearest directory around it. */
export function entriesTo(top: SizeEntry, path: string): { entries: SizeEntry[]; isFound: boolean } {
    const entries = [top];
    // A path may end in the middle of a joined name, such as `src/main/java`, and then means that entry.
    const isReached = (entry: SizeEntry): boolean => isAtOrBelow(entry.path, path);
    for (let entry: SizeEntry | undefined = top; entry && !isReached(entry);) {
        entry = entry.children.find(child => isAtOrBelow(path, child.path) || isReached(child));
        entries.push(...(entry ? [entry] : []));
    }
    return { entries, isFound: isReached(entries.at(-1)!) };
}

export function forEachFile(entries: readonly SizeEntry[], visit: (entry: SizeEntry, file: SurveyedFile) => void): void {
    for (const entry of entries) {
        if (entry.file) {
            visit(entry, entry.file);
        } else {
            forEachFile(entry.children, visit);
        }
    }
}

export function bySize(left: { lines: number; name: string }, right: { lines: number; name: string }): number {
    return right.lines - left.lines || (left.name < right.name ? -1 : Number(left.name > right.name));
}

/** The last name of a tree's path, with as many of the names before it as are needed to tell it from the other trees. */
function nameAmong(tree: MappedTree, trees: readonly MappedTree[]): string {
    const endOf = ({ path }: MappedTree, count: number): string => path.split('/').slice(-count).join('/');
    let count = 1;
    while (trees.some(other => other.path !== tree.path && endOf(other, count) === endOf(tree, count))) {
        count++;
    }
    return endOf(tree, count) || tree.path;
}

function entriesOf({ path: tree, files }: MappedTree, name: string): SizeEntry {
    const top: SizeEntry = { name, path: tree, lines: 0, children: [], tree };
    const directories = new Map([['', top]]);
    const add = (relative: string, file?: SurveyedFile): SizeEntry => {
        const slash = relative.lastIndexOf('/');
        const above = relative.slice(0, Math.max(0, slash));
        const parent = directories.get(above) ?? directories.set(above, add(above)).get(above)!;
        const path = pathBelow(tree, relative);
        const entry = { name: relative.slice(slash + 1), path, lines: file?.lines ?? 0, children: [], file, tree };
        parent.children.push(entry);
        return entry;
    };
    files.forEach(file => add(file.path, file));
    return top;
}

function finished(entry: SizeEntry): SizeEntry {
    if (entry.file) {
        return entry;
    }
    const children = entry.children.map(finished);
    const [only] = children;
    return children.length === 1 && !only.file
        ? { ...only, name: pathBelow(entry.name, only.name) }
        : sized({ ...entry, children });
}

function sized(directory: SizeEntry): SizeEntry {
    directory.children.sort(bySize);
    directory.lines = directory.children.reduce((sum, { lines }) => sum + lines, 0);
    return directory;
}
