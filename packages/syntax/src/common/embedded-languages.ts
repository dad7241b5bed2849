import { COLOURED_LANGUAGES } from '@ecb/colours/lib/coloured-languages';

/** The markup in a JSX file. It is no file's language, but has comments of its own. */
export const JSX_TAGS = 'jsx-tags';

type LanguagesByScope = Record<string, string>;

const IN_A_PAGE: LanguagesByScope = {
    'source.js': 'javascript',
    'source.ts': 'typescript',
    'source.css': 'css',
    'source.css.less': 'less',
    'source.css.scss': 'scss'
};

function inJsx(suffix: string, languageId: string): LanguagesByScope {
    return {
        [`meta.tag.${suffix}`]: JSX_TAGS,
        [`meta.tag.without-attributes.${suffix}`]: JSX_TAGS,
        [`meta.tag.attributes.${suffix}`]: languageId,
        [`meta.embedded.expression.${suffix}`]: languageId
    };
}

/** For each language that holds others, their ids by TextMate scope. Comments and brackets follow the language at the cursor. */
export const EMBEDDED_LANGUAGES: Partial<Record<string, LanguagesByScope>> = {
    html: IN_A_PAGE,
    vue: IN_A_PAGE,
    php: { ...IN_A_PAGE, 'text.html': 'html', 'meta.embedded.block.php': 'php' },
    javascript: inJsx('js', 'javascript'),
    javascriptreact: inJsx('js.jsx', 'javascriptreact'),
    typescriptreact: inJsx('tsx', 'typescriptreact'),
    markdown: {
        ...Object.fromEntries(COLOURED_LANGUAGES.map(({ id }) => [`meta.embedded.block.${id}`, id])),
        'meta.embedded.block.dosbatch': 'bat',
        'meta.embedded.block.frontmatter': 'yaml',
        'meta.embedded.block.objc': 'objective-c'
    }
};
