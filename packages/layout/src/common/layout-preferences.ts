import { choice, flag, quantity, strings } from '@ecb/core/lib/common/preference-schemas';
import { PreferenceSchema, PreferenceScope } from '@theia/core';
import { IJSONSchema } from '@theia/core/lib/common/json-schema';
import { OtherWindowBehavior } from './edit-area/other-window';
import { FixSize } from './geometry/arrangement';
import { AUTOMATIC, WIDE_PAGE } from './model/chosen-layout';
import { SIDES } from './model/layout';
import { LAYOUT_FORMAT, MAX_DEPTH } from './model/layout-json';
import { captionOf, TITLED_LAYOUTS } from './model/layout-titles';

export const LAYOUT_NAME = 'ecb.layout.name';
export const CUSTOM_LAYOUTS = 'ecb.layout.custom';
export const STORED_SIZES = 'ecb.layout.windowSizes';

export interface LayoutConfiguration {
    'ecb.layout.windowSizes': Record<string, unknown>;
    'ecb.layout.toggleSequence': string[];
    'ecb.layout.windowsWidth': number;
    'ecb.layout.windowsHeight': number;
    'ecb.layout.fixSize': FixSize;
    'ecb.layout.fixSizeByLayout': Record<string, FixSize | undefined>;
    'ecb.layout.hideForLanguages': string[];
    'ecb.layout.showForLanguages': string[];
    'ecb.layout.atStart': 'asLeft' | 'active' | 'inactive';
    'ecb.layout.windowTitles': Record<string, string | undefined>;
    'ecb.layout.windowNumbers': boolean;
    'ecb.layout.redrawGoesToEditor': boolean;
    'ecb.layout.maximizeOnFocus': boolean;
    'ecb.layout.afterMaximizedSelection': 'restore' | 'next' | 'stay';
    'ecb.editArea.splitAtStart': 'none' | 'sideBySide' | 'stacked';
    'ecb.editArea.otherWindow': OtherWindowBehavior;
    'ecb.editArea.scrollCompileWindow': boolean;
    'ecb.keys.prefix': 'ctrl+;' | 'ctrl+c .';
}

/**
 * The schema of a pane. It is spelled out for each level, because Theia merges all schemas into one, where a `$ref` would break.
 */
function paneSchema(depth: number): IJSONSchema {
    return {
        type: 'object',
        additionalProperties: false,
        oneOf: [{ required: ['window'] }, { required: ['split', 'panes'] }],
        properties: {
            window: {
                type: 'string',
                description: 'The id of a window, such as ecb-methods, or of a view, such as outline-view.'
            },
            split: {
                type: 'string',
                enum: ['column', 'row'],
                description: 'A column stacks its panes, and a row sets them side by side.'
            },
            size: {
                type: 'number',
                exclusiveMinimum: 0,
                description: depth === 1 ? 'A share of the page if below 1, and otherwise pixels.' : 'Its weight in the split.'
            },
            ...(depth < MAX_DEPTH && { panes: { type: 'array', minItems: 1, items: paneSchema(depth + 1) } })
        }
    };
}

const FIX_SIZE = choice('What the windows keep when the page is resized.', {
    none: 'The windows grow and shrink with the page.',
    auto: 'The height of windows at the top, and otherwise their width.',
    width: 'Their width.',
    height: 'Their height. The lowest window of a column takes up the difference.',
    both: 'Their width and height.'
});

/** The values that `ecb.layout.name` takes if these layouts exist. `windowsIn` names a layout's windows. */
export function layoutChoices(names: readonly string[], windowsIn?: (name: string) => string): IJSONSchema {
    const automatic = `Reading on a page that is at least ${WIDE_PAGE} pixels wide, and otherwise Classic.`;
    const all = [...new Set([AUTOMATIC, ...names])];
    return {
        enum: all,
        enumItemLabels: all.map(name => (names.includes(name) ? captionOf(name) : `Suited to the page (${name})`)),
        enumDescriptions: all.map(name => (names.includes(name) ? (windowsIn?.(name) ?? '') : automatic))
    };
}

export const LAYOUT_PREFERENCES: PreferenceSchema = {
    scope: PreferenceScope.Workspace,
    properties: {
        [LAYOUT_NAME]: {
            type: 'string',
            ...layoutChoices(TITLED_LAYOUTS),
            default: AUTOMATIC,
            description:
                'Which windows stand around the editor, such as the files, the outline of the current file, and the definition and callers of the name at the cursor. "Change Layout" in the ECB menu previews each layout.'
        },
        [CUSTOM_LAYOUTS]: {
            type: 'object',
            default: {},
            description: 'Your own layouts, by name. "ECB: Create Layout" writes them for you.',
            additionalProperties: {
                type: 'object',
                additionalProperties: false,
                anyOf: SIDES.map(side => ({ required: [side] })),
                properties: {
                    version: { type: 'integer', enum: [LAYOUT_FORMAT] },
                    ...Object.fromEntries(SIDES.map(side => [side, paneSchema(1)]))
                }
            }
        },
        [STORED_SIZES]: {
            type: 'object',
            default: {},
            description: 'The sizes that "ECB: Store Window Sizes" has stored, by layout.',
            additionalProperties: {
                type: 'object',
                additionalProperties: { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 }
            }
        },
        'ecb.layout.toggleSequence': strings(['left9', 'left14'], 'The layouts that "ECB: Toggle Layout" steps through.'),
        'ecb.layout.windowsWidth': quantity(
            0,
            [0],
            'The width of the windows at the left or right: a share of the page if below 1, otherwise pixels. 0 suits it to the page.'
        ),
        'ecb.layout.windowsHeight': quantity(
            0,
            [0],
            'The height of the windows at the top: a share of the page if below 1, otherwise pixels. 0 suits it to the page.'
        ),
        'ecb.layout.fixSize': FIX_SIZE,
        'ecb.layout.fixSizeByLayout': {
            type: 'object',
            default: {},
            additionalProperties: { type: 'string', enum: FIX_SIZE.enum },
            markdownDescription: 'Overrides `#ecb.layout.fixSize#` for single layouts, as in `{ "top1": "height" }`.'
        },
        'ecb.layout.hideForLanguages': strings(
            [],
            'Going to a file in one of these languages, such as `markdown`, hides the windows. `*` stands for all that are not listed.'
        ),
        'ecb.layout.showForLanguages': strings(
            [],
            'Going to a file in one of these languages shows the windows. `*` stands for all that are not listed.'
        ),
        'ecb.layout.atStart': choice('Whether ECB is active when the page opens.', {
            asLeft: 'As you left it in that folder, and active in a new one.',
            active: 'Always.',
            inactive: 'Never. The page is a plain workbench until "ECB: Activate".'
        }),
        'ecb.layout.windowTitles': {
            type: 'object',
            additionalProperties: { type: 'string' },
            default: {},
            markdownDescription: 'Other titles for the headers of windows, by id, as in `{ "ecb-methods": "Outline" }`.'
        },
        'ecb.layout.windowNumbers': flag(
            false,
            'Number the windows in their headers. "ECB: Go to Window" finds one by its number.'
        ),
        'ecb.layout.redrawGoesToEditor': flag(false, '"ECB: Redraw Layout" also moves the focus to the first edit window.'),
        'ecb.layout.maximizeOnFocus': flag(
            false,
            'Maximize a window while it has the focus, unless it got it from a click on a row.'
        ),
        'ecb.layout.afterMaximizedSelection': choice('What follows when you choose a directory or file in a maximized window.', {
            restore: 'Restore the layout, if it has the window for the next step.',
            next: 'Maximize the next window: Sources after Directories, Methods after Sources or History.',
            stay: 'Leave the window maximized.'
        }),
        'ecb.editArea.splitAtStart': choice('How to split an unsplit edit area at start-up, or as soon as it has a file.', {
            none: 'Leave it as it was.',
            sideBySide: 'Two edit windows, side by side.',
            stacked: 'Two edit windows, one above the other.'
        }),
        'ecb.editArea.otherWindow': choice(
            'The windows that "ECB: Other Window" cycles through, and that "ECB: Scroll Other Window" chooses from.',
            {
                smart: 'Windows of the same kind. From an only edit window, the compile window, and from there back.',
                all: 'All windows.',
                onlyEdit: 'The edit windows.',
                editAndCompile: 'The edit windows and the compile window.'
            }
        ),
        'ecb.editArea.scrollCompileWindow': flag(
            false,
            '"ECB: Scroll Other Window" scrolls the compile window whenever that is shown.'
        ),
        'ecb.keys.prefix': choice(
            "The key that you press first in ECB's shortcuts. For example, Ctrl+; followed by l and c changes the layout. Change it only if you are used to Emacs.",
            {
                'ctrl+;': 'Ctrl+; works everywhere.',
                'ctrl+c .':
                    "Emacs's prefix. Ctrl+C still copies selected text. A terminal keeps its Ctrl+C, and has Ctrl+; as the prefix."
            }
        )
    }
};
