export const MAX_REGEXP_SECONDS = 2;

const WORKER_SCRIPT = `onmessage = ({ data: { regexp, texts } }) => {
    postMessage('started');
    postMessage(Uint8Array.from(texts, text => regexp.test(text)));
};`;

/** Letter case counts only if the source has a capital. Throws if it is no regexp. */
export function userRegexp(source: string): RegExp {
    const hasCapital = /\p{Lu}/u.test(source.replace(/\\[pP]\{[^}]*\}|\\./g, ''));
    try {
        // `\p{L}` needs Unicode mode, which refuses needless escapes such as `\-`.
        return new RegExp(source, (hasCapital ? '' : 'i') + (/\\[pP]\{/.test(source) ? 'u' : ''));
    } catch (error) {
        const fault = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
        throw new Error(`The regexp /${source}/ is not valid: ${fault}.`, { cause: error });
    }
}

/** For `validateInput`: why a text is no regexp. */
export function regexpFault(source: string): string | undefined {
    try {
        return void userRegexp(source);
    } catch (error) {
        return (error as Error).message;
    }
}

/** Tests texts in a thread of its own, since a user's regexp can take years. The result has 1 for each that matches. */
export async function testRegexp(source: string, texts: readonly string[]): Promise<Uint8Array> {
    const regexp = userRegexp(source);
    const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: 'text/javascript' }));
    const worker = new Worker(script);
    let timer: number | undefined;
    try {
        return await new Promise((resolve, reject) => {
            const fail = (fault: string): void => reject(new Error(`The regexp /${source}/ ${fault}.`));
            worker.onerror = ({ message }) => fail(`failed: ${message}`);
            worker.onmessage = ({ data }: MessageEvent<Uint8Array | 'started'>) => {
                if (data === 'started') {
                    timer = window.setTimeout(
                        () => fail(`ran past the limit of ${MAX_REGEXP_SECONDS} seconds`),
                        MAX_REGEXP_SECONDS * 1000
                    );
                } else {
                    resolve(data);
                }
            };
            worker.postMessage({ regexp, texts });
        });
    } finally {
        window.clearTimeout(timer);
        worker.terminate();
        URL.revokeObjectURL(script);
    }
}
