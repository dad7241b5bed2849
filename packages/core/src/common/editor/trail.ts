const MAX_STOPS = 200;

/** A list of stops with back and forward, as in a web browser. The user may move away from a stop without adding one. */
export class Trail<T> {
    protected stops: T[] = [];
    protected index = -1;

    /** Two places that are `alike` count as one stop, which is where the user last was. */
    constructor(protected readonly alike: (left: T, right: T) => boolean) {}

    /** Records a jump, and drops the stops that lay ahead. */
    jump(from: T | undefined, to: T | undefined): void {
        this.stops.length = this.index + 1;
        this.note(from);
        this.note(to);
    }

    /** The stop before or after the user's place, if there is one. */
    step(from: T | undefined, direction: 1 | -1): T | undefined {
        this.note(from);
        // With no editor open, going back leads to the current stop itself.
        const index = this.index + (from === undefined && direction < 0 ? 0 : direction);
        if (index >= 0 && index < this.stops.length) {
            this.index = index;
        }
        return this.stops[index];
    }

    update(changed: (stop: T) => T): void {
        this.stops = this.stops.map(changed);
    }

    /** Forgets the current stop, because its file can no longer be opened. */
    drop(direction: 1 | -1): void {
        this.stops.splice(this.index, 1);
        this.index = Math.min(this.stops.length - 1, direction > 0 ? this.index - 1 : this.index);
    }

    protected note(place: T | undefined): void {
        if (place !== undefined && this.index >= 0 && this.alike(this.stops[this.index], place)) {
            this.stops[this.index] = place;
        } else if (place !== undefined) {
            this.stops.splice(++this.index, 0, place);
            this.index -= this.stops.splice(0, this.stops.length - MAX_STOPS).length;
        }
    }
}
