import { Deferred } from '@theia/core/lib/common/promise-util';
import { TrackedCopy } from './tracked-copy';

const AT_ONCE = 2;
const GATHER_MS = 50;

/** Schedules the status commands. At most two run at a time, and never two for the same working copy. */
export class StatusQueue {
    protected readonly waiting = new Map<TrackedCopy, { done: Deferred<void>; isUrgent: boolean }>();
    protected readonly running = new Set<TrackedCopy>();
    protected readonly scheduled = new Set<TrackedCopy>();
    protected readonly restEnds = new WeakMap<TrackedCopy, number>();

    constructor(protected readonly read: (copy: TrackedCopy) => Promise<void>) {}

    /**
     * Resolves after a status that began later than this call. Urgent requests go before those for copies that no window shows.
     */
    request(copy: TrackedCopy, isUrgent = true): Promise<void> {
        const job = this.waiting.get(copy) ?? { done: new Deferred<void>(), isUrgent };
        job.isUrgent ||= isUrgent;
        this.waiting.set(copy, job);
        this.startNext();
        return job.done.promise;
    }

    /**
     * Asks for a status after a short delay. A working copy first rests for as long as its last status took, so that a build
     * which writes without pause costs half of a core at most.
     */
    requestSoon(copy: TrackedCopy): void {
        const fire = (): void => {
            this.scheduled.delete(copy);
            if (this.running.has(copy) || performance.now() < (this.restEnds.get(copy) ?? 0)) {
                this.requestSoon(copy);
            } else {
                void this.request(copy);
            }
        };
        if (!this.scheduled.has(copy)) {
            this.scheduled.add(copy);
            setTimeout(fire, GATHER_MS);
        }
    }

    protected startNext(): void {
        const ready = this.running.size < AT_ONCE ? [...this.waiting].filter(([copy]) => !this.running.has(copy)) : [];
        const [copy, job] = ready.find(([, { isUrgent }]) => isUrgent) ?? ready[0] ?? [];
        if (!copy) {
            return;
        }
        this.waiting.delete(copy);
        this.running.add(copy);
        const start = performance.now();
        void this.read(copy).finally(() => {
            this.restEnds.set(copy, 2 * performance.now() - start);
            this.running.delete(copy);
            job.done.resolve();
            this.startNext();
        });
    }
}
