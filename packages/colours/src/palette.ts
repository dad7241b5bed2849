import { Look, ThemeMatcher } from './theme-matcher';
import { Shade, Theme, ThemePair } from './themes';

const FONT_STYLES = {
    italic: 'font-style:italic',
    bold: 'font-weight:bold',
    underline: 'text-decoration:underline',
    strikethrough: 'text-decoration:line-through'
};
const FONTS = 2 ** Object.keys(FONT_STYLES).length;
/** The cache is limited, because nested code can produce any number of different lists of scopes. */
const MAX_KNOWN = 50_000;

/**
 * Numbers the ways in which a token can look in a light and a dark theme. A number follows from the themes alone, so all
 * threads agree on it. 0 is plain text.
 */
export class Palette {
    private readonly sides: Record<Shade, Side>;
    private readonly known = new Map<string, number>();

    constructor(readonly themes: ThemePair) {
        this.sides = { light: new Side(themes.light), dark: new Side(themes.dark) };
    }

    styleOf(scopes: readonly string[]): number {
        const key = scopes.join(' ');
        let style = this.known.get(key);
        if (style === undefined) {
            const { light, dark } = this.sides;
            const [inLight, inDark] = [light.numbersOf(scopes), dark.numbersOf(scopes)];
            // The font counts for the most in a style's number. Bold and italic are rare, so the common numbers stay small.
            style =
                ((inLight.font * FONTS + inDark.font) * light.colours.length + inLight.colour) * dark.colours.length +
                inDark.colour;
            if (this.known.size >= MAX_KNOWN) {
                this.known.clear();
            }
            this.known.set(key, style);
        }
        return style;
    }

    /** The CSS declarations of a style. They are empty for a style that looks like plain text. */
    cssOf(style: number, shade: Shade): string {
        const { light, dark } = this.sides;
        const rest = Math.floor(style / dark.colours.length);
        const fonts = Math.floor(rest / light.colours.length);
        const [colour, font] =
            shade === 'light'
                ? [rest % light.colours.length, Math.floor(fonts / FONTS)]
                : [style % dark.colours.length, fonts % FONTS];
        const declarations = Object.values(FONT_STYLES).filter((_, bit) => font & (1 << bit));
        return [...(colour > 0 ? [`color:${this.sides[shade].colours[colour]}`] : []), ...declarations].join(';');
    }
}

class Side {
    /** The first colour is that of plain text. */
    readonly colours: string[];
    private readonly matcher: ThemeMatcher;

    constructor(theme: Theme) {
        const all = [theme.foreground, ...theme.rules.flatMap(({ settings }) => settings.foreground ?? [])];
        this.colours = [...new Set(all.map(plainColour))];
        this.matcher = new ThemeMatcher(theme);
    }

    numbersOf(scopes: readonly string[]): { colour: number; font: number } {
        const { foreground, fontStyle = '' }: Look = this.matcher.lookOf(scopes);
        return {
            colour: foreground ? this.colours.indexOf(plainColour(foreground)) : 0,
            font: Object.keys(FONT_STYLES).reduce((bits, word, bit) => bits | (Number(fontStyle.includes(word)) << bit), 0)
        };
    }
}

function plainColour(colour: string): string {
    return colour.toLowerCase().replace(/^(#.{6})ff$/, '$1');
}
