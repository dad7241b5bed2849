import { Shade } from '@ecb/colours';
import { installedFile } from '@ecb/tags';
import { readFileSync } from 'node:fs';
import { classOf, CodeStyle } from '../code/code-style';

/** The colours of what lies around the code, in a light and a dark theme, and in each of them without hues. */
const SURROUNDINGS = {
    panel: ['#f6f6f8', '#252528', '#f6f6f6', '#262626'],
    border: ['#dcdce2', '#3c3c42', '#dcdcdc', '#3e3e3e'],
    faint: ['#5f5f68', '#a6a6b0', '#606060', '#a8a8a8'],
    accent: ['#4f43b8', '#b3abff', '#000000', '#ffffff'],
    selected: ['#e4e1fa', '#393553', '#e2e2e2', '#3a3a3a'],
    flash: ['#ffd7003d', '#ffd70024', '#0000001a', '#ffffff1f']
};

/** For each kind of tag, the scope whose colour its icon takes. */
const KINDS = {
    function: 'entity.name.function',
    type: 'entity.name.type',
    variable: 'variable.other.constant',
    macro: 'keyword.control'
};

const LINK_STYLES = {
    hover: '.source a[title]:hover{text-decoration:underline}',
    underline: '.source a[title]{text-decoration:underline}',
    dotted: '.source a[title]{text-decoration:underline dotted}.source a[title]:hover{text-decoration-style:solid}',
    plain: ''
};

/** Printing is in black, because the inline colours of a dark theme cannot be read on paper. */
const BLACK_ON_PAPER = '\n@media print{.ecb-code,.source *{color:#000!important;background:none!important}}';

export function siteResource(name: string): string {
    return readFileSync(installedFile(`resources/site/${name}`), 'utf8');
}

/** The site's style sheet, with a class for each of the given styles. Printing always uses the light theme. */
export function styleSheet(style: CodeStyle, styles: Iterable<number>): string {
    const sorted = style.options.inlineStyles
        ? []
        : [...new Set(styles)].filter(each => each > 0).sort((left, right) => left - right);
    const rulesFor = (shade: Shade): string => {
        const classes = sorted.map(each => `.source .${classOf(each)}{${style.palette.cssOf(each, shade)}}`);
        return [`:root{color-scheme:${shade};${variablesOf(style, shade)}}`, ...classes].join('\n');
    };
    const dark = style.fixedShade === 'dark' ? 'screen' : 'screen and (prefers-color-scheme:dark)';
    const colours =
        style.fixedShade === 'light'
            ? rulesFor('light')
            : `@media not ${dark}{\n${rulesFor('light')}\n}\n@media ${dark}{\n${rulesFor('dark')}\n}`;
    const paper = style.options.inlineStyles && style.fixedShade === 'dark' ? BLACK_ON_PAPER : '';
    const links = `${LINK_STYLES[style.options.linkStyle]}\n.source a[title][data-possible]{${style.possibleLinkCss}}`;
    return `${siteResource('site.css')}\n${colours}${paper}\n${links}\n`;
}

function variablesOf({ palette, options }: CodeStyle, shade: Shade): string {
    const { foreground, background } = palette.themes[shade];
    const column = Number(shade === 'dark') + 2 * Number(options.theme === 'greyscale');
    const kindColour = (scope: string): string =>
        /color:([^;]*)/.exec(palette.cssOf(palette.styleOf([scope]), shade))?.[1] ?? foreground;
    const variables = [
        ['text', foreground],
        ['background', background],
        ...Object.entries(SURROUNDINGS).map(([name, colours]) => [name, colours[column]]),
        ...Object.entries(KINDS).map(([name, scope]) => [name, kindColour(scope)])
    ];
    return variables.map(([name, value]) => `--${name}:${value}`).join(';');
}
