/** Walks through a history in one field, and back to what was typed. */
export class HistoryWalk<T> {
    protected index = -1;
    protected typed: T | undefined;

    constructor(protected readonly entries: readonly T[]) {}

    /** Returns the older entry for 1 and the newer one for -1, or undefined at either end. `now` is the field's present value. */
    step(direction: 1 | -1, now: T): T | undefined {
        const index = this.index + direction;
        if (index < -1 || index >= this.entries.length) {
            return undefined;
        }
        this.typed = this.index < 0 ? now : this.typed;
        this.index = index;
        return this.entries[index] ?? this.typed;
    }
}
