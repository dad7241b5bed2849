import { borderBox, Box, moveBorder, Track } from '../../common/geometry/track';

const KEY_STEP = 16;
const STEP_BY_KEY: Record<Track['axis'], Record<string, number | undefined>> = {
    width: { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP },
    height: { ArrowUp: -KEY_STEP, ArrowDown: KEY_STEP }
};

interface Border {
    track: Track;
    index: number;
}

export function boxStyle({ x, y, width, height }: Box, scale = 1): Record<'left' | 'top' | 'width' | 'height', string> {
    return { left: `${x * scale}px`, top: `${y * scale}px`, width: `${width * scale}px`, height: `${height * scale}px` };
}

/** The borders between cells, which the pointer or the arrow keys move. */
export class Borders {
    readonly node = document.createElement('div');

    protected borders: Border[] = [];
    protected scale = 1;

    /** `onMove` gets the track with its new lengths, and the index of the cell before the border. */
    constructor(
        protected readonly onMove: (track: Track, index: number) => void,
        protected readonly inTabOrder: boolean
    ) {}

    /** The elements are reused, so one that is being dragged keeps the pointer. */
    draw(tracks: readonly Track[], scale = 1): void {
        this.scale = scale;
        this.borders = tracks.flatMap(track => track.cells.slice(1).map((_, index) => ({ track, index })));
        [...this.node.children].slice(this.borders.length).forEach(element => element.remove());
        this.borders.forEach(({ track, index }, position) => {
            const element = (this.node.children[position] as HTMLElement | undefined) ?? this.addElement(position);
            Object.assign(element.style, boxStyle(borderBox(track, index), scale));
            element.ariaOrientation = track.axis === 'width' ? 'vertical' : 'horizontal';
            element.ariaValueNow = String(Math.round((100 * track.cells[index].length) / (track.box[track.axis] || 1)));
        });
    }

    protected addElement(position: number): HTMLElement {
        const element = this.node.appendChild(document.createElement('div'));
        element.className = 'ecb-border';
        element.role = 'separator';
        element.ariaLabel = 'Resize';
        if (this.inTabOrder) {
            element.tabIndex = 0;
        }
        element.addEventListener('pointerdown', event => this.startDrag(element, this.borders[position], event));
        element.addEventListener('keydown', event => {
            const { track, index } = this.borders[position];
            const step = STEP_BY_KEY[track.axis][event.key];
            if (step) {
                event.preventDefault();
                this.onMove(moveBorder(track, index, step), index);
            }
        });
        return element;
    }

    protected startDrag(element: HTMLElement, { track, index }: Border, start: PointerEvent): void {
        if (start.button !== 0) {
            return;
        }
        start.preventDefault();
        element.setPointerCapture(start.pointerId);
        element.classList.add('ecb-dragged');
        const coordinate = track.axis === 'width' ? 'clientX' : 'clientY';
        const drag = new AbortController();
        const move = (event: PointerEvent): void =>
            this.onMove(moveBorder(track, index, Math.round((event[coordinate] - start[coordinate]) / this.scale)), index);
        const end = (): void => {
            element.classList.remove('ecb-dragged');
            drag.abort();
        };
        element.addEventListener('pointermove', move, { signal: drag.signal });
        element.addEventListener('lostpointercapture', end, { signal: drag.signal });
    }
}
