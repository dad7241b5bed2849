import { hexOf, Tone } from './colour';

/** What the map takes from the colour theme. The colours are as CSS writes them. */
export interface MapTheme {
    isDark: boolean;
    isHighContrast: boolean;
    background: string;
    foreground: string;
    fontFamily: string;
}

/** The two scales go from little to much. Their lightness changes steadily, so they can be read without telling hues apart. */
const DARK_SCALE: Tone[] = [
    [0.42, 0.07, 270],
    [0.49, 0.12, 305],
    [0.58, 0.16, 350],
    [0.68, 0.16, 30],
    [0.79, 0.15, 65],
    [0.91, 0.15, 98]
];
const LIGHT_SCALE: Tone[] = [
    [0.92, 0.08, 98],
    [0.85, 0.12, 75],
    [0.76, 0.14, 48],
    [0.65, 0.17, 20],
    [0.53, 0.17, 350],
    [0.4, 0.14, 310]
];

/** The colours of tiles in one theme. */
export class Palette {
    constructor(private readonly theme: MapTheme) {}

    /** The colour of a category. `shade` goes from -1 to 1, and makes it a little darker or lighter. */
    category(hue: number | undefined, shade = 0): string {
        if (hue === undefined) {
            return this.other;
        }
        const { isDark, isHighContrast } = this.theme;
        const [lightness, chroma] = isDark ? [isHighContrast ? 0.76 : 0.7, 0.115] : [isHighContrast ? 0.74 : 0.8, 0.1];
        // A yellow that is as dark as the other hues looks like mud.
        const lift = 0.08 * Math.exp(-(((hue - 95) / 38) ** 2));
        return hexOf([lightness + lift + 0.055 * shade, chroma - 0.01 * shade, hue]);
    }

    /** The colour of a step on the scale, from 0 to 5. */
    step(index: number): string {
        return hexOf((this.theme.isDark ? DARK_SCALE : LIGHT_SCALE)[index]);
    }

    /** The colour of a tile that has none of what is measured, or of which that is not known. */
    get blank(): string {
        return hexOf([this.theme.isDark ? 0.37 : 0.87, 0.008, 260]);
    }

    /** The colour of the tiles that belong to no category of the legend. */
    get other(): string {
        return hexOf([this.theme.isDark ? 0.66 : 0.8, 0.012, 260]);
    }

    /** The colour behind the children of a tile. With a hue, it has a tint of that. */
    frame(depth: number, hue?: number): string {
        const { isDark, isHighContrast } = this.theme;
        const level = depth <= 2 ? depth : 1 + ((depth + 1) % 2);
        if (isHighContrast) {
            return isDark ? '#000000' : '#ffffff';
        }
        return hue === undefined
            ? hexOf([isDark ? 0.3 - 0.04 * (level % 2) : 0.945 + 0.03 * (level % 2), 0.006, 260])
            : hexOf(
                  isDark ? [0.32 + 0.05 * level, 0.045 + 0.01 * level, hue] : [0.945 - 0.022 * level, 0.025 + 0.009 * level, hue]
              );
    }
}
