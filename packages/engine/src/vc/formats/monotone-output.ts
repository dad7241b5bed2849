import { LogEntry, LoggedFile, VcState } from '../model';

const CHANGES: Record<string, LoggedFile['change']> = { added: 'added', dropped: 'removed', patched: 'edited' };

type Stanza = Record<string, string[] | undefined>;

/**
 * Parses Monotone's format `basic_io`, whose keys have quoted or hexadecimal values. In an inventory, each stanza starts with
 * `path`.
 */
function stanzasOf(text: string): Stanza[] {
    const stanzas: Stanza[] = [];
    let values: string[] = [];
    for (const [, quoted, hex, key] of text.matchAll(/"((?:[^"\\]|\\[^])*)"|\[([0-9a-f]*)\]|(\w+)/g)) {
        if (key === undefined) {
            values.push(hex ?? quoted.replace(/\\([^])/g, '$1'));
        } else {
            if (key === 'path' || stanzas.length === 0) {
                stanzas.push({});
            }
            stanzas.at(-1)![key] = values = [];
        }
    }
    return stanzas;
}

function stateOf({ status = [], changes = [] }: Stanza): VcState | undefined {
    const is = (...words: string[]): boolean => words.some(word => status.includes(word));
    if (is('invalid')) {
        return 'conflict';
    }
    if (is('missing')) {
        return 'removed';
    }
    if (is('added', 'rename_target')) {
        return is('dropped', 'rename_source') ? 'edited' : 'added';
    }
    if (is('dropped', 'rename_source')) {
        return 'removed';
    }
    return is('ignored') ? 'ignored' : is('unknown') ? 'unknown' : changes.length > 0 ? 'edited' : undefined;
}

/** Parses the output of `mtn automate inventory`. */
export function parseInventory(output: string): Map<string, VcState> {
    const states = new Map<string, VcState>();
    for (const stanza of stanzasOf(output)) {
        const [path, state] = [stanza.path?.[0], stateOf(stanza)];
        const isDirectory =
            [stanza.fs_type, stanza.new_type, stanza.old_type].flat().find(type => type && type !== 'none') === 'directory';
        if (path && state) {
            states.set(isDirectory ? `${path}/` : path, state);
        }
    }
    return states;
}

/** Parses the output of `mtn log --no-graph --no-format-dates`. */
export function parseMonotoneLog(output: string): LogEntry[] {
    return output
        .split(/^-{60,}\n(?=Revision: )/m)
        .slice(1)
        .map(block => {
            const field = (name: string): string | undefined => new RegExp(`^${name}: +(.*)`, 'm').exec(block)?.[1];
            const [head, summary = ''] = block.split(/^Changes(?: against parent \w+)?\n/m);
            const renamed = [...summary.matchAll(/^ {2}renamed +(.*)\n +to +(.*)/gm)].map(([, oldPath, path]): LoggedFile => ({
                path,
                oldPath,
                change: 'edited'
            }));
            const others = [...summary.matchAll(/^ {2}(added|dropped|patched) +(.+)/gm)]
                .map(([, word, path]): LoggedFile => ({ path, change: CHANGES[word] }))
                .filter(({ path }) => !renamed.some(file => file.path === path));
            const revision = field('Revision')!;
            return {
                revision,
                label: revision.slice(0, 8),
                parent: field('Parent'),
                author: field('Author') ?? '',
                date: `${field('Date')}Z`,
                message: head.split(/^Changelog: *\n/m)[1]?.trim() ?? '',
                files: [...renamed, ...others]
            };
        });
}
