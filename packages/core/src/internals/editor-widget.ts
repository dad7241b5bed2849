import type { Widget } from '@theia/core/lib/browser';
import type { EditorWidget } from '@theia/editor/lib/browser';
import type { CommonFindController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/find/browser/findController';
import type { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';

/**
 * When an editor joins a group of tabs, Theia closes the other editors of the same file there, and no option prevents that.
 * This hides the tabs for which `isSpared` holds from that clean-up.
 */
export function spareOtherEditors(widget: EditorWidget, isSpared: (other: Widget) => boolean): void {
    const closeOthers = widget['handleTabBarChange'].bind(widget);
    widget['handleTabBarChange'] = (oldBar, newBar) => {
        const titles = newBar?.titles.filter(({ owner }) => !isSpared(owner));
        closeOthers(oldBar, newBar && (Object.create(newBar, { titles: { value: titles } }) as typeof newBar));
    };
}

/** An untitled editor has no state to store, so Theia leaves it out of the stored layout, along with its split. This gives it one. */
export function keepInStoredLayout(widget: EditorWidget): void {
    widget.storeState = () => ({});
}

export interface TextRequests {
    /** Is called before the editor scrolls to a place, opens its find widget, or is given the focus by one of Monaco's commands. */
    willUseText(): void;
    /** Is called when Theia or a feature gives the editor the focus. It returns true if something else has taken it instead. */
    takesFocus(): boolean;
}

/** Neither Theia nor Monaco has an event for these requests, which a view that covers an editor's text has to answer. */
export function watchRequestsForText(editor: MonacoEditor, requests: TextRequests): void {
    const control = editor.getControl();
    /** Theia focuses an editor whenever its tab is shown, which is no request of the user's. */
    let isBeingShown = false;
    const announced =
        <Args extends unknown[]>(method: (...args: Args) => void) =>
        (...args: Args): void => {
            if (!isBeingShown) {
                requests.willUseText();
            }
            method(...args);
        };
    const [focus, changeVisibility] = [editor.focus.bind(editor), editor.handleVisibilityChanged.bind(editor)];
    editor.focus = () => void (requests.takesFocus() || focus());
    editor.handleVisibilityChanged = isVisible => {
        isBeingShown = true;
        changeVisibility(isVisible);
        isBeingShown = false;
    };
    editor.revealPosition = announced(editor.revealPosition.bind(editor));
    editor.revealRange = announced(editor.revealRange.bind(editor));
    control.focus = announced(control.focus.bind(control));
    const find = control.getContribution<CommonFindController>('editor.contrib.findController')?.getState();
    find?.onFindReplaceStateChange(({ isRevealed }) => isRevealed && find.isRevealed && !isBeingShown && requests.willUseText());
}

/** Adds a value to the state that Theia keeps of an editor over a reload or a move of its file. Monaco ignores a key that it does not know. */
export function extendStoredState<Value>(
    widget: EditorWidget,
    key: string,
    extension: { store(): Value; restore(value: Value | undefined): void }
): void {
    const [store, restore] = [widget.storeState.bind(widget), widget.restoreState.bind(widget)];
    widget.storeState = () => {
        const state = store();
        // The state is null for a tab that has never been shown, and undefined for one that must not be stored.
        return state === undefined ? undefined : { ...state, [key]: extension.store() };
    };
    widget.restoreState = state => {
        restore(state);
        extension.restore((state as Record<string, Value | undefined>)[key]);
    };
}
