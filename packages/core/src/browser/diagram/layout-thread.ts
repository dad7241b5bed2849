import { Disposable } from '@theia/core';
import { Layout, LayoutRequest } from '../../common/diagram/geometry';

/** The bundling gives `layout-worker.ts` this name. The layout library is in no other file of the page. */
const SCRIPT = './diagram-layout.worker.js';
const MAX_SECONDS = 30;
/** A layout that nobody waits for may run this long. Ending it at once would start a new thread for each step of a growing diagram. */
const GRACE_MS = 500;

interface Job {
    request: LayoutRequest;
    /** It gets the layout, or a sentence that says why there is none. */
    done(result: Layout | string): void;
}

/** Lays diagrams out in a thread, which starts at the first request. Of the requests that have to wait, only the last one runs. */
export class LayoutThread implements Disposable {
    protected worker: Worker | undefined;
    protected running: Job | undefined;
    protected waiting: Job | undefined;
    protected timer: number | undefined;

    run(request: LayoutRequest, done: Job['done']): void {
        if (this.running && !this.waiting) {
            this.setTimer(GRACE_MS, () => this.fail(undefined));
        }
        this.waiting = { request, done };
        if (!this.running) {
            this.startNext();
        }
    }

    dispose(): void {
        this.waiting = undefined;
        this.fail(undefined);
    }

    protected startNext(): void {
        window.clearTimeout(this.timer);
        [this.running, this.waiting] = [this.waiting, undefined];
        if (this.running) {
            this.worker ??= new Worker(SCRIPT);
            this.worker.onmessage = ({ data }: MessageEvent<Layout>) => this.finish(data);
            this.worker.onerror = event => {
                event.preventDefault();
                this.fail(`The layout has failed: ${event.message ?? 'its script could not be loaded'}.`);
            };
            this.setTimer(MAX_SECONDS * 1000, () => this.fail(`The layout ran past the limit of ${MAX_SECONDS} seconds.`));
            this.worker.postMessage(this.running.request);
        }
    }

    protected finish(result: Layout | string | undefined): void {
        const job = this.running;
        this.startNext();
        if (result !== undefined) {
            job?.done(result);
        }
    }

    protected fail(reason: string | undefined): void {
        this.worker?.terminate();
        this.worker = undefined;
        this.finish(reason);
    }

    protected setTimer(delay: number, action: () => void): void {
        window.clearTimeout(this.timer);
        this.timer = window.setTimeout(action, delay);
    }
}
