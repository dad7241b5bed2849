import { visibleText } from '@ecb/core/lib/common/visible-text';
import { inkOn, mixed } from './colour';
import { Colouring } from './colourings';
import { nameLines } from './name-lines';
import { MapTheme } from './palette';
import { Box, flattened, Tile } from './tiles';
import { shortSize } from './wording';

/** `stripes` mark code that is set apart, such as tests. `dots` mark a rest, which stands for many small entries. */
export type Texture = 'stripes' | 'dots';

export interface Patch extends Box {
    tile: Tile;
    fill: string;
    radius: number;
    outline?: string;
    texture?: Texture;
}

export interface Font {
    size: number;
    weight: number;
}

/** `y` is the baseline. */
export interface Label extends Font {
    text: string;
    x: number;
    y: number;
    ink: string;
}

/** A picture as plain shapes. The canvas and the SVG both draw these, and so look the same. */
export interface Drawing {
    patches: Patch[];
    labels: Label[];
}

export type TextWidth = (text: string, font: Font) => number;

/** A texture repeats after so many pixels. */
export const TEXTURE_SIZE = 6;
const SPARE_STRENGTH = 0.3;
const LINE_HEIGHT = 12;
const MAX_NAME_LINES = 3;
const SIZE_FONT: Font = { size: 10, weight: 400 };

/** The lines of a texture as an SVG path, and their colour. They are faint, so that names on them can be read. */
export function strokeOf(texture: Texture, { isDark }: MapTheme): { path: string; colour: string; opacity: number } {
    const colour = isDark ? '#000000' : '#ffffff';
    return texture === 'stripes'
        ? { path: 'M-1 1L1 -1M0 6L6 0M5 7L7 5', colour, opacity: isDark ? 0.24 : 0.55 }
        : { path: 'M0 2.5H6M0 5.5H6M2.5 0V6M5.5 0V6', colour, opacity: isDark ? 0.16 : 0.35 };
}

export function drawingOf(tiles: readonly Tile[], colouring: Colouring, theme: MapTheme, widthOf: TextWidth): Drawing {
    const drawing: Drawing = { patches: [], labels: [] };
    for (const tile of flattened(tiles)) {
        const { x, y, width, height, node, header } = tile;
        const isFrame = tile.children.length > 0;
        const fill = isFrame ? colouring.frameOf(tile) : colouring.fillOf(tile);
        const side = Math.min(width, height);
        drawing.patches.push({
            tile,
            x,
            y,
            width,
            height,
            fill,
            radius: header > 0 && tile.depth === 0 ? 5 : side >= 14 && (header > 0 || !isFrame) ? 2 : 0,
            outline: theme.isHighContrast && (header > 0 || (!isFrame && !tile.parent)) ? theme.foreground : undefined,
            texture: isFrame ? undefined : node.role ? 'stripes' : node.rest ? 'dots' : undefined
        });
        if (tile.spare) {
            drawing.patches.push({ ...tile.spare, tile, fill: spareFillOf(tile, fill, colouring), radius: 2 });
        }
        if (header > 0) {
            drawing.labels.push(...headerLabels(tile, inkOn(fill), widthOf));
        } else if (!isFrame && width >= 32 && height >= 15 && !(node.rest && tile.parent)) {
            drawing.labels.push(...leafLabels(tile, inkOn(fill), widthOf));
        }
    }
    return drawing;
}

/** The spare room is faint. It is coloured only by those hits that lie in none of the children, and those must stand out. */
function spareFillOf(tile: Tile, frame: string, colouring: Colouring): string {
    const hits = tile.children.reduce((left, { node }) => left - (node.hits ?? 0), tile.node.hits ?? 0);
    if (!tile.node.hits) {
        return mixed(frame, colouring.fillOf(tile), SPARE_STRENGTH);
    }
    const fill = colouring.fillOf({ ...tile, node: { ...tile.node, hits } });
    return hits > 0 ? fill : mixed(frame, fill, SPARE_STRENGTH);
}

function headerLabels({ node, x, y, width, header, depth }: Tile, ink: string, widthOf: TextWidth): Label[] {
    const isLarge = header > 16;
    const font = { size: isLarge ? 13 : 11, weight: depth === 0 ? 600 : 500 };
    const margin = isLarge ? 7 : 4;
    const baseline = y + (isLarge ? 16 : 12);
    const [text] = nameLines(visibleText(node.name), width - 2 * margin, 1, line => widthOf(line, font));
    if (!text) {
        return [];
    }
    const size = shortSize(node.lines);
    const sizeAt = x + margin + widthOf(text, font) + 6;
    const hasRoom = sizeAt + widthOf(size, SIZE_FONT) <= x + width - margin;
    return [
        { text, x: x + margin, y: baseline, ink, ...font },
        ...(hasRoom ? [{ text: size, x: sizeAt, y: baseline, ink, ...SIZE_FONT }] : [])
    ];
}

function leafLabels({ node, x, y, width, height }: Tile, ink: string, widthOf: TextWidth): Label[] {
    const name = visibleText(node.name);
    const margin = width >= 70 && height >= 36 ? 6 : 3;
    const room = width - 2 * margin;
    const large = { size: 13, weight: 500 };
    const font = width >= 110 && height >= 60 && widthOf(name, large) <= room ? large : { size: 10.5, weight: 400 };
    const baseline = Math.round(Math.min(margin - 1 + font.size, (height + font.size) / 2 - 1));
    const lineCount = 1 + Math.max(0, Math.floor((height - baseline - margin - 1) / LINE_HEIGHT));
    const lines = nameLines(name, room, Math.min(lineCount, MAX_NAME_LINES), line => widthOf(line, font));
    const labels = lines.map((text, index) => ({ text, x: x + margin, y: y + baseline + index * LINE_HEIGHT, ink, ...font }));
    const size = {
        text: shortSize(node.lines),
        x: x + margin,
        y: y + baseline + lines.length * LINE_HEIGHT + 1,
        ink,
        ...SIZE_FONT
    };
    return lines.length > 0 && lines.length < lineCount && width >= 50 ? [...labels, size] : labels;
}
