export const RenamedSetting = Symbol('RenamedSetting');
/** An old name under which a setting may still stand in a settings file. Bind one to have that setting migrated. */
export interface RenamedSetting {
    from: string;
    to: string;
    /** Converts the old value, if the new setting takes a value of another form. */
    convert?(value: unknown): unknown;
}

/** The Emacs Code Browser writes a source path that has an alias as a pair, and ECB writes it as an object. */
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

/** One setting to move. If it is set for one language, both names start with that language, as in `[c].ecb.tree.indent`. */
export interface Migration {
    from: string;
    to: string;
    value: unknown;
    /** True if the new name is set as well. It then keeps its own value, and the old setting is only removed. */
    isSuperseded: boolean;
}

/** Splits `[c].ecb.tree.indent` into `[c].` and `ecb.tree.indent`. The language is empty for a setting that applies to all. */
export function splitLanguage(key: string): [language: string, name: string] {
    const language = /^\[.*?\]\./.exec(key)?.[0] ?? '';
    return [language, key.slice(language.length)];
}

/** Lists the migrations that the values need. A setting that was renamed several times goes straight to its latest name. */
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
