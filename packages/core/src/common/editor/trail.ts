const MAX_STOPS = 200;

/** A browser's back and forward, over places that the user may wander off from. */
export class Trail<T> {
    protected stops: T[] = [];
    protected index = -1;

    /** Two places that are `alike` count as one stop, which is where the user last was. */
    constructor(protected readonly alike: (left: T, right: T) => boolean) {}

    /** Drops the stops that lie ahead. */
    jump(from: T | undefined, to: T | undefined): void {
        this.stops.length = this.index + 1;
        this.note(from);
        this.note(to);
    }

    /** The stop before or after the user's place, if there is one. */
    step(from: T | undefined, direction: 1 | -1): T | undefined {
        this.note(from);
        // With no editor open, the last stop itself lies behind.
        const index = this.index + (from === undefined && direction < 0 ? 0 : direction);
        if (index >= 0 && index < this.stops.length) {
            this.index = index;
        }
        return this.stops[index];
    }

    update(changed: (stop: T) => T): void {
        this.stops = this.stops.map(changed);
    }

    /** Forgets the present stop, which cannot be reached. */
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
