import { TreeWalk, WalkedDirectory } from '@ecb/index/lib/listing/tree-walk';
import { parse } from '@theia/core/lib/common/glob';

const NAMES_AT_ONCE = 1000;

export interface NamesRequest {
    folder: string;
    /** The files of the tree, the files with the ignored ones, or the ignored files and directories alone. */
    wanted: 'tree' | 'all' | 'ignored';
    /** Globs as in `files.exclude`. One without a slash matches a name at any depth. */
    includes?: string[];
    excludes?: string[];
}

/** Paths that start below the folder, in portions. The last value names the ignore rules, if they have left nothing. */
export async function* treeNames({
    folder,
    wanted,
    includes = [],
    excludes = []
}: NamesRequest): AsyncGenerator<string[], string | undefined> {
    const [isIncluded, isExcluded] = [includes, excludes].map(globTest);
    const walk = new TreeWalk(folder, { listsIgnored: wanted === 'all', skipsDirectory: isExcluded });
    const namesIn = ({ files, leftOut, ignored }: WalkedDirectory): string[] => {
        // A plugin that asks for `*.o` gets the ignored ones too, as it does from Theia.
        return wanted === 'ignored' ? ignored : isIncluded ? [...files, ...leftOut] : files;
    };
    let portion: string[] = [];
    for await (const directory of walk.directories()) {
        for (const name of namesIn(directory)) {
            const file = directory.path + name;
            if ((isIncluded?.(file) ?? true) && !isExcluded?.(file) && portion.push(file) === NAMES_AT_ONCE) {
                yield portion;
                portion = [];
            }
        }
    }
    yield portion;
    return walk.whyEmpty;
}

function globTest(globs: readonly string[]): ((path: string) => boolean) | undefined {
    const entries = globs
        .filter(Boolean)
        .map(glob => glob.replace(/\/$/, ''))
        .map((glob): [string, true] => [glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`, true]);
    const matches = parse(Object.fromEntries(entries));
    return entries.length > 0 ? path => Boolean(matches(path)) : undefined;
}
