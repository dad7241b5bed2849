export const RenamedSetting = Symbol('RenamedSetting');
/** A name under which a setting may still stand in a file. Bind one to have it migrated. */
export interface RenamedSetting {
    from: string;
    to: string;
    /** If the value has another form now. */
    convert?(value: unknown): unknown;
}

/** The original lists a path with an alias as a pair. */
function toSourcePaths(value: unknown): unknown {
    return Array.isArray(value)
        ? value.map((path: unknown) => (Array.isArray(path) ? { path: path[0] as unknown, alias: path[1] as unknown } : path))
        : value;
}

/** The options of the Emacs Code Browser whose values carry over. */
export const EMACS_OPTIONS: readonly RenamedSetting[] = [
    { from: 'ecb-source-path', to: 'ecb.directories.sourcePaths', convert: toSourcePaths },
    ...Object.entries({
        'ecb-layout-name': 'ecb.layout.name',
        'ecb-toggle-layout-sequence': 'ecb.layout.toggleSequence',
        'ecb-mode-line-display-window-number': 'ecb.layout.windowNumbers',
        'ecb-tip-of-the-day': 'ecb.help.tips',
        'ecb-tree-indent': 'ecb.tree.indent',
        'ecb-tree-make-parent-node-sticky': 'ecb.tree.stickyParent',
        'ecb-tree-navigation-by-arrow': 'ecb.tree.smartArrows',
        'ecb-show-source-file-extension': 'ecb.sources.showExtensions',
        'ecb-sources-sort-ignore-case': 'ecb.sources.sortIgnoresCase',
        'ecb-history-sort-ignore-case': 'ecb.history.sortIgnoresCase',
        'ecb-font-lock-tags': 'ecb.methods.colours',
        'ecb-symboldef-minimum-symbol-length': 'ecb.symboldef.minLength'
    }).map(([from, to]) => ({ from, to }))
];

/** One setting to move. Its names start with a language, as in `[c].`, if it is set for one. */
export interface Migration {
    from: string;
    to: string;
    value: unknown;
    /** The new name is set as well, and keeps its value. */
    isSuperseded: boolean;
}

/** Gives `[c].` and `ecb.tree.indent` for a setting of one language, as Theia names it. */
export function splitLanguage(key: string): [language: string, name: string] {
    const language = /^\[.*?\]\./.exec(key)?.[0] ?? '';
    return [language, key.slice(language.length)];
}

/** A setting that was renamed several times goes straight to its last name. */
export function migrationsOf(values: Record<string, unknown>, renames: readonly RenamedSetting[]): Migration[] {
    const taken = new Set(Object.keys(values));
    return Object.entries(values).flatMap(([from, given]) => {
        const [language, oldName] = splitLanguage(from);
        const left = new Map(renames.map(rename => [rename.from, rename]));
        let [name, value] = [oldName, given];
        for (let rename = left.get(name); rename; rename = left.get(name)) {
            left.delete(name);
            [name, value] = [rename.to, rename.convert ? rename.convert(value) : value];
        }
        const to = language + name;
        const isSuperseded = taken.has(to);
        taken.add(to);
        return name === oldName ? [] : { from, to, value, isSuperseded };
    });
}
