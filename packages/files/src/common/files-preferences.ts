import { choice, flag, preferenceGroup, quantity, strings } from '@ecb/core/lib/common/preference-schemas';
import { PreferenceDataProperty, PreferenceSchema } from '@theia/core/lib/common/preferences';
import { NameOrder } from './listings/natural-order';
import { MENU_WINDOWS, MenuEntry } from './menu-entry';
import { Exclusions, ListingRequest } from './scan-protocol';

export type SourcePathSetting = string | { path: string; alias?: string };
export type ExpansionRule = 'best' | 'first' | 'off';
export type CheckScope = 'local' | 'all' | 'off';

export interface FilesConfiguration {
    'ecb.directories.sourcePaths': SourcePathSetting[];
    'ecb.directories.outsideFiles': 'directory' | 'root';
    'ecb.directories.saveOutsidePaths': boolean;
    'ecb.directories.expandToFile': ExpansionRule;
    'ecb.directories.exclude': string[];
    'ecb.directories.showFilesIn': string[];
    'ecb.directories.checkEmpty': CheckScope;
    'ecb.directories.cacheFrom': number;
    'ecb.directories.neverCache': string[];
    'ecb.sources.exclude': string[];
    'ecb.sources.include': string[];
    'ecb.sources.patternsByDirectory': Exclusions['filesByDirectory'];
    'ecb.sources.sortBy': NameOrder['by'];
    'ecb.sources.sortIgnoresCase': boolean;
    'ecb.sources.showExtensions': boolean;
    'ecb.sources.checkReadOnly': CheckScope;
    'ecb.files.ignored': ListingRequest['ignored'];
    'ecb.files.showHidden': boolean;
    'ecb.files.neverCheck': string[];
    'ecb.files.menuEntries': MenuEntry[];
    'ecb.speedbar.mode': 'files' | 'editors';
    'ecb.speedbar.standsInFor': 'none' | 'directories' | 'sources' | 'methods';
    'ecb.remote.keyFiles': string[];
    'ecb.remote.knownHostsFile': string;
    'ecb.remote.timeout': number;
}

const TEXT = { type: 'string' } as const;
const TEXTS = { type: 'array', items: TEXT } as const;

export function globs(description: string, defaults: string[] = []): PreferenceDataProperty {
    const syntax = 'A pattern without a slash is matched against the name, and one with a slash against the end of the path.';
    return { ...TEXTS, default: defaults, description: `${description} ${syntax}` };
}

function backgroundCheck(description: string): PreferenceDataProperty {
    return choice(description, { local: 'Except on remote paths.', all: 'On remote paths too.', off: 'Nowhere.' });
}

const DIRECTORIES = preferenceGroup('directories', {
    sourcePaths: {
        type: 'array',
        items: { anyOf: [TEXT, { type: 'object', required: ['path'], properties: { path: TEXT, alias: TEXT } }] },
        default: [],
        markdownDescription:
            'Further directories to browse and to search for definitions, beside the folder that you have opened. An entry is a path such as `"/usr/include"`, `"ssh://user@host:22/src"` or `{ "path": "~/src/linux", "alias": "Kernel" }`.'
    },
    outsideFiles: choice('What becomes a source path when a file outside all of them is opened.', {
        directory: "The file's directory.",
        root: 'The root of its file system.'
    }),
    saveOutsidePaths: flag(false, "Save such a path in the settings. Otherwise it lasts until the browser's tab is closed."),
    expandToFile: choice('Under which source path the tree expands to the current file.', {
        best: 'The one nearest to the file.',
        first: 'The first that holds the file.',
        off: 'The tree does not expand by itself.'
    }),
    exclude: globs('The directories to hide.', ['.*', 'CVS']),
    showFilesIn: strings(
        ['left7', 'left13', 'left14', 'left15'],
        'The layouts in which Directories lists files too, or `*` for all. It always does in a layout of your own that lacks Sources and Speedbar.'
    ),
    checkEmpty: backgroundCheck('Where to find out in the background which directories have nothing to expand.'),
    cacheFrom: {
        type: 'integer',
        minimum: 0,
        default: 10_000,
        description: 'A directory with so many entries is read again only on request. Zero for none.'
    },
    neverCache: globs('The directories that are kept current, however large.')
});

const SOURCES = preferenceGroup('sources', {
    exclude: globs('The files that the Sources window does not list, such as *.o for compiled files.', [
        '.*',
        '#*',
        '*~',
        '*.{elc,obj,o,class,lib,dll,a,so,cache}'
    ]),
    include: globs('The files to show although they are excluded.', ['.emacs', '.gnus']),
    patternsByDirectory: {
        type: 'array',
        items: { type: 'object', required: ['directory'], properties: { directory: TEXT, exclude: TEXTS, include: TEXTS } },
        default: [],
        markdownDescription:
            'Other patterns for some directories, such as `{ "directory": "docs/**", "exclude": ["*"], "include": ["*.md"] }`. The first entry that matches holds.'
    },
    sortBy: choice('The order of files. Directories go by name, unless there is no order.', {
        name: 'By name, with part2 before part10.',
        extension: 'By extension, and then by name.',
        none: 'As the system lists them.'
    }),
    sortIgnoresCase: flag(true, 'Sort capitals among the small letters, and not first.'),
    showExtensions: flag(true, "Show the extensions of files' names."),
    checkReadOnly: backgroundCheck('Where to find out in the background which files are read-only.')
});

const FILES = preferenceGroup('files', {
    ignored: choice('How to show the files that Git or an ignore file ignores.', {
        dim: 'Dimmed.',
        hide: 'Not at all.',
        show: 'Like any other file.'
    }),
    showHidden: flag(false, 'Show all that patterns and ignore files would hide.'),
    neverCheck: globs('The directories to leave out of the background checks, with all below them.'),
    menuEntries: {
        type: 'array',
        items: {
            type: 'object',
            required: ['label'],
            properties: {
                label: TEXT,
                command: { ...TEXT, description: "A command's id. Without args, it gets the row's URI." },
                program: { ...TEXT, description: "A program, which runs in the row's directory." },
                args: { type: 'array', description: 'A string may hold ${path}, ${name}, ${directory} and ${uri}.' },
                on: { ...TEXT, enum: ['file', 'directory'] },
                windows: { type: 'array', items: { ...TEXT, enum: [...MENU_WINDOWS] } }
            }
        },
        default: [],
        markdownDescription:
            'Entries of your own in the menus of files and directories, such as `{ "label": "Count Lines", "program": "wc", "args": ["-l", "${path}"], "on": "file" }`. A workspace\'s count once it is trusted.'
    }
});

const SPEEDBAR = preferenceGroup('speedbar', {
    mode: choice('What Speedbar lists.', { files: 'Directories, files and tags.', editors: 'The open editors and their tags.' }),
    standsInFor: choice('The window whose place Speedbar takes, in each layout that does not have it already.', {
        none: 'No window.',
        directories: 'Directories.',
        sources: 'Sources.',
        methods: 'Methods.'
    })
});

const REMOTE = preferenceGroup('remote', {
    keyFiles: {
        ...TEXTS,
        default: ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'],
        description: 'The private keys to log in with, after those of the ssh agent.'
    },
    knownHostsFile: { ...TEXT, default: '~/.ssh/known_hosts', description: "The file of the hosts' keys." },
    timeout: quantity(
        5,
        [1, 120],
        'How long a host may take to let you in, in seconds. A connection that is silent for thrice as long is given up.'
    )
});

export const FILES_PREFERENCES: PreferenceSchema[] = [DIRECTORIES, SOURCES, FILES, SPEEDBAR, REMOTE];
