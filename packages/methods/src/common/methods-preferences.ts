import { choice, flag, preferenceGroup, quantity, strings } from '@ecb/core/lib/common/preference-schemas';
import { PreferenceDataProperty } from '@theia/core/lib/common/preferences';
import { DEFAULT_ROW_OPTIONS } from './row-options';
import { CLASS_NAMES, TAG_CLASSES, TagClass } from './tag-class';
import { FILTER_KINDS, TagFilter } from './tag-filter';

export interface DefaultFilters {
    files: string;
    filters: TagFilter[];
}

/** The settings of Methods, besides those in `RowOptions`. */
export interface MethodsConfiguration {
    'ecb.methods.showInherited': boolean;
    'ecb.methods.highlight': 'scroll' | 'only' | 'off';
    'ecb.methods.highlightDelay': number;
    'ecb.methods.autoExpand': boolean;
    'ecb.methods.autoExpandClasses': TagClass[];
    'ecb.methods.collapseOthers': 'never' | 'onTag' | 'always';
    'ecb.methods.levelStopsAutoExpand': boolean;
    'ecb.methods.jump.cursor': 'name' | 'start' | 'comment';
    'ecb.methods.jump.position': 'centre' | 'top' | 'nearest';
    'ecb.methods.jump.showComment': boolean;
    'ecb.methods.jump.flash': boolean;
    'ecb.methods.jump.narrow': boolean;
    'ecb.methods.replaceFilters': 'never' | 'always' | 'ask';
    'ecb.methods.defaultFilters': DefaultFilters[];
}

type Properties = Record<string, PreferenceDataProperty>;

/** A setting that holds a list of tag classes, out of those that are allowed. */
function classes(defaults: TagClass[], description: string, allowed: TagClass[]): PreferenceDataProperty {
    return { ...strings(defaults, description), items: { type: 'string', enum: allowed } };
}

function classProperties(tagClass: TagClass): Properties {
    const plural = TAG_CLASSES[tagClass][0].toLowerCase();
    const display = choice(`How Methods lists ${plural}.`, {
        flattened: 'Among the other rows.',
        expanded: 'In a bucket that starts expanded.',
        collapsed: 'In a bucket that starts collapsed.',
        hidden: 'Not at all.'
    });
    return {
        [`display.${tagClass}`]: { ...display, default: DEFAULT_ROW_OPTIONS.display[tagClass] },
        [`sort.${tagClass}`]: choice(`The order of ${plural} in Methods.`, {
            position: 'As in the source.',
            name: 'By name.',
            protection: 'From public to private, and then by name.'
        })
    };
}

const ROWS: Properties = {
    ...Object.fromEntries(CLASS_NAMES.flatMap(tagClass => Object.entries(classProperties(tagClass)))),
    separatePrototypes: choice('Whether prototypes are a class of their own, apart from functions.', {
        auto: 'Yes, except in a type whose members are defined in another file.',
        always: 'Yes.',
        never: 'No.'
    }),
    openLoneBuckets: flag(true, "Expand buckets that have no other rows beside them, and leave out a tag's only bucket."),
    groupMembers: flag(true, 'Show members that are defined outside their type under that type.'),
    showInherited: flag(false, 'Show the members that a type inherits, dimmed, under the types that they come from.'),
    hiddenParents: strings([], 'The parents that are not listed, by name, such as `Object`.'),
    expandedTypes: strings(
        [...DEFAULT_ROW_OPTIONS.expandedTypes],
        'The tags that start expanded, by specifier or kind. `type` means all types, and `group` those with members defined outside.'
    ),
    levelIgnores: classes(
        [],
        'The classes of tags whose rows stay as they start when the tree is expanded or collapsed to a level.',
        [...CLASS_NAMES]
    ),
    labelStyle: choice(
        'How much the Methods window, which outlines the current file, says about each definition: only its name, or also its parameters and type.',
        {
            signature: 'area(int scale): double',
            name: 'area',
            abbreviated: 'area()',
            prototype: 'double area(int scale)',
            umlAbbreviated: '+area : double',
            umlConcise: '+area(int) : double',
            umlPrototype: '+area(scale : int) : double'
        }
    ),
    colours: flag(true, 'Colour names and types like code.'),
    icons: flag(true, 'Show icons for kind and protection.')
};

const FOLLOWING: Properties = {
    highlight: choice('How the tag at the cursor is shown.', {
        scroll: 'It is highlighted and scrolled into view.',
        only: 'It is highlighted.',
        off: 'It is not.'
    }),
    highlightDelay: {
        ...quantity(25, [0, 10_000], 'How long the cursor must rest before its tag is highlighted, in milliseconds.'),
        type: 'integer'
    },
    autoExpand: flag(true, 'Expand the rows that hide the tag at the cursor.'),
    autoExpandClasses: classes(
        CLASS_NAMES.filter(name => name !== 'include' && name !== 'parent'),
        'The classes of tags for which `#ecb.methods.autoExpand#` does so.',
        CLASS_NAMES.filter(name => name !== 'parent')
    ),
    collapseOthers: choice('When auto-expanding also collapses all other rows.', {
        never: 'Never.',
        onTag: 'When the cursor is in a tag.',
        always: 'Also when it is in none.'
    }),
    levelStopsAutoExpand: flag(true, 'Expanding to a level stops auto-expanding in that file, which would undo it.')
};

const JUMPS: Properties = {
    'jump.cursor': choice('Where a jump to a tag puts the cursor.', {
        name: 'On its name.',
        start: 'At the start of its definition.',
        comment: 'At the start of its doc comment.'
    }),
    'jump.position': choice('Where a jump puts the tag in the editor.', {
        centre: 'In the middle.',
        top: 'At the top.',
        nearest: 'Wherever takes the least scrolling.'
    }),
    'jump.showComment': flag(true, "Keep a tag's doc comment in view after a jump, and in an editor that is narrowed to it."),
    'jump.flash': flag(true, "Flash a tag's header after a jump."),
    'jump.narrow': flag(false, 'Narrow the editor to the tag at every jump, and not only with Shift.')
};

const FILTERS: Properties = {
    replaceFilters: choice("Whether a new filter replaces a file's others.", {
        never: 'It is added to them.',
        always: 'It replaces them.',
        ask: 'You choose each time.'
    }),
    defaultFilters: {
        type: 'array',
        default: [],
        description: 'The filters that files have until you change them.',
        items: {
            type: 'object',
            required: ['files', 'filters'],
            properties: {
                files: {
                    type: 'string',
                    markdownDescription: 'A glob such as `*.java`, or one for the path, such as `test/**`.'
                },
                filters: {
                    type: 'array',
                    items: {
                        type: 'object',
                        required: ['by', 'value'],
                        properties: {
                            by: { type: 'string', enum: [...FILTER_KINDS] },
                            value: { type: 'string' },
                            inverse: { type: 'boolean' }
                        }
                    }
                }
            }
        }
    }
};

export const METHODS_PREFERENCES = {
    ...preferenceGroup('methods', { ...ROWS, ...FOLLOWING, ...JUMPS, ...FILTERS }),
    defaultOverridable: true
};
