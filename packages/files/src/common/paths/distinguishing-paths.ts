/**
 * For each path whose name is shared by another, the shortest end of its directory that tells them apart. For example,
 * `src/core/a.c` and `src/web/a.c` give `core` and `web`. A path with a unique name gives undefined.
 */
export function distinguishingDirectories(paths: readonly string[]): (string | undefined)[] {
    const split = paths.map(path => path.split('/'));
    return split.map(own => {
        let rivals = split.filter(other => other !== own);
        let length = 0;
        do {
            length++;
            rivals = rivals.filter(other => other.at(-length) === own.at(-length));
        } while (rivals.length > 0 && length < own.length);
        return length > 1 ? own.slice(-length, -1).join('/') || '/' : undefined;
    });
}
