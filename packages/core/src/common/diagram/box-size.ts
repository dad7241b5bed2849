import { visibleText } from '../visible-text';
import { Diagram, DiagramNode } from './diagram';
import { LayoutRequest, Size } from './geometry';

/** The fonts of a box's two texts, in pixels. The style sheet has the same sizes. */
export const FONT_SIZES = { label: 13, detail: 11.5 };
export const LINE_BOX_HEIGHT = 26;
/** The room between a label and the detail that follows it. */
export const DETAIL_GAP = 5;
const CARD_HEIGHT = 44;
const PADDING = 26;
const ICON_WIDTH = 21;
const MAX_CHARACTERS = 44;

/** The width of a text in pixels. */
export type Ruler = (text: string, fontSize: number, isBold: boolean) => number;

/** A text as a box shows it. A long one loses its middle, since names often differ only at one end. */
export function boxText(text: string): string {
    const characters = [...visibleText(text)];
    const half = MAX_CHARACTERS / 2;
    return (
        characters.length > MAX_CHARACTERS ? [...characters.slice(0, half), '…', ...characters.slice(1 - half)] : characters
    ).join('');
}

export function isBold(node: DiagramNode, { shape }: Diagram): boolean {
    return shape === 'layers' || Boolean(node.isSubject);
}

export function textWidths(node: DiagramNode, diagram: Diagram, ruler: Ruler): { label: number; detail: number } {
    return {
        label: ruler(boxText(node.label), FONT_SIZES.label, isBold(node, diagram)),
        detail: ruler(boxText(node.detail), FONT_SIZES.detail, false)
    };
}

function sizeOf(node: DiagramNode, diagram: Diagram, ruler: Ruler): Size {
    const { label, detail } = textWidths(node, diagram, ruler);
    const firstLine = label + (node.icon ? ICON_WIDTH : 0) + (node.isInCycle ? ICON_WIDTH : 0);
    return diagram.shape === 'layers'
        ? { width: Math.ceil(Math.max(firstLine, detail)) + PADDING, height: CARD_HEIGHT }
        : { width: Math.ceil(firstLine + (detail && DETAIL_GAP + detail)) + PADDING, height: LINE_BOX_HEIGHT };
}

export function layoutRequestOf(diagram: Diagram, ruler: Ruler): LayoutRequest {
    const indexes = new Map(diagram.nodes.map(({ id }, index) => [id, index]));
    return {
        mayRunDown: diagram.shape === 'layers',
        boxes: diagram.nodes.map(node => ({ ...sizeOf(node, diagram, ruler), layer: node.layer })),
        links: diagram.edges.filter(edge => !edge.isHidden).map(({ from, to }) => [indexes.get(from)!, indexes.get(to)!])
    };
}
