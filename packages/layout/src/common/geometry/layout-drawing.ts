import { Layout, mapSides } from '../model/layout';
import { arrange } from './arrangement';

const PAGE = { width: 1120, height: 720 };
const GAP = 30;
/** Each side gets this share of the drawing. At their true scale, the sides would be too thin to show their splits. */
const SIDE_SHARE = 0.3;

/** Draws a layout as a black SVG image for use as a CSS mask. The windows are strong, and the edit area is faint. */
export function drawLayout(layout: Layout): string {
    const { windows, editArea } = arrange(
        mapSides(layout, pane => ({ ...pane, size: SIDE_SHARE })),
        { ...PAGE, pageWidth: PAGE.width }
    );
    const rectangles = [editArea, ...windows.values()].map(
        ({ x, y, width, height }, index) =>
            `<rect x="${x + GAP / 2}" y="${y + GAP / 2}" width="${width - GAP}" height="${height - GAP}" rx="20" opacity="${index === 0 ? 0.18 : 0.85}"/>`
    );
    return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${PAGE.width} ${PAGE.height}">${rectangles.join('')}</svg>`;
}
