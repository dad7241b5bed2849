import { PreferenceSchema, PreferenceScope } from '@theia/core/lib/common/preferences';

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

export const COMPILE_PREFERENCES: PreferenceSchema = {
    scope: PreferenceScope.Workspace,
    properties: {
        'ecb.compile.show': {
            type: 'string',
            enum: ['onDemand', 'always'],
            enumDescriptions: [
                'When there is something to show in it.',
                'From the start, and also after its last tab has closed.'
            ],
            default: 'onDemand',
            description: 'When the compile window, which is the bottom panel, is shown.'
        },
        'ecb.compile.width': {
            type: 'string',
            enum: ['editArea', 'frame'],
            enumDescriptions: ['Below the editors.', 'Below the editors and the windows.'],
            default: 'editArea',
            description: 'How wide the compile window is.'
        },
        'ecb.compile.height': {
            type: 'number',
            minimum: 0.05,
            default: 0.3,
            description:
                'The height of the compile window, until you drag its border: a share of the page if below 1, otherwise pixels.'
        },
        'ecb.compile.enlargedHeight': {
            type: 'number',
            minimum: 0.05,
            default: 0.6,
            description: 'The height of the enlarged compile window: a share of the page if below 1, otherwise pixels.'
        },
        'ecb.compile.enlarge': {
            type: 'string',
            enum: ['never', 'onFocus', 'onOutput', 'both'],
            enumDescriptions: [
                'Only by command.',
                'While it has the focus.',
                'To fit new output, until you return to an editor.',
                'While it has the focus, and to fit new output.'
            ],
            default: 'never',
            description: 'When the compile window grows by itself.'
        },
        'ecb.compile.views': {
            type: 'array',
            items: { type: 'string' },
            default: ['search-view-container'],
            markdownDescription:
                'Views that open in the compile window, by id or by name, such as `Outline`. `*` matches any text.'
        },
        'ecb.compile.files': {
            type: 'array',
            items: { type: 'string' },
            default: [],
            markdownDescription: 'Files that open in the compile window, by name, such as `*.log`.'
        },
        'ecb.compile.languages': {
            type: 'array',
            items: { type: 'string' },
            default: [],
            markdownDescription: 'Languages whose files open in the compile window, such as `diff`.'
        },
        'ecb.compile.command': {
            type: 'string',
            default: 'make -k',
            description: 'The command that "ECB: Compile" offers at first. A workspace can set it once it is trusted.'
        },
        'ecb.compile.saveFirst': {
            type: 'string',
            enum: ['ask', 'always', 'never'],
            default: 'ask',
            description: 'Whether to save changed files before compiling.'
        },
        'ecb.shell.autoStart': {
            type: 'boolean',
            default: false,
            description: 'Start the ECB shell with ECB. A workspace can set this once it is trusted.'
        },
        'ecb.shell.followFile': {
            type: 'boolean',
            default: true,
            overridable: true,
            description:
                'The ECB shell changes to the directory of the current file, when it waits at an empty prompt. It can be set for each language.'
        },
        'ecb.shell.followDelay': {
            type: 'integer',
            minimum: 0,
            maximum: 10_000,
            default: 0,
            description: 'How long a file must be the current one before the ECB shell follows it, in milliseconds.'
        },
        'ecb.shell.enlarge': {
            type: 'boolean',
            default: false,
            description: 'Enlarge the compile window when "ECB: Shell" goes there, until you leave it.'
        }
    }
};
