import type { CancellationToken } from '@theia/core';

/** Turns Theia's way of cancelling into Node's, which the engine and the workers take. */
export function signalOf(token: CancellationToken): AbortSignal {
    const controller = new AbortController();
    const cancel = (): void => controller.abort(new Error('It was cancelled.'));
    if (token.isCancellationRequested) {
        cancel();
    }
    token.onCancellationRequested(cancel);
    return controller.signal;
}
