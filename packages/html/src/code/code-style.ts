import { editorThemes, greyscaleThemes, Palette, Shade } from '@ecb/colours';
import { HtmlBytes } from '../html-bytes';
import { PageOptions } from '../options';
import { CodeFormat, CodeLink, StyledCode, writeCode } from './code-html';

/** The style sheet has the same default. */
const DEFAULT_TAB_WIDTH = 8;
const MONOSPACE = 'ui-monospace,Menlo,Consolas,DejaVu Sans Mono,monospace';

const DECORATIONS = { hover: 'none', plain: 'none', underline: 'underline', dotted: 'underline dotted' };

/** Turns styles into classes or inline CSS, as the options say, and remembers which styles it has seen. */
export class CodeStyle implements CodeFormat {
    readonly hasLineNumbers = true;
    readonly palette: Palette;
    /** The page's one shade. It is absent if the page follows the reader's system, which inline styles cannot do. */
    readonly fixedShade: Shade | undefined;

    private readonly attributes = new Map<number, string>();

    constructor(readonly options: PageOptions) {
        const { theme, inlineStyles } = options;
        const themes = theme === 'greyscale' ? greyscaleThemes() : editorThemes(theme === 'high-contrast');
        this.fixedShade = theme === 'dark' ? 'dark' : theme === 'light' || inlineStyles ? 'light' : undefined;
        this.palette = new Palette(this.fixedShade === 'light' ? { light: themes.light, dark: themes.light } : themes);
    }

    get seenStyles(): number[] {
        return [...this.attributes.keys()];
    }

    /** The CSS that tells a possible link from a certain one. It uses no colour, and so works in every theme and on paper. */
    get possibleLinkCss(): string {
        return `font-style:italic;text-decoration:${this.options.linkStyle === 'plain' ? 'none' : 'underline dashed 1px'}`;
    }

    attributeOf(style: number, link?: CodeLink): string {
        const shade = this.options.inlineStyles ? this.fixedShade : undefined;
        if (shade && link) {
            const look = link.isPossible ? this.possibleLinkCss : `text-decoration:${DECORATIONS[this.options.linkStyle]}`;
            return ` style="${this.palette.cssOf(style, shade) || 'color:inherit'};${look}"`;
        }
        let attribute = this.attributes.get(style);
        if (attribute === undefined) {
            const value = shade ? this.palette.cssOf(style, shade) : style === 0 ? '' : classOf(style);
            attribute = value && ` ${shade ? 'style' : 'class'}="${value}"`;
            this.attributes.set(style, attribute);
        }
        return attribute;
    }

    /** Writes the `pre` element, inside its wrapper if there is one. */
    writeBlock(out: HtmlBytes, code: StyledCode, tabWidth = DEFAULT_TAB_WIDTH): void {
        const { wrapper, inlineStyles } = this.options;
        const { foreground, background } = this.palette.themes[this.fixedShade ?? 'light'];
        const style = inlineStyles
            ? ` style="color:${foreground};background:${background};font-family:${MONOSPACE};tab-size:${tabWidth}"`
            : '';
        out.html(wrapper === 'none' ? '' : `<${wrapper} class="ecb-code"${style}>`);
        const width = tabWidth === DEFAULT_TAB_WIDTH ? '' : ` style="--tab-width:${tabWidth}"`;
        out.html(`<pre class="source digits-${String(lineCountOf(code.text)).length}"${width}><code>`);
        writeCode(out, code, this).html(`</code></pre>${wrapper === 'none' ? '' : `</${wrapper}>`}`);
    }
}

export function classOf(style: number): string {
    return `c${style.toString(36)}`;
}

/** Counts the lines of a text. A line break at its end starts no further line. */
export function lineCountOf(text: string): number {
    let count = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < text.length - 1; at = text.indexOf('\n', at + 1)) {
        count++;
    }
    return count;
}
