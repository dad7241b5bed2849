import { Drawing, Font, strokeOf, Texture, TEXTURE_SIZE, TextWidth } from '../../common/treemap/drawing';
import { MapTheme } from '../../common/treemap/palette';
import { Box } from '../../common/treemap/tiles';

const ZOOM_MS = 260;

/** Measures texts as the canvas draws them. */
export function textWidthIn({ fontFamily }: MapTheme): TextWidth {
    // Setting a font costs more than measuring a name, so each font has a context of its own.
    const rulers = new Map<string, CanvasRenderingContext2D>();
    return (text, font) => {
        const name = fontOf(font, fontFamily);
        const ruler = rulers.get(name) ?? Object.assign(document.createElement('canvas').getContext('2d')!, { font: name });
        rulers.set(name, ruler);
        return ruler.measureText(text).width;
    };
}

/** Draws the tiles. As elements of the page, several thousand of them would take too long to lay out at each zoom. */
export function paint(canvas: HTMLCanvasElement, { patches, labels }: Drawing, size: Box, theme: MapTheme): void {
    const scale = window.devicePixelRatio;
    [canvas.width, canvas.height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
    const context = canvas.getContext('2d')!;
    context.scale(scale, scale);
    const patterns = { stripes: patternOf('stripes', theme, context), dots: patternOf('dots', theme, context) };
    for (const { x, y, width, height, radius, fill, outline, texture } of patches) {
        for (const style of texture ? [fill, patterns[texture]] : [fill]) {
            context.fillStyle = style;
            if (radius > 0) {
                context.beginPath();
                context.roundRect(x, y, width, height, radius);
                context.fill();
            } else {
                context.fillRect(x, y, width, height);
            }
        }
        if (outline) {
            context.strokeStyle = outline;
            context.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
        }
    }
    let current = '';
    for (const label of labels.toSorted((left, right) => left.size - right.size || left.weight - right.weight)) {
        const font = fontOf(label, theme.fontFamily);
        if (font !== current) {
            context.font = current = font;
        }
        context.fillStyle = label.ink;
        context.fillText(label.text, label.x, label.y);
    }
}

/**
 * Moves from one picture to the next. `part` is the box that the inner place has in the picture of the outer one. Only transforms
 * and opacity change, which the browser animates off the page's main thread.
 */
export function animateZoom(before: HTMLElement, after: HTMLElement, part: Box, whole: Box, isInward: boolean): void {
    if (window.matchMedia('(prefers-reduced-motion: reduce)').matches) {
        return;
    }
    const [across, down] = [part.width / whole.width, part.height / whole.height];
    const shrunk = `translate(${part.x}px, ${part.y}px) scale(${across}, ${down})`;
    const grown = `translate(${-part.x / across}px, ${-part.y / down}px) scale(${1 / across}, ${1 / down})`;
    const still = 'translate(0px, 0px) scale(1, 1)';
    const timing = { duration: ZOOM_MS, easing: 'cubic-bezier(0.2, 0, 0.2, 1)' };
    before.animate(
        { transform: [still, isInward ? grown : shrunk], opacity: [1, 0], visibility: ['visible', 'visible'] },
        timing
    );
    after.animate({ transform: [isInward ? shrunk : grown, still], opacity: [0.2, 1] }, timing);
}

function fontOf({ size, weight }: Font, family: string): string {
    return `${weight} ${size}px ${family}`;
}

function patternOf(texture: Texture, theme: MapTheme, target: CanvasRenderingContext2D): CanvasPattern {
    const side = Math.round(TEXTURE_SIZE * window.devicePixelRatio);
    const sample = Object.assign(document.createElement('canvas'), { width: side, height: side });
    const context = sample.getContext('2d')!;
    const { path, colour, opacity } = strokeOf(texture, theme);
    context.scale(side / TEXTURE_SIZE, side / TEXTURE_SIZE);
    Object.assign(context, { strokeStyle: colour, globalAlpha: opacity }).stroke(new Path2D(path));
    const pattern = target.createPattern(sample, 'repeat')!;
    pattern.setTransform(new DOMMatrix().scale(TEXTURE_SIZE / side));
    return pattern;
}
