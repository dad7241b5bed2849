import { visibleText } from '../visible-text';
import { Diagram, DiagramNode } from './diagram';
import { LayoutRequest, Size } from './geometry';

/** The fonts of a box's two texts, in pixels. The style sheet has the same sizes. */
export const FONT_SIZES = { label: 13, detail: 11.5 };
export const LINE_BOX_HEIGHT = 26;
/** The room between a label and the detail that follows it. */
export const DETAIL_GAP = 5;
const CARD_HEIGHT = 44;
export const CYCLE_SIGN_WIDTH = 18;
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

/** What the box of a node shows. */
export interface BoxContent {
    label: string;
    detail: string;
    icon?: string;
    isBold: boolean;
}

export function contentOf(node: DiagramNode, shape: Diagram['shape']): BoxContent {
    const label = boxText(node.shortLabel ?? node.label);
    const isBold = shape === 'layers' || Boolean(node.isSubject);
    return shape === 'compact' ? { label, detail: '', isBold } : { label, detail: boxText(node.detail), icon: node.icon, isBold };
}

export function textWidths({ label, detail, isBold }: BoxContent, ruler: Ruler): { label: number; detail: number } {
    return { label: ruler(label, FONT_SIZES.label, isBold), detail: ruler(detail, FONT_SIZES.detail, false) };
}

/** The room between a box's border and its text. */
export function paddingOf(shape: Diagram['shape']): number {
    return shape === 'compact' ? 8 : 12;
}

function sizeOf(node: DiagramNode, { shape }: Diagram, ruler: Ruler): Size {
    const content = contentOf(node, shape);
    const { label, detail } = textWidths(content, ruler);
    const firstLine = label + (content.icon ? ICON_WIDTH : 0) + (node.isInCycle ? CYCLE_SIGN_WIDTH : 0);
    const inside = shape === 'layers' ? Math.max(firstLine, detail) : firstLine + (detail && DETAIL_GAP + detail);
    return { width: Math.ceil(inside) + 2 * paddingOf(shape), height: shape === 'layers' ? CARD_HEIGHT : LINE_BOX_HEIGHT };
}

export function layoutRequestOf(diagram: Diagram, ruler: Ruler): LayoutRequest {
    const indexes = new Map(diagram.nodes.map(({ id }, index) => [id, index]));
    return {
        mayRunDown: diagram.shape === 'layers' || diagram.shape === 'compact',
        boxes: diagram.nodes.map(node => ({ ...sizeOf(node, diagram, ruler), layer: node.layer })),
        links: diagram.edges.filter(edge => !edge.isHidden).map(({ from, to }) => [indexes.get(from)!, indexes.get(to)!])
    };
}
