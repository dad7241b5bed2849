import { Disposable } from '@theia/core';
import { MAX_REGEXP_SECONDS, userRegexp } from '../../common/regexp/user-regexp';
import { Serial } from '../../common/serial';

/** Runs a function on a user's regexp in a thread of its own, because a regexp can backtrack for practically unlimited time. */
export class RegexpThread<Args extends unknown[], Answer> implements Disposable {
    protected readonly script: string;
    protected readonly calls = new Serial();
    protected worker: Worker | undefined;
    protected fail: ((fault: string) => void) | undefined;

    /** The thread gets only the source text of `work`, so that function must not refer to anything outside itself. */
    constructor(work: (regexp: RegExp, ...args: Args) => Answer) {
        const text = `const work = ${work.toString()}; onmessage = ({ data }) => { postMessage('started'); postMessage([work(...data)]); };`;
        this.script = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
    }

    /** Starts the thread early, so that the first call need not wait for it. */
    start(): Worker {
        return (this.worker ??= new Worker(this.script));
    }

    run(regexp: RegExp, args: Args, seconds = MAX_REGEXP_SECONDS): Promise<Answer> {
        return this.calls.run(() => {
            const worker = this.start();
            let timer: number | undefined;
            return new Promise<Answer>((resolve, reject) => {
                this.fail = fault => {
                    this.endThread();
                    reject(new Error(`The regexp ${fault}.`));
                };
                worker.onerror = ({ message }) => this.fail?.(`has failed: ${message}`);
                worker.onmessage = ({ data }: MessageEvent<[Answer] | 'started'>) => {
                    if (data === 'started') {
                        timer = window.setTimeout(() => this.fail?.(`ran past the limit of ${seconds} seconds`), seconds * 1000);
                    } else {
                        resolve(data[0]);
                    }
                };
                worker.postMessage([regexp, ...args]);
            }).finally(() => {
                window.clearTimeout(timer);
                this.fail = undefined;
            });
        });
    }

    /** Ends the thread, which fails the call that is running. */
    interrupt(): void {
        this.fail?.('was interrupted');
    }

    dispose(): void {
        this.interrupt();
        this.endThread();
        URL.revokeObjectURL(this.script);
    }

    protected endThread(): void {
        this.worker?.terminate();
        this.worker = undefined;
    }
}

/** The result has 1 for each text that matches. */
export async function testRegexp(source: string, texts: readonly string[]): Promise<Uint8Array> {
    const regexp = userRegexp(source);
    const thread = new RegexpThread((tested: RegExp, all: readonly string[]) => Uint8Array.from(all, text => +tested.test(text)));
    try {
        return await thread.run(regexp, [texts]);
    } catch (error) {
        throw new Error(
            (error as Error).message.replace('regexp', () => `regexp /${source}/`),
            { cause: error }
        );
    } finally {
        thread.dispose();
    }
}
