import { TreeWalk, WalkedDirectory } from '@ecb/index/lib/listing/tree-walk';
import type { Call } from '@ecb/workers';
import { parse } from '@theia/core/lib/common/glob';

const NAMES_AT_ONCE = 1000;

export interface NamesRequest {
    folder: string;
    /**
     * `tree` asks for the files that are not ignored, `all` for all files, and `ignored` for the ignored files and directories
     * alone.
     */
    wanted: 'tree' | 'all' | 'ignored';
    /** Globs as in `files.exclude`. One without a slash matches a name at any depth. */
    includes?: string[];
    excludes?: string[];
}

/**
 * Sends the paths below the folder, in portions. If ignore rules have left no file, the result is a line that names those rules.
 */
export async function treeNames(request: NamesRequest, { signal, send }: Call<string[]>): Promise<string | undefined> {
    const { folder, wanted, includes = [], excludes = [] } = request;
    const [isIncluded, isExcluded] = [includes, excludes].map(globTest);
    const walk = new TreeWalk(folder, { listsIgnored: wanted === 'all', skipsDirectory: isExcluded });
    const namesIn = ({ files, leftOut, ignored }: WalkedDirectory): string[] => {
        // A plugin that asks for `*.o` gets the ignored ones too, as it does from Theia.
        return wanted === 'ignored' ? ignored : isIncluded ? [...files, ...leftOut] : files;
    };
    const portion: string[] = [];
    for await (const directory of walk.directories()) {
        signal.throwIfAborted();
        for (const name of namesIn(directory)) {
            const file = directory.path + name;
            if ((isIncluded?.(file) ?? true) && !isExcluded?.(file) && portion.push(file) === NAMES_AT_ONCE) {
                send(portion.splice(0));
            }
        }
    }
    send(portion);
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
