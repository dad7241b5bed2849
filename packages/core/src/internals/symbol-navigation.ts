import type * as monaco from '@theia/monaco-editor-core';
import type { SymbolNavigationAction } from '@theia/monaco-editor-core/esm/vs/editor/contrib/gotoSymbol/browser/goToCommands';

/** Does the work of one of Monaco's actions at an editor's cursor, or returns undefined to leave it to Monaco. */
export type Navigator = (action: SymbolNavigationAction, editor: monaco.editor.ICodeEditor) => Promise<void> | undefined;

/**
 * Monaco jumps at once to the only result of a provider, which cannot say that it is unsure. Ctrl+click runs no command that could
 * be replaced. So this wraps the one method through which Ctrl+click, the jumps and the peeks all pass.
 */
export function interceptNavigation(prototype: SymbolNavigationAction, navigate: Navigator): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with the action as `this`.
    const run = prototype.runEditorCommand;
    prototype.runEditorCommand = function (this: SymbolNavigationAction, accessor, editor, anchor, range): Promise<void> {
        const isAtCursor = !(anchor instanceof Object && 'position' in anchor);
        const taken = isAtCursor ? navigate(this, editor as unknown as monaco.editor.ICodeEditor) : undefined;
        return taken ?? run.call(this, accessor, editor, anchor, range);
    };
}
