export const THEMES = ['auto', 'light', 'dark', 'greyscale', 'high-contrast'] as const;
export const LINK_STYLES = ['hover', 'underline', 'dotted', 'plain'] as const;
export const WRAPPERS = ['none', 'div', 'section', 'figure', 'article'] as const;

/** How one page of code looks. */
export interface PageOptions {
    /** All themes except `light` and `dark` follow the shade of the reader's system. */
    theme: (typeof THEMES)[number];
    /** The header is HTML, with the placeholders `{{title}}`, `{{path}}`, `{{name}}` and `{{root}}`. */
    header: string;
    footer: string;
    linkStyle: (typeof LINK_STYLES)[number];
    linkComments: boolean;
    linkStrings: boolean;
    /** An element around the code that has the theme's background and font. */
    wrapper: (typeof WRAPPERS)[number];
    inlineStyles: boolean;
}

export interface SiteOptions extends PageOptions {
    /** The site's title, which by default is the folder's name. */
    title?: string;
    extension: string;
    /** The extension in links, which by default is `extension`. */
    linkExtension?: string;
    definitionsIndex: string;
    usesIndex: string;
    splitIndex: boolean;
    /** Patterns that are read as the lines of a `.gitignore` in the exported folder. Without any, all files are included. */
    include: string[];
    exclude: string[];
    crossLanguage: boolean;
    tagsFile?: string;
}

export const DEFAULT_OPTIONS: SiteOptions = {
    theme: 'auto',
    header: '',
    footer: '',
    linkStyle: 'hover',
    linkComments: false,
    linkStrings: false,
    wrapper: 'none',
    inlineStyles: false,
    extension: '.html',
    definitionsIndex: 'definitions',
    usesIndex: 'uses',
    splitIndex: false,
    include: [],
    exclude: [],
    crossLanguage: false
};

export const EXTENSION_PATTERN = '^\\.?[A-Za-z0-9][A-Za-z0-9_.-]{0,19}$';
export const INDEX_NAME_PATTERN = '^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$';
/** The name of a directory's page. */
export const DIRECTORY_PAGE = 'index';

/** The error for an option with a value that is not allowed. */
export class OptionError extends Error {}

/** Checks the options, fills in the defaults, and puts a dot before each extension. */
export function checkedOptions(given: Partial<SiteOptions>): SiteOptions {
    const options = {
        ...DEFAULT_OPTIONS,
        ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
    };
    checkChoice('theme', options.theme, THEMES);
    checkChoice('link style', options.linkStyle, LINK_STYLES);
    checkChoice('wrapper', options.wrapper, WRAPPERS);
    const names = [options.definitionsIndex, options.usesIndex];
    const wrong = names.find(name => !new RegExp(INDEX_NAME_PATTERN).test(name));
    if (wrong !== undefined) {
        throw new OptionError(
            `the name of an index has up to 64 letters, digits, dots, dashes and underscores, unlike "${wrong}"`
        );
    }
    if (new Set([DIRECTORY_PAGE, ...names.map(name => name.toLowerCase())]).size < 3) {
        throw new OptionError(`the names of the indexes must differ from each other and from "${DIRECTORY_PAGE}"`);
    }
    const { extension, linkExtension = extension } = options;
    return { ...options, extension: dotted(extension), linkExtension: linkExtension && dotted(linkExtension) };
}

function checkChoice(what: string, value: string, choices: readonly string[]): void {
    if (!choices.includes(value)) {
        throw new OptionError(`the ${what} is one of ${choices.join(', ')}, and not "${value}"`);
    }
}

function dotted(extension: string): string {
    if (extension === '') {
        throw new OptionError('the extension of the pages cannot be empty');
    }
    if (!new RegExp(EXTENSION_PATTERN).test(extension)) {
        throw new OptionError(`an extension has up to 20 letters, digits, dots, dashes and underscores, unlike "${extension}"`);
    }
    return extension.replace(/^\.?/, '.');
}
