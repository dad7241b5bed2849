import { xmlText } from '@ecb/core/lib/common/diagram/svg-text';
import { Colouring } from './colourings';
import { Drawing, Font, Label, Patch, strokeOf, Texture, TEXTURE_SIZE, TextWidth } from './drawing';
import { MapTheme } from './palette';
import { factsOf } from './wording';

/** A picture with all that is said around it. */
export interface Poster {
    title: string;
    subtitle: string;
    width: number;
    height: number;
    drawing: Drawing;
    colouring: Colouring;
    /** The colour of the legend's striped sample, and what the stripes mean. */
    stripes?: { colour: string; label: string };
    /** Sentences that say what the picture may lack. */
    notes: readonly string[];
    theme: MapTheme;
}

const MARGIN = 16;
const HEADING_HEIGHT = 44;
const LINE_HEIGHT = 20;
const SWATCH = 11;
const TITLE_FONT: Font = { size: 17, weight: 600 };
const PLAIN_FONT: Font = { size: 12, weight: 400 };

/** An SVG that needs no style sheet, script or other file. Each tile has a `title`, which a viewer shows as its tooltip. */
export function svgOf(poster: Poster, widthOf: TextWidth): string {
    const { title, subtitle, drawing, colouring, theme } = poster;
    const ink = theme.foreground;
    const subtitleAt = MARGIN + widthOf(title, TITLE_FONT) + 12;
    const width = Math.ceil(Math.max(poster.width + MARGIN, subtitleAt + widthOf(subtitle, PLAIN_FONT))) + MARGIN;
    const footer = footerOf(poster, width, widthOf);
    const height = footer.bottom + MARGIN;
    const describe = ({ tile: { node } }: Patch): string => [node.name, ...factsOf(node, colouring.textOf(node))].join(', ');
    return [
        `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${xmlText(theme.fontFamily)}">`,
        `<title>${xmlText(`Map of ${title}`)}</title>`,
        `<desc>${xmlText(subtitle)}</desc>`,
        `<defs>${patternOf('stripes', theme)}${patternOf('dots', theme)}</defs>`,
        `<rect width="${width}" height="${height}" fill="${xmlText(theme.background)}"/>`,
        textOf({ text: title, x: MARGIN, y: 30, ink, ...TITLE_FONT }),
        textOf({ text: subtitle, x: subtitleAt, y: 30, ink, ...PLAIN_FONT }),
        `<g transform="translate(${MARGIN} ${HEADING_HEIGHT})">`,
        ...drawing.patches.map(patch => rectOf(patch, describe(patch))),
        '<g pointer-events="none">',
        ...drawing.labels.map(textOf),
        '</g></g>',
        ...footer.elements,
        '</svg>\n'
    ].join('\n');
}

/** The legend and the notes, in as many lines as they need. */
function footerOf(poster: Poster, width: number, widthOf: TextWidth): { elements: string[]; bottom: number } {
    const { colouring, stripes, notes, theme } = poster;
    const elements: string[] = [];
    let [x, y] = [MARGIN, HEADING_HEIGHT + poster.height + LINE_HEIGHT + 4];
    const add = (text: string, space: number, fill?: string, texture?: Texture): void => {
        const indent = fill ? SWATCH + 5 : 0;
        const length = indent + widthOf(text, PLAIN_FONT);
        if (x > MARGIN && x + length > width - MARGIN) {
            [x, y] = [MARGIN, y + LINE_HEIGHT];
        }
        const swatch = fill ? [rectOf({ x, y: y - SWATCH + 1, width: SWATCH, height: SWATCH, radius: 2, fill, texture })] : [];
        elements.push(...swatch, textOf({ text, x: x + indent, y, ink: theme.foreground, ...PLAIN_FONT }));
        x = Math.round(x + length + space);
    };
    const { title, entries } = colouring.legend;
    if (entries.length > 0) {
        add(`${title}:`, 10);
    }
    entries.forEach(({ label, colour }) => add(label, 14, colour));
    if (stripes) {
        add(stripes.label, 14, stripes.colour, 'stripes');
    }
    for (const note of notes) {
        x = x > MARGIN ? width : x;
        linesOf(note, width - 2 * MARGIN, widthOf).forEach(line => add(line, width));
    }
    return { elements, bottom: y };
}

function linesOf(text: string, room: number, widthOf: TextWidth): string[] {
    const lines: string[] = [];
    for (const word of text.split(' ')) {
        const fits = lines.length > 0 && widthOf(`${lines.at(-1)} ${word}`, PLAIN_FONT) <= room;
        lines.push(fits ? `${lines.pop()} ${word}` : word);
    }
    return lines;
}

function patternOf(texture: Texture, theme: MapTheme): string {
    const { path, colour, opacity } = strokeOf(texture, theme);
    const size = `width="${TEXTURE_SIZE}" height="${TEXTURE_SIZE}"`;
    return `<pattern id="${texture}" ${size} patternUnits="userSpaceOnUse"><path d="${path}" fill="none" stroke="${colour}" opacity="${opacity}"/></pattern>`;
}

function rectOf({ x, y, width, height, radius, fill, outline, texture }: Omit<Patch, 'tile'>, title?: string): string {
    const start = `<rect x="${x}" y="${y}" width="${width}" height="${height}"${radius > 0 ? ` rx="${radius}"` : ''}`;
    const stroke = outline ? ` stroke="${xmlText(outline)}"` : '';
    const end = title === undefined ? '/>' : `><title>${xmlText(title)}</title></rect>`;
    return `${start} fill="${fill}"${stroke}${end}${texture ? `${start} fill="url(#${texture})" pointer-events="none"/>` : ''}`;
}

function textOf({ text, x, y, size, weight, ink }: Label): string {
    const font = `font-size="${size}"${weight === 400 ? '' : ` font-weight="${weight}"`}`;
    return `<text x="${Math.round(x)}" y="${y}" ${font} fill="${xmlText(ink)}">${xmlText(text)}</text>`;
}
