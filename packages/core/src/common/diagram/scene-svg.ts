import type { CodeRole } from '../tree/row';
import { arrowsOf } from './arrows';
import { contentOf, DETAIL_GAP, FONT_SIZES, paddingOf, Ruler, textWidths } from './box-size';
import { edgeNotes, legendOf, nodeNotes } from './diagram';
import { leftOf, MARGIN } from './geometry';
import { PlacedEdge, PlacedNode, Scene } from './scene';
import { xmlText } from './svg-text';

export type DiagramColour = 'background' | 'box' | 'border' | 'text' | 'faint' | 'edge' | 'accent' | 'cycle' | CodeRole;

/** The theme's look, which a saved picture takes with it. */
export interface SvgLook {
    colourOf(colour: DiagramColour): string;
    fontFamily: string;
    ruler: Ruler;
}

const CAPTION_LINE = 17;
const CYCLE_SIGN = '↻';

function element(name: string, attributes: Record<string, string | number | undefined>, content = ''): string {
    const written = Object.entries(attributes)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => ` ${key}="${typeof value === 'number' ? Math.round(value * 10) / 10 : xmlText(value!)}"`);
    return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Says what an arrow means, as in `main calls run, possible`. */
export function edgeSentence({ diagram }: Scene, { edge, from, to }: PlacedEdge): string {
    return [`${from.node.label} ${diagram.verbs[0]} ${to.node.label}`, ...edgeNotes(edge)].join(', ');
}

/** A scene as an SVG file that refers to nothing outside itself. The remarks, which say what the picture lacks, stand below it. */
export function sceneSvg(scene: Scene, remarks: readonly string[], look: SvgLook): string {
    const { diagram } = scene;
    const captions = [diagram.title, ...remarks, ...legendOf(diagram)];
    const widths = captions.map(text => look.ruler(text, FONT_SIZES.detail, false));
    const width = Math.ceil(Math.max(scene.width, Math.max(...widths) + 2 * MARGIN));
    const height = Math.ceil(scene.height + captions.length * CAPTION_LINE + MARGIN / 2);
    const edges = scene.edges.filter(({ edge }) => !edge.isHidden);
    const arrows = arrowsOf(scene, edges, false).map(({ line, head, thickness, dashes }, index) => {
        const stroke = look.colourOf(edges[index].edge.closesCycle ? 'cycle' : 'edge');
        const parts = [
            element('title', {}, xmlText(edgeSentence(scene, edges[index]))),
            element('path', { d: line, fill: 'none', stroke, 'stroke-width': thickness, 'stroke-dasharray': dashes }),
            element('path', { d: head, fill: stroke })
        ];
        return element('g', {}, parts.join(''));
    });
    const content = [
        element('title', {}, xmlText(diagram.title)),
        element('rect', { width, height, fill: look.colourOf('background') }),
        ...arrows,
        ...scene.nodes.map(placed => boxSvg(placed, scene, look)),
        ...captions.map((text, index) => {
            const place = { x: MARGIN, y: scene.height + (index + 0.6) * CAPTION_LINE, textLength: widths[index] };
            return element('text', { ...place, 'font-size': FONT_SIZES.detail, fill: look.colourOf('faint') }, xmlText(text));
        })
    ];
    const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
    return `${element('svg', { ...root, 'font-family': look.fontFamily }, `\n${content.join('\n')}\n`)}\n`;
}

function boxSvg(placed: PlacedNode, { diagram }: Scene, look: SvgLook): string {
    const { node, y, width, height } = placed;
    const content = contentOf(node, diagram.shape);
    const widths = textWidths(content, look.ruler);
    const padding = paddingOf(diagram.shape);
    const isCard = diagram.shape === 'layers';
    const [left, top] = [leftOf(placed), y - height / 2];
    const start = left + padding;
    // With its length stated, a text fits its box also on a machine that lacks the font.
    const text = (
        which: 'label' | 'detail',
        colour: DiagramColour,
        attributes: Record<string, string | number | undefined>
    ): string => {
        const font = { 'font-size': FONT_SIZES[which], textLength: widths[which], lengthAdjust: 'spacingAndGlyphs' };
        return (
            content[which] && element('text', { ...attributes, ...font, fill: look.colourOf(colour) }, xmlText(content[which]))
        );
    };
    const stroke = look.colourOf(node.isSubject ? 'accent' : 'border');
    const frame = { x: left, y: top, width, height, rx: 6, fill: look.colourOf('box'), stroke };
    const baseline = isCard ? y - 3 : y + 4.5;
    const parts = [
        element('title', {}, xmlText([node.label, ...nodeNotes(node)].join(', '))),
        element('rect', { ...frame, 'stroke-width': node.isSubject ? 2 : 1 }),
        text('label', node.isFaint ? 'faint' : (node.nameRole ?? 'text'), {
            x: start,
            y: baseline,
            'font-weight': content.isBold ? 600 : undefined,
            'font-style': node.isFaint ? 'italic' : undefined
        }),
        text('detail', 'faint', isCard ? { x: start, y: y + 12 } : { x: start + widths.label + DETAIL_GAP, y: baseline }),
        node.isInCycle &&
            element(
                'text',
                { x: left + width - padding - 11, y: baseline, 'font-size': 14, fill: look.colourOf('cycle') },
                CYCLE_SIGN
            ),
        node.share &&
            element('rect', {
                x: start,
                y: top + height - 4,
                width: (width - 2 * padding) * node.share,
                height: 3,
                rx: 1.5,
                fill: look.colourOf('accent')
            })
    ];
    return element('g', {}, parts.filter(Boolean).join(''));
}
