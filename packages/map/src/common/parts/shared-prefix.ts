const LEAST_LENGTH = 4;
const LEAST_SHARE = 0.7;

/** The longest start that most names have, such as `@theia/` or `org.example.`. Without it, all names must still differ. */
export function sharedPrefix(names: readonly string[]): string | undefined {
    const counts = new Map<string, number>();
    for (const name of names) {
        for (const { index } of name.matchAll(/[/._:\\-](?=[\p{L}\p{N}])/gu)) {
            const prefix = name.slice(0, index + 1);
            counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
        }
    }
    return [...counts.keys()]
        .filter(prefix => prefix.length >= LEAST_LENGTH && counts.get(prefix)! >= names.length * LEAST_SHARE)
        .sort((one, other) => other.length - one.length)
        .find(prefix => new Set(names.map(name => withoutPrefix(name, prefix))).size === names.length);
}

export function withoutPrefix(name: string, prefix = ''): string {
    return (name.startsWith(prefix) && name.slice(prefix.length)) || name;
}
