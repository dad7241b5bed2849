/** A colour in the space OKLCH, in which colours of one lightness look equally bright whatever their hue. */
export type Tone = readonly [lightness: number, chroma: number, hue: number];

const DARK_INK = '#000000';
const LIGHT_INK = '#ffffff';

/** The colour as `#rrggbb`, which every program that opens an SVG understands. What a screen cannot show is clipped. */
export function hexOf([lightness, chroma, hue]: Tone): string {
    const [a, b] = [chroma * Math.cos((hue * Math.PI) / 180), chroma * Math.sin((hue * Math.PI) / 180)];
    const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
    const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
    const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
    const red = byteOf(4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short);
    const green = byteOf(-1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short);
    const blue = byteOf(-0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short);
    return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}

/** A colour that lies a share of the way from one `#rrggbb` to another. */
export function mixed(from: string, to: string, share: number): string {
    const byteAt = (start: number): string => {
        const [one, other] = [from, to].map(hex => parseInt(hex.slice(start, start + 2), 16));
        return Math.round(one + (other - one) * share)
            .toString(16)
            .padStart(2, '0');
    };
    return `#${byteAt(1)}${byteAt(3)}${byteAt(5)}`;
}

/** Black or white, whichever can be read better on a colour. One of them always has a contrast of more than 4.5. */
export function inkOn(hex: string): string {
    return contrastOf(hex, DARK_INK) >= contrastOf(hex, LIGHT_INK) ? DARK_INK : LIGHT_INK;
}

/** The ratio of contrast, as the Web Content Accessibility Guidelines define it. */
export function contrastOf(first: string, second: string): number {
    const [one, other] = [luminanceOf(first) + 0.05, luminanceOf(second) + 0.05];
    return Math.max(one / other, other / one);
}

function byteOf(linear: number): number {
    const value = Math.min(1, Math.max(0, linear));
    return Math.round(255 * (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055));
}

function luminanceOf(hex: string): number {
    const linear = (start: number): number => {
        const value = parseInt(hex.slice(start, start + 2), 16) / 255;
        return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    };
    return 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5);
}
