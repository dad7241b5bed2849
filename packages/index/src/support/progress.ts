export interface ProgressState {
    message: string;
    /** How much is done. If the total is unknown, this is a count or is missing. */
    value?: number;
    /** From 0 to 100, if the total is known. */
    percent?: number;
    isDone?: boolean;
}

export interface ProgressRange {
    min?: number;
    max: number;
}

export interface ProgressPace {
    /** The time that must pass before the first update and between two. */
    minSeconds?: number;
    /** How many percent more must be done before the next update. */
    minPercent?: number;
}

/**
 * Reports the progress of long work. It passes on so few updates that it can be called in a hot loop, and shows nothing for quick
 * work.
 */
export class ProgressReporter {
    private range: Required<ProgressRange> | undefined;
    private value: number | undefined;
    private nextValue = -Infinity;
    private nextTime: number;
    private hasShown = false;
    private isDone = false;

    constructor(
        private message: string,
        private readonly show: (state: ProgressState) => void,
        private readonly pace: ProgressPace = {},
        private readonly now: () => number = () => performance.now()
    ) {
        this.nextTime = this.timeOfNext();
    }

    /** Goes on to another part of the work. Without a range, its total is unknown. */
    begin(message: string, range?: ProgressRange): this {
        this.message = message;
        this.range = range && { min: range.min ?? 0, max: range.max };
        this.value = this.range?.min;
        this.nextValue = this.range ? this.valueAfter(this.range.min) : -Infinity;
        return this;
    }

    update(value = this.value): void {
        this.value = value;
        // The value is tested first, because reading the clock costs more.
        if ((value ?? 0) >= this.nextValue && this.now() >= this.nextTime) {
            this.force();
        }
    }

    /** Passes an update on, however little time has passed and work has been done. */
    force(value = this.value, message = this.message): void {
        if (this.isDone) {
            return;
        }
        this.value = value;
        this.message = message;
        this.hasShown = true;
        this.nextTime = this.timeOfNext();
        this.nextValue = this.range ? this.valueAfter(value ?? this.range.min) : -Infinity;
        this.show({ message, value, percent: this.percent() });
    }

    done(): void {
        if (this.hasShown && !this.isDone) {
            this.show({ message: this.message, isDone: true });
        }
        this.isDone = true;
    }

    private timeOfNext(): number {
        return this.now() + (this.pace.minSeconds ?? 0.2) * 1000;
    }

    private valueAfter(value: number): number {
        const { min = 0, max = 0 } = this.range ?? {};
        return value + ((max - min) * (this.pace.minPercent ?? 1)) / 100;
    }

    private percent(): number | undefined {
        if (!this.range) {
            return undefined;
        }
        const { min, max } = this.range;
        return max > min ? Math.max(0, Math.min(100, Math.floor((((this.value ?? min) - min) * 100) / (max - min)))) : 100;
    }
}

/** A state as text, such as `Indexing… 42 %`, `Searching… 1,024` or `Indexing… done`. */
export function progressText({ message, value, percent, isDone }: ProgressState): string {
    const amount = percent === undefined ? value?.toLocaleString('en') : `${percent} %`;
    return `${message}… ${isDone ? 'done' : (amount ?? '')}`.trimEnd();
}
