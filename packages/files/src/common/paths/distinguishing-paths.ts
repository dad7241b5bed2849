/** For each path whose name another shares, as little of the end of its directory as tells it from those. */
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
