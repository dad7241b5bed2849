import type { Disposable } from '@theia/core';
import type * as monaco from '@theia/monaco-editor-core';
import type { ICodeEditor } from '@theia/monaco-editor-core/esm/vs/editor/browser/editorBrowser';
import type { FoldingController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/folding';
import type { FoldingModel } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/foldingModel';

type Edit = monaco.editor.IIdentifiedSingleEditOperation;

export interface EditInterceptor {
    /**
     * Chooses which of a command's edits are made, or returns undefined to refuse the command. An editor passes its selections
     * with each command. When Theia reads the file again, it passes none.
     */
    filter(edits: Edit[], selections: monaco.Selection[] | null): Edit[] | undefined;
    /** Is called just before any edits are applied, also those of Undo and Redo. */
    willApply(edits: readonly Edit[]): void;
}

/** Monaco has no event before an edit, and no way to refuse one. So this wraps the two methods through which all edits pass. */
export function interceptEdits(model: monaco.editor.ITextModel, interceptor: EditInterceptor): void {
    const push = model.pushEditOperations.bind(model);
    model.pushEditOperations = (selections, edits, ...rest) => {
        const allowed = interceptor.filter(edits, selections);
        return allowed ? push(selections, allowed, ...rest) : null;
    };
    const apply = model.applyEdits.bind(model) as (...args: unknown[]) => unknown;
    model.applyEdits = ((edits: Edit[], ...rest: unknown[]) => {
        interceptor.willApply(edits);
        return apply(edits, ...rest);
    }) as typeof model.applyEdits;
}

/** The sole right to an editor's banner. Disposing of it removes the banner, and lets others set it again. */
export type BannerClaim = Pick<ICodeEditor, 'setBanner'> & Disposable;

/** An editor has one banner, and Monaco's warning about unusual characters clears it after each check. This shuts that warning out. */
export function claimBanner(editor: ICodeEditor): BannerClaim {
    const setBanner = editor.setBanner.bind(editor);
    editor.setBanner = () => undefined;
    const dispose = (): void => {
        editor.setBanner = setBanner;
        setBanner(null, 0);
    };
    return { setBanner, dispose };
}

/** The folds as they are at this moment. The public `getFoldingModel` would make the caller wait until all regions are computed. */
export function currentFoldingModel(controller: FoldingController | null): FoldingModel | undefined {
    return (controller?.['foldingModel'] as FoldingModel | null) ?? undefined;
}
