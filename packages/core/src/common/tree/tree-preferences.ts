import { PreferenceDataProperty, PreferenceSchema } from '@theia/core/lib/common/preferences';
import { choice, flag, preferenceGroup, quantity } from '../preference-schemas';
import { FindMode } from './name-matching';

/** The settings in which one window may differ from the others. */
export interface WindowLook {
    fontFamily: string;
    fontSize: number;
    longRows: 'truncate' | 'scroll';
    hover: 'always' | 'whenCutOff' | 'never';
    hoverContent: 'details' | 'name';
    header: 'name' | 'path' | 'none';
    afterSelecting: 'leave' | 'stay';
}

export interface TreeOptions extends WindowLook {
    style: 'icons' | 'asciiGuides' | 'ascii';
    indent: number;
    expandSymbol: 'before' | 'after';
    stickyParent: boolean;
    smartArrows: boolean;
    tabKey: 'toggle' | 'moveFocus';
    typeToFind: FindMode | 'off';
    clickOn: 'release' | 'press';
    bucketLabel: string;
}

const MAX_FONT_SIZE = 72;
const INHERIT = 'inherit';

const LOOK: Record<keyof WindowLook, PreferenceDataProperty> = {
    fontFamily: { type: 'string', default: '', description: 'The font of the rows.' },
    fontSize: quantity(0, [0, MAX_FONT_SIZE], 'The size of that font, in pixels.'),
    longRows: choice('What happens to a row that is wider than the window.', {
        truncate: 'It ends in an ellipsis.',
        scroll: 'The window scrolls sideways.'
    }),
    hover: choice('When resting the pointer on a row shows information.', {
        always: 'On every row.',
        whenCutOff: 'On a row that does not fit.',
        never: 'On no row.'
    }),
    hoverContent: choice('What that information is.', {
        details: "A file's path, or a tag's signature, kind and doc comment.",
        name: 'The text of the row.'
    }),
    header: choice("What the header shows after the window's name.", {
        name: 'The file or directory.',
        path: 'Its full path.',
        none: 'Nothing.'
    }),
    afterSelecting: choice('Where the focus goes after a click or Enter on a row.', {
        leave: 'To the editor.',
        stay: 'It stays in the window.'
    })
};

const SHARED: Record<Exclude<keyof TreeOptions, keyof WindowLook>, PreferenceDataProperty> = {
    style: choice('How trees are drawn.', {
        icons: 'With icons.',
        asciiGuides: 'With characters, such as [+], and with guide lines.',
        ascii: 'With characters, and without guide lines.'
    }),
    indent: { type: 'integer', minimum: 2, maximum: 8, default: 2, description: 'The indentation of a level, in characters.' },
    expandSymbol: choice('Where the symbol stands that expands a row.', { before: 'Before the name.', after: 'After the name.' }),
    stickyParent: flag(true, 'Keep the parent of the first rows at the top of the window.'),
    smartArrows: flag(true, 'Left and Right collapse, expand and move between levels. Otherwise they scroll sideways.'),
    tabKey: choice('What Tab does on a row that can be expanded.', {
        toggle: 'It expands or collapses the row. F6 moves the focus on.',
        moveFocus: 'It moves the focus on, as on any other row.'
    }),
    typeToFind: choice('What typing in a window finds.', {
        prefix: 'A name that starts with the typed text.',
        substring: 'A name that contains it.',
        off: 'Nothing.'
    }),
    clickOn: choice('When a click on a row takes effect.', {
        release: 'When the button is let go.',
        press: 'As soon as it is pressed.'
    }),
    bucketLabel: {
        type: 'string',
        pattern: '%s',
        default: '%s',
        markdownDescription: 'How a bucket, a row that only groups others, is written. `%s` is its name, as in `[%s]`.'
    }
};

export const TREE_PREFERENCES = preferenceGroup('tree', {
    ...SHARED,
    ...LOOK,
    fontFamily: { ...LOOK.fontFamily, description: "The font of the rows. Empty for the workbench's." },
    fontSize: {
        ...LOOK.fontSize,
        description:
            'The size of the text in the windows beside the editor, such as Sources and Methods, in pixels. With 0, it is as large as in the menus.'
    }
});

/** The settings of one window: its own look, and how it follows the editor. */
export function windowPreferences(group: string, windowName: string): PreferenceSchema {
    const own = Object.entries(LOOK).map(([name, { description, ...property }]): [string, PreferenceDataProperty] => {
        const unset = property.enum ? `\`${INHERIT}\`` : property.type === 'number' ? 'Zero' : 'Empty';
        const inheriting = property.enum && {
            enum: [INHERIT, ...property.enum],
            enumDescriptions: ['As in all windows.', ...(property.enumDescriptions ?? [])],
            default: INHERIT
        };
        return [name, { ...property, ...inheriting, markdownDescription: `${description} ${unset} for \`#ecb.tree.${name}#\`.` }];
    });
    return preferenceGroup(group, { ...Object.fromEntries(own), ...syncProperties(windowName) });
}

/** The settings that say how a window follows the editor. */
export function syncProperties(windowName: string): Record<string, PreferenceDataProperty> {
    return {
        sync: {
            type: 'boolean',
            default: true,
            overridable: true,
            markdownDescription: `${windowName} follows the editor. Set it in a block such as \`"[markdown]": { … }\` for one language.`
        },
        syncDelay: {
            type: 'integer',
            minimum: 0,
            maximum: 10_000,
            default: 0,
            description: `How long an editor must be the current one before ${windowName} follows it, in milliseconds.`
        }
    };
}

export function readTreeOptions(group: string, read: (name: string) => unknown): TreeOptions {
    const values = Object.keys({ ...SHARED, ...LOOK }).map(name => {
        const own = name in LOOK && read(`ecb.${group}.${name}`);
        return [name, own && own !== INHERIT ? own : read(`ecb.tree.${name}`)];
    });
    return Object.fromEntries(values) as TreeOptions;
}
