import { choice, flag, preferenceGroup, quantity, strings } from '@ecb/core/lib/common/preference-schemas';

export interface CompileConfiguration {
    'ecb.compile.show': 'onDemand' | 'always';
    'ecb.compile.width': 'editArea' | 'frame';
    'ecb.compile.height': number;
    'ecb.compile.enlargedHeight': number;
    'ecb.compile.enlarge': 'never' | 'onFocus' | 'onOutput' | 'both';
    'ecb.compile.views': string[];
    'ecb.compile.files': string[];
    'ecb.compile.languages': string[];
    'ecb.compile.command': string;
    'ecb.compile.saveFirst': 'ask' | 'always' | 'never';
    'ecb.shell.autoStart': boolean;
    'ecb.shell.followFile': boolean;
    'ecb.shell.followDelay': number;
    'ecb.shell.enlarge': boolean;
}

const COMPILE = preferenceGroup('compile', {
    show: choice('When the compile window, which is the bottom panel, is shown.', {
        onDemand: 'When there is something to show in it.',
        always: 'From the start, and also after its last tab has closed.'
    }),
    width: choice('How wide the compile window is.', {
        editArea: 'Below the editors.',
        frame: 'Below the editors and the windows.'
    }),
    height: quantity(
        0.3,
        [0.05],
        'The height of the compile window, until you drag its border: a share of the page if below 1, otherwise pixels.'
    ),
    enlargedHeight: quantity(
        0.6,
        [0.05],
        'The height of the enlarged compile window: a share of the page if below 1, otherwise pixels.'
    ),
    enlarge: choice('When the compile window grows by itself.', {
        never: 'Only by command.',
        onFocus: 'While it has the focus.',
        onOutput: 'To fit new output, until you return to an editor.',
        both: 'While it has the focus, and to fit new output.'
    }),
    views: strings(
        ['search-view-container'],
        'Views that open in the compile window, by id or by name, such as `Outline`. `*` matches any text.'
    ),
    files: strings([], 'Files that open in the compile window, by name, such as `*.log`.'),
    languages: strings([], 'Languages whose files open in the compile window, such as `diff`.'),
    command: {
        type: 'string',
        default: 'make -k',
        description:
            'The command line that builds your code, which "ECB: Compile" offers to run. Reading code needs no build. A workspace can set it once it is trusted.'
    },
    saveFirst: {
        type: 'string',
        enum: ['ask', 'always', 'never'],
        default: 'ask',
        description: 'Whether to save changed files before compiling.'
    }
});

const SHELL = preferenceGroup('shell', {
    autoStart: flag(false, 'Start the ECB shell with ECB. A workspace can set this once it is trusted.'),
    followFile: {
        ...flag(
            true,
            'The ECB shell changes to the directory of the current file, when it waits at an empty prompt. It can be set for each language.'
        ),
        overridable: true
    },
    followDelay: {
        ...quantity(0, [0, 10_000], 'How long a file must be the current one before the ECB shell follows it, in milliseconds.'),
        type: 'integer'
    },
    enlarge: flag(false, 'Enlarge the compile window when "ECB: Shell" goes there, until you leave it.')
});

export const COMPILE_PREFERENCES = [COMPILE, SHELL];
