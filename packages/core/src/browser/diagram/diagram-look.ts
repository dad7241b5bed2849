import { Ruler } from '../../common/diagram/box-size';
import { SvgLook } from '../../common/diagram/scene-svg';

function fontFamily(): string {
    return getComputedStyle(document.body).getPropertyValue('--theia-ui-font-family').trim() || 'sans-serif';
}

/** Measures texts in the font of the page. */
export function pageRuler(): Ruler {
    const context = document.createElement('canvas').getContext('2d')!;
    const family = fontFamily();
    const widths = new Map<string, number>();
    return (text, fontSize, isBold) => {
        const font = `${isBold ? 600 : 400} ${fontSize}px`;
        let width = widths.get(font + text);
        if (width === undefined) {
            context.font = `${font} ${family}`;
            widths.set(font + text, (width = context.measureText(text).width));
        }
        return width;
    };
}

/** The colours that the style sheet gives to a diagram's element, in the plain notation that every viewer of SVG knows. */
export function lookOf(element: HTMLElement): SvgLook {
    const style = getComputedStyle(element);
    const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
    const colours = new Map<string, string>();
    const paint = (name: string): string => {
        for (const layer of ['background', name]) {
            context.fillStyle = style.getPropertyValue(`--graph-${layer}`) || style.getPropertyValue(`--theia-ecb-code-${layer}`);
            context.fillRect(0, 0, 1, 1);
        }
        const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
        colours.set(name, `#${channels.map(channel => channel.toString(16).padStart(2, '0')).join('')}`);
        return colours.get(name)!;
    };
    return { colourOf: name => colours.get(name) ?? paint(name), fontFamily: fontFamily(), ruler: pageRuler() };
}
