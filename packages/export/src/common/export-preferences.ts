import { choice, flag, preferenceGroup, strings } from '@ecb/core/lib/common/preference-schemas';
import { DEFAULT_OPTIONS, EXTENSION_PATTERN, INDEX_NAME_PATTERN, SiteOptions, WRAPPERS } from '@ecb/html/lib/options';
import { PreferenceDataProperty } from '@theia/core/lib/common/preferences';

/** A setting cannot be absent. This value stands for an absent `linkExtension`, and an empty text for the other options. */
const SAME_EXTENSION = 'same';

export type ExportConfiguration = { [Name in keyof SiteOptions as `ecb.html.${Name}`]-?: SiteOptions[Name] };

const text = (usual: string, description: string): PreferenceDataProperty => ({ type: 'string', default: usual, description });
const template = (where: string): PreferenceDataProperty => ({
    type: 'string',
    default: '',
    markdownDescription: `HTML for the ${where} of each page, with \`{{title}}\`, \`{{path}}\`, \`{{name}}\` and \`{{root}}\`. A workspace's own counts only once it is trusted.`
});
const indexName = (name: string, what: string): PreferenceDataProperty => ({
    ...text(name, `The name of the page with the index of ${what}, without its extension.`),
    pattern: INDEX_NAME_PATTERN
});

const PROPERTIES: Record<keyof SiteOptions, PreferenceDataProperty> = {
    title: text('', "The name of an exported site. If it is empty, the folder's is taken."),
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
    extension: { ...text(DEFAULT_OPTIONS.extension, 'The extension of exported pages.'), pattern: EXTENSION_PATTERN },
    linkExtension: {
        type: 'string',
        pattern: `^$|${EXTENSION_PATTERN}`,
        default: SAME_EXTENSION,
        markdownDescription: `The extension by which links name pages, if these are renamed later. It may be empty, and \`${SAME_EXTENSION}\` is that of the pages.`
    },
    definitionsIndex: indexName(DEFAULT_OPTIONS.definitionsIndex, 'definitions'),
    usesIndex: indexName(DEFAULT_OPTIONS.usesIndex, 'uses'),
    splitIndex: flag(false, "Split a site's indexes by first letter, also if they are small."),
    include: strings(
        [],
        'Export only the files that match one of these, as lines of a .gitignore would. Without any, all are exported.'
    ),
    exclude: strings([], 'Leave out of an export the files that match one of these.'),
    linkComments: flag(false, 'Link the names in comments.'),
    linkStrings: flag(false, 'Link the names in strings.'),
    crossLanguage: flag(false, 'Link a name that its own language does not define to those of other languages.'),
    tagsFile: text(
        '',
        "A TAGS or tags file that gives the definitions, in place of ECB's parsers. Its path may start in the exported folder."
    ),
    wrapper: {
        ...text(
            DEFAULT_OPTIONS.wrapper,
            "An element around the code that has the theme's colours, for pasting into other pages."
        ),
        enum: [...WRAPPERS]
    },
    inlineStyles: flag(
        false,
        'Write the colours into each element, for pasting into other pages. They then do not follow the system.'
    )
};

export const EXPORT_PREFERENCES = preferenceGroup('html', PROPERTIES);

/** The options of an export, from a function that reads one setting. */
export function optionsFromSettings(get: (name: keyof ExportConfiguration) => unknown): SiteOptions {
    const names = Object.keys(PROPERTIES) as (keyof SiteOptions)[];
    const all = Object.fromEntries(names.map(name => [name, get(`ecb.html.${name}`)])) as unknown as SiteOptions;
    const linkExtension = all.linkExtension === SAME_EXTENSION ? undefined : all.linkExtension;
    return { ...all, title: all.title || undefined, tagsFile: all.tagsFile || undefined, linkExtension };
}
