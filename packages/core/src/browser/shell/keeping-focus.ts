/**
 * Runs an action and keeps the focus in an element. An editor takes the focus whenever it is shown, and the next keys would then be
 * typed into it.
 */
export async function whileKeepingFocus(element: HTMLElement, keeps: boolean, action: () => Promise<unknown>): Promise<void> {
    const done = new AbortController();
    const takeBack = ({ relatedTarget }: FocusEvent): void => {
        if (keeps && relatedTarget instanceof Element && relatedTarget.closest('.monaco-editor')) {
            queueMicrotask(() => element.focus({ preventScroll: true }));
        }
    };
    element.addEventListener('focusout', takeBack, { signal: done.signal });
    try {
        await action();
    } finally {
        done.abort();
    }
}
