import { Pane, paneKey, sharesOf, Side, Sides, sum } from '../model/layout';
import { Axis, BORDER, Box, Cell, cellBox, fitCells, isSplit, Size, spaceIn, Track } from './track';

/** The space between Theia's side bars, and the sizes that an arrangement must respect. */
export interface Frame extends Size {
    /** A side's width is a share of the page, so that it stays when one of Theia's side bars opens. */
    pageWidth: number;
    /** The size of a side that has none of its own. It is a share, a number of pixels, or 0 for a size that suits the page. */
    sideSize?: Size;
    compile?: { height: number; underWindows: boolean };
    /** Lengths that override the shares, in pixels by pane key. */
    pinned?: ReadonlyMap<string, number>;
    editMin?: Size;
    windowMin?: Size;
}

export interface Arrangement {
    windows: Map<string, Box>;
    editArea: Box;
    compile?: Box;
    /** All tracks, from the outermost inwards. */
    tracks: Track[];
}

export const COMPILE_KEY = 'compile window';

const EDIT_MIN: Size = { width: 160, height: 90 };
const WINDOW_MIN: Size = { width: 80, height: 50 };
const COMPILE_MIN = 70;

/** Converts a size to pixels. A size below 1 is a share of the whole, and any other is in pixels already. */
export function toPixels(size: number, whole: number): number {
    return size < 1 ? size * whole : size;
}

/** Works out the boxes of the windows, the edit area and the compile window. */
export function arrange(layout: Sides, frame: Frame): Arrangement {
    return new Arranger(layout, frame).arrange();
}

export type FixSize = 'none' | 'auto' | Axis | 'both';

/** The axes along which a layout's windows keep their size, for a value of the setting `ecb.layout.fixSize`. */
export function fixedAxes(fix: FixSize, layout: Sides): Axis[] {
    const chosen = fix === 'auto' ? (layout.top ? 'height' : 'width') : fix;
    return (['width', 'height'] as const).filter(axis => chosen === axis || chosen === 'both');
}

/**
 * The lengths to pin so that the windows keep their sizes along the axes. The last pane of a split stays free, to take up the
 * difference.
 */
export function pinLengths({ tracks }: Arrangement, axes: readonly Axis[]): Map<string, number> {
    const cells = tracks
        .filter(track => axes.includes(track.axis))
        .flatMap(track => (isSplit(track) ? track.cells.slice(0, -1) : track.cells));
    return new Map(cells.flatMap(({ key, length }) => (key && key !== COMPILE_KEY ? [[key, length] as const] : [])));
}

interface Part extends Cell {
    place(box: Box): void;
}

class Arranger {
    protected readonly result: Arrangement;
    protected readonly editMin: Size;

    constructor(
        protected readonly layout: Sides,
        protected readonly frame: Frame
    ) {
        this.result = { windows: new Map(), editArea: { x: 0, y: 0, width: frame.width, height: frame.height }, tracks: [] };
        this.editMin = {
            width: Math.max(EDIT_MIN.width, frame.editMin?.width ?? 0),
            height: Math.max(EDIT_MIN.height, frame.editMin?.height ?? 0)
        };
    }

    arrange(): Arrangement {
        const { frame, editMin } = this;
        const top = this.side('top');
        const aboveCompile = editMin.height + sum(top.map(part => Math.max(part.length, part.min) + BORDER));
        const compile = this.compileWindow(frame.height - aboveCompile - BORDER);
        const [belowAll, belowEditors] = frame.compile?.underWindows ? [compile, []] : [[], compile];

        const editors: Part = { length: 0, min: editMin.height, place: box => (this.result.editArea = box) };
        const middle: Part = {
            length: 0,
            min: editMin.width,
            place: box => this.divide(box, 'height', [...top, editors, ...belowEditors], editors, frame.height)
        };
        const upper: Part = {
            length: 0,
            min: editMin.height,
            place: box =>
                this.divide(box, 'width', [...this.side('left'), middle, ...this.side('right')], middle, frame.pageWidth)
        };
        this.divide(this.result.editArea, 'height', [upper, ...belowAll], upper, frame.height);
        return this.result;
    }

    protected compileWindow(room: number): Part[] {
        const { compile } = this.frame;
        const place = (box: Box): Box => (this.result.compile = box);
        return compile ? [{ key: COMPILE_KEY, length: Math.min(compile.height, room), min: COMPILE_MIN, place }] : [];
    }

    protected side(side: Side): Part[] {
        const pane = this.layout[side];
        const [axis, whole] =
            side === 'top' ? (['height', this.frame.height] as const) : (['width', this.frame.pageWidth] as const);
        return pane
            ? [this.part(pane, axis, toPixels(pane.size || this.frame.sideSize?.[axis] || this.suitedSize(axis), whole))]
            : [];
    }

    /** The default size of a side. It has an upper limit, because names need no more room on a larger screen. */
    protected suitedSize(axis: Axis): number {
        const bothSides = this.layout.left && this.layout.right;
        const [share, most, whole] =
            axis === 'height' ? [0.3, 340, this.frame.height] : [bothSides ? 0.2 : 0.24, 460, this.frame.pageWidth];
        return share * whole > most ? most : share;
    }

    protected part(pane: Pane, axis: Axis, length: number): Part {
        const key = paneKey(pane);
        return {
            key,
            length: this.frame.pinned?.get(key) ?? length,
            min: this.minOf(pane, axis),
            place: box => this.placePane(pane, box)
        };
    }

    protected placePane(pane: Pane, box: Box): void {
        if ('window' in pane) {
            this.result.windows.set(pane.window, box);
        } else {
            const axis = pane.split === 'row' ? 'width' : 'height';
            const space = spaceIn(box, axis, pane.panes.length);
            const parts = sharesOf(pane).map((share, index) => this.part(pane.panes[index], axis, share * space));
            this.divide(box, axis, parts, parts.at(-1)!, space);
        }
    }

    protected minOf(pane: Pane, axis: Axis): number {
        if ('window' in pane) {
            return (this.frame.windowMin ?? WINDOW_MIN)[axis];
        }
        const mins = pane.panes.map(inner => this.minOf(inner, axis));
        return (pane.split === 'row') === (axis === 'width') ? sum(mins) + (mins.length - 1) * BORDER : Math.max(...mins);
    }

    protected divide(box: Box, axis: Axis, parts: Part[], free: Part, whole: number): void {
        const space = spaceIn(box, axis, parts.length);
        const rest = space - sum(parts.filter(part => part !== free).map(part => Math.max(part.length, part.min)));
        const wanted = parts.map(part => ({ key: part.key, min: part.min, length: part === free ? rest : part.length }));
        const track: Track = { box, axis, cells: fitCells(wanted, space), whole };
        this.result.tracks.push(track);
        parts.forEach((part, index) => part.place(cellBox(track, index)));
    }
}
