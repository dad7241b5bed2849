/** A longer pause, or a turn, starts slowly again. It is above the delay after which a held key repeats. */
const PAUSE_MS = 600;
const PRESSES_PER_STEP = 3;

/** How far each of a run of key presses goes. */
export class Acceleration {
    private last = { direction: '', time: -Infinity, presses: 0 };

    linesFor(direction: string, time: number, maxLines: number): number {
        const goesOn = direction === this.last.direction && time - this.last.time < PAUSE_MS;
        this.last = { direction, time, presses: goesOn ? this.last.presses + 1 : 0 };
        return Math.min(maxLines, 1 + Math.floor(this.last.presses / PRESSES_PER_STEP));
    }
}
