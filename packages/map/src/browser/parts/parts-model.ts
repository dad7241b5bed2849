import { EngineService, errorText, pathOf } from '@ecb/core/lib/browser';
import type { Answer } from '@ecb/engine';
import type { Part, Parts } from '@ecb/index/lib/model/overview';
import { Disposable, Emitter, Event, URI } from '@theia/core';

/** While the index is being built, the graph changes at most this often, so that it can be read meanwhile. */
const REFRESH_MS = 2000;

/** The parts of one level, or a sentence that says why there are none. */
export type Level = Answer<Parts> | string;

interface Request {
    /** The last answer, which stays while a newer one is on its way. */
    level?: Level;
    answer: Promise<Level>;
    isStale: boolean;
    isRunning: boolean;
}

/** The parts of each level that the graph has shown. A level is asked for again when it is needed after the index has changed. */
export class PartsModel implements Disposable {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly requests = new Map<string, Request>();
    protected readonly listener: Disposable;
    protected timer: number | undefined;

    constructor(protected readonly engine: EngineService) {
        this.listener = engine.onDidChange(({ isComplete }) => {
            if (isComplete) {
                this.invalidate();
            } else {
                this.timer ??= window.setTimeout(() => this.invalidate(), REFRESH_MS);
            }
        });
    }

    /** What is known at this moment about the parts within the trail's last part. */
    levelAt(tree: URI, trail: readonly Part[]): Level | undefined {
        return this.requestFor(tree, trail).level;
    }

    async partsIn(tree: URI, trail: readonly Part[]): Promise<Part[]> {
        const level = await this.requestFor(tree, trail).answer;
        return typeof level === 'string' ? [] : level.value.parts;
    }

    dispose(): void {
        window.clearTimeout(this.timer);
        this.listener.dispose();
        this.onDidChangeEmitter.dispose();
    }

    protected requestFor(tree: URI, trail: readonly Part[]): Request {
        const args = [pathOf(tree), trail.at(-1)?.path ?? ''];
        const key = args.join('\n');
        const known = this.requests.get(key);
        if (known && (known.isRunning || !known.isStale)) {
            return known;
        }
        const answer = this.engine
            .request<Answer<Parts>>('partsOf', args, {})
            .catch((error: unknown) => `The parts could not be found: ${errorText(error)}`)
            .then(level => {
                Object.assign(request, { level, isRunning: false });
                this.onDidChangeEmitter.fire();
                return level!;
            });
        const request: Request = { level: known?.level, answer, isStale: false, isRunning: true };
        this.requests.set(key, request);
        return request;
    }

    protected invalidate(): void {
        window.clearTimeout(this.timer);
        this.timer = undefined;
        this.requests.forEach(request => (request.isStale = true));
        this.onDidChangeEmitter.fire();
    }
}
