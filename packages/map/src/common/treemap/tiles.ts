import { isAtOrBelow, MapNode, MapPlace, placeOf } from '@ecb/engine/lib/model/treemap';
import { hierarchy, HierarchyRectangularNode, treemapSquarify } from 'd3-hierarchy';

export interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
}

/** A node with its box, in whole pixels. */
export interface Tile extends Box {
    node: MapNode;
    place: MapPlace;
    parent?: Tile;
    /** It is 0 for the entries of the zoomed place. */
    depth: number;
    /** Its rank by size among its siblings. */
    index: number;
    /** The height of the band above its children that has its name. It is 0 if there is no room for one. */
    header: number;
    children: Tile[];
    /** The room of the lines that are in none of its children, such as the comments between a file's definitions. */
    spare?: Box;
}

export type Direction = 'left' | 'right' | 'up' | 'down';

const squarify = treemapSquarify.ratio(1.25);
/** A tile that is narrower than this is drawn in one piece. */
const MIN_SIDE_WITH_CHILDREN = 10;

/** Lays out the entries of a place and all that is in them. Entries that get less than a pixel have a tile with no width. */
export function tilesOf(root: MapNode, place: MapPlace, width: number, height: number): Tile[] {
    const nodes = root.children ?? [];
    const boxes = divided({ x: 0, y: 0, width, height }, sizesOf(nodes), nodes.length <= 100 ? 4 : 1);
    return nodes.map((node, index) => tileOf(node, index, boxes[index], place, undefined));
}

/** All nodes below one, each before its children. */
export function nodesBelow(node: MapNode | undefined, all: MapNode[] = []): MapNode[] {
    for (const child of node?.children ?? []) {
        all.push(child);
        nodesBelow(child, all);
    }
    return all;
}

/** All tiles that can be seen, each before those that lie on it. */
export function flattened(tiles: readonly Tile[], all: Tile[] = []): Tile[] {
    for (const tile of tiles.filter(isSeen)) {
        all.push(tile);
        flattened(tile.children, all);
    }
    return all;
}

/** The entry of the zoomed place that a tile lies in. */
export function outermostOf(tile: Tile): Tile {
    return tile.parent ? outermostOf(tile.parent) : tile;
}

/** The innermost tile at a point. The gap to the right of a tile and below it counts as its own, so that the pointer never slips through. */
export function tileAt(tiles: readonly Tile[], x: number, y: number): Tile | undefined {
    const isUnder = (tile: Tile): boolean =>
        isSeen(tile) && x >= tile.x && y >= tile.y && x < tile.x + tile.width + 1 && y < tile.y + tile.height + 1;
    const tile = tiles.find(isUnder);
    return tile && (tileAt(tile.children, x, y) ?? tile);
}

/** The innermost tile that holds a place, or a line of the file at that place. A rest cannot tell what it holds. */
export function tileHolding(tiles: readonly Tile[], place: MapPlace, line?: number): Tile | undefined {
    const tile = tiles.find(each => isSeen(each) && holds(each.node, each.place, place, line));
    return tile && (tileHolding(tile.children, place, line) ?? tile);
}

/** Whether the node at the place `own` is another place or lies around it. With a line, a definition must have that line. */
export function holds({ tag, lines, rest }: MapNode, own: MapPlace, place: MapPlace, line?: number): boolean {
    if (rest) {
        return isSamePlace(own, place);
    }
    if (!tag) {
        return isAtOrBelow(place.path, own.path);
    }
    const isInside =
        line === undefined
            ? own.tags?.every((id, depth) => place.tags?.[depth] === id)
            : line >= tag.firstLine && line < tag.firstLine + lines;
    return own.path === place.path && Boolean(isInside);
}

export function isSamePlace(left: MapPlace, right: MapPlace): boolean {
    return keyOfPlace(left) === keyOfPlace(right);
}

export function keyOfPlace({ path, tags = [], skip = 0 }: MapPlace): string {
    return JSON.stringify([path, tags, skip]);
}

/** The tile to which an arrow key leads: the nearest one on that side, and among those the one that is most in line. */
export function neighbourOf(from: Tile, tiles: readonly Tile[], direction: Direction): Tile | undefined {
    const [along, length, across, breadth] =
        direction === 'left' || direction === 'right'
            ? (['x', 'width', 'y', 'height'] as const)
            : (['y', 'height', 'x', 'width'] as const);
    const isForward = direction === 'right' || direction === 'down';
    let [nearest, least] = [undefined as Tile | undefined, Infinity];
    for (const tile of tiles.filter(each => each !== from && isSeen(each))) {
        const distance = isForward ? tile[along] - from[along] - from[length] : from[along] - tile[along] - tile[length];
        const overlap =
            Math.min(from[across] + from[breadth], tile[across] + tile[breadth]) - Math.max(from[across], tile[across]);
        const cost = distance * 1000 + Math.abs(tile[across] - from[across]);
        if (distance >= 0 && overlap > 0 && cost < least) {
            [nearest, least] = [tile, cost];
        }
    }
    return nearest;
}

function isSeen({ width, height }: Box): boolean {
    return width > 0 && height > 0;
}

/** An empty file gets the room of one line, so that it can be reached. */
function sizesOf(nodes: readonly MapNode[]): number[] {
    return nodes.map(({ lines }) => Math.max(1, lines));
}

function divided(box: Box, sizes: number[], gap: number): Box[] {
    const whole = hierarchy<number | number[]>(sizes, size => (Array.isArray(size) ? size : undefined)).sum(size =>
        Array.isArray(size) ? 0 : size
    ) as HierarchyRectangularNode<number | number[]>;
    if (!whole.children) {
        return [];
    }
    squarify(whole, box.x, box.y, box.x + box.width + gap, box.y + box.height + gap);
    // A thin tile gives up its gap before it vanishes.
    const sideOf = (start: number, end: number, limit: number): number =>
        Math.max(0, Math.min(Math.max(end - start - gap, Math.min(2, end - start)), limit - start));
    return whole.children.map(({ x0, y0, x1, y1 }) => {
        const [x, y] = [Math.round(x0), Math.round(y0)];
        return {
            x,
            y,
            width: sideOf(x, Math.round(x1), box.x + box.width),
            height: sideOf(y, Math.round(y1), box.y + box.height)
        };
    });
}

function tileOf(node: MapNode, index: number, box: Box, around: MapPlace, parent: Tile | undefined): Tile {
    const { x, y, width, height } = box;
    const [place, depth] = [placeOf(node, around), parent ? parent.depth + 1 : 0];
    const tile: Tile = { node, place, parent, depth, index, x, y, width, height, header: 0, children: [], spare: undefined };
    const hasHeader = depth === 0 ? width >= 36 && height >= 40 : width >= 56 && height >= 52;
    // The name of a file or type says more than the nameless tiles of its definitions would.
    const isOpen = node.kind === 'directory' ? Math.min(width, height) >= MIN_SIDE_WITH_CHILDREN : hasHeader;
    if (!node.children || !isOpen) {
        return tile;
    }
    tile.header = !hasHeader ? 0 : depth === 0 && width >= 90 && height >= 90 ? 22 : 16;
    const padding = !hasHeader ? 0 : depth === 0 ? 3 : 2;
    const top = tile.header || padding;
    const inner = { x: x + padding, y: y + top, width: width - 2 * padding, height: height - top - padding };
    // The spare lines keep their room, so that a line is as large in one file as in the next.
    const spare = node.lines - node.children.reduce((sum, { lines }) => sum + lines, 0);
    const gap = hasHeader && depth <= 1 && node.children[0].kind === 'directory' && Math.min(width, height) > 160 ? 2 : 1;
    const boxes = divided(inner, [...sizesOf(node.children), ...(spare > 0 ? [spare] : [])], gap);
    tile.children = node.children.map((child, rank) => tileOf(child, rank, boxes[rank], place, tile));
    tile.spare = boxes[node.children.length];
    return tile;
}
