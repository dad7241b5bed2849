import { choice, preferenceGroup } from '@ecb/core/lib/common/preference-schemas';
import { DEFAULT_OPTIONS, EXTENSION_PATTERN, INDEX_NAME_PATTERN, SiteOptions, WRAPPERS } from '@ecb/html/lib/options';
import { PreferenceDataProperty } from '@theia/core/lib/common/preferences';

/** Settings have no "absent", so `same` and an empty text stand for it. */
export const SAME_EXTENSION = 'same';

export type ExportConfiguration = { [Name in keyof SiteOptions as `ecb.html.${Name}`]-?: SiteOptions[Name] };

const flag = (description: string): PreferenceDataProperty => ({ type: 'boolean', default: false, description });
const patterns = (description: string): PreferenceDataProperty => ({
    type: 'array',
    items: { type: 'string' },
    default: [],
    description
});
const template = (where: string): PreferenceDataProperty => ({
    type: 'string',
    default: '',
    markdownDescription: `HTML for the ${where} of each page, with \`{{title}}\`, \`{{path}}\`, \`{{name}}\` and \`{{root}}\`. A workspace's own counts only once it is trusted.`
});
const indexName = (name: string, what: string): PreferenceDataProperty => ({
    type: 'string',
    pattern: INDEX_NAME_PATTERN,
    default: name,
    description: `The name of the page with the index of ${what}, without its extension.`
});

const PROPERTIES: Record<keyof SiteOptions, PreferenceDataProperty> = {
    title: { type: 'string', default: '', description: "The name of an exported site. If it is empty, the folder's is taken." },
    theme: choice('The colours of exported pages.', {
        auto: "The editor's light or dark theme, as the reader's system says.",
        light: 'Always the light theme.',
        dark: 'The dark theme, except on paper.',
        greyscale: 'Bold, italics and shades of grey.',
        'high-contrast': "The editor's high-contrast themes."
    }),
    header: template('top'),
    footer: template('end'),
    linkStyle: choice('How a link in exported code is underlined.', {
        hover: 'While the pointer is on it.',
        underline: 'Always.',
        dotted: 'With dots.',
        plain: 'Never.'
    }),
    extension: {
        type: 'string',
        pattern: EXTENSION_PATTERN,
        default: DEFAULT_OPTIONS.extension,
        description: 'The extension of exported pages.'
    },
    linkExtension: {
        type: 'string',
        pattern: `^$|${EXTENSION_PATTERN}`,
        default: SAME_EXTENSION,
        markdownDescription: `The extension by which links name pages, if these are renamed later. It may be empty, and \`${SAME_EXTENSION}\` is that of the pages.`
    },
    definitionsIndex: indexName(DEFAULT_OPTIONS.definitionsIndex, 'definitions'),
    usesIndex: indexName(DEFAULT_OPTIONS.usesIndex, 'uses'),
    splitIndex: flag("Split a site's indexes by first letter, also if they are small."),
    include: patterns(
        'Export only the files that match one of these, as lines of a .gitignore would. Without any, all are exported.'
    ),
    exclude: patterns('Leave out of an export the files that match one of these.'),
    linkComments: flag('Link the names in comments.'),
    linkStrings: flag('Link the names in strings.'),
    crossLanguage: flag('Link a name that its own language does not define to those of other languages.'),
    tagsFile: {
        type: 'string',
        default: '',
        description:
            "A TAGS or tags file that gives the definitions, in place of ECB's parsers. Its path may start in the exported folder."
    },
    wrapper: {
        type: 'string',
        enum: [...WRAPPERS],
        default: DEFAULT_OPTIONS.wrapper,
        description: "An element around the code that has the theme's colours, for pasting into other pages."
    },
    inlineStyles: flag('Write the colours into each element, for pasting into other pages. They then do not follow the system.')
};

export const OPTION_NAMES = Object.keys(PROPERTIES) as (keyof SiteOptions)[];
export const EXPORT_PREFERENCES = preferenceGroup('html', PROPERTIES);
