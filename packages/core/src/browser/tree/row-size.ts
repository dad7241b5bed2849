import { TreeOptions } from '../../common/tree/tree-preferences';

const USUAL_FONT_SIZE = 13;
const USUAL_ROW_HEIGHT = 22;
const MIN_FONT_SIZE = 6;

/** The font size of a tree, or `undefined` if it uses that of the workbench. */
export function fontSizeOf({ fontSize }: TreeOptions): number | undefined {
    return fontSize ? Math.max(fontSize, MIN_FONT_SIZE) : undefined;
}

/** All rows have one height, so that placing any of them needs no measuring. */
export function rowHeightOf(options: TreeOptions): number {
    return Math.round(((fontSizeOf(options) ?? USUAL_FONT_SIZE) * USUAL_ROW_HEIGHT) / USUAL_FONT_SIZE);
}
