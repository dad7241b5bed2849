import { PaneSizes, sum } from '../model/layout';

export interface Size {
    width: number;
    height: number;
}

export interface Box extends Size {
    x: number;
    y: number;
}

/** The extent that a track divides. */
export type Axis = keyof Size;

export interface Cell {
    /** The key under which the cell's size is stored. The edit area's cell has none, and takes the room that the others leave. */
    key?: string;
    length: number;
    min: number;
}

/** A box divided along one axis, with a border between each two cells. */
export interface Track {
    box: Box;
    axis: Axis;
    cells: Cell[];
    /** The length in pixels that corresponds to a share of 1. */
    whole: number;
}

export const BORDER = 1;

export function spaceIn(box: Size, axis: Axis, cellCount: number): number {
    return Math.max(0, box[axis] - (cellCount - 1) * BORDER);
}

/** Turns wanted lengths, which add up to the space, into whole pixels. A cell that is too small takes from those with room to spare. */
export function fitCells(cells: Cell[], space: number): Cell[] {
    const least = sum(cells.map(cell => cell.min));
    const spare = cells.map(cell => Math.max(0, cell.length - cell.min));
    const lengths = cells.map((cell, index) =>
        least >= space ? (cell.min * space) / least : cell.min + (spare[index] * (space - least)) / sum(spare)
    );
    const ends = lengths.map((_, index) => Math.round(sum(lengths.slice(0, index + 1))));
    return cells.map((cell, index) => ({ ...cell, length: ends[index] - (ends[index - 1] ?? 0) }));
}

export function cellBox({ box, axis, cells }: Track, index: number): Box {
    const offset = sum(cells.slice(0, index).map(cell => cell.length + BORDER));
    const { length } = cells[index];
    return axis === 'width' ? { ...box, x: box.x + offset, width: length } : { ...box, y: box.y + offset, height: length };
}

/** The border that follows a cell. */
export function borderBox(track: Track, index: number): Box {
    const box = cellBox(track, index);
    return track.axis === 'width'
        ? { ...box, x: box.x + box.width, width: BORDER }
        : { ...box, y: box.y + box.height, height: BORDER };
}

/** Moves the border that follows a cell, as far as its two neighbours allow. */
export function moveBorder(track: Track, index: number, distance: number): Track {
    const [before, after] = track.cells.slice(index);
    const room = (cell: Cell): number => Math.max(0, cell.length - cell.min);
    const moved = Math.max(-room(before), Math.min(distance, room(after)));
    const cells = track.cells
        .with(index, { ...before, length: before.length + moved })
        .with(index + 1, { ...after, length: after.length - moved });
    return { ...track, cells };
}

/** The shares with which these tracks would be drawn again as they are. */
export function sizesOf(...tracks: Track[]): PaneSizes {
    const entries = tracks.flatMap(({ cells, whole }) =>
        cells.flatMap(({ key, length }) => (key ? [[key, length / whole] as const] : []))
    );
    return Object.fromEntries(entries);
}

/**
 * The shares that change when a border moves. In a split these are all its shares, and beside the edit area only that of the
 * side.
 */
export function sizesAfterMove(track: Track, index: number): PaneSizes {
    return sizesOf(isSplit(track) ? track : { ...track, cells: track.cells.slice(index, index + 2) });
}

/** Whether the track holds only panes, and not the edit area. */
export function isSplit({ cells }: Track): boolean {
    return cells.every(cell => cell.key);
}
