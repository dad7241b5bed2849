import { internalEditor } from '@ecb/core/lib/internals/monaco-interfaces';
import { currentFoldingModel } from '@ecb/core/lib/internals/text-editor';
import * as monaco from '@theia/monaco-editor-core';
import { FoldingController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/folding';
import { FoldingModel } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/foldingModel';
import { FoldingRegion } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/foldingRanges';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';

interface FoldingState {
    collapsedRegions?: { startLineNumber: number; endLineNumber: number; isCollapsed?: boolean }[];
}

/**
 * Returns an array that has 1 at the number of each line that a fold hides. The folds are read from the view state, because an
 * editor in the background has them only there.
 */
export function foldedLines(editor: MonacoEditor): Uint8Array {
    const state = editor.storeViewState() as monaco.editor.ICodeEditorViewState | null;
    const { collapsedRegions = [] } = (state?.contributionsState?.[FoldingController.ID] ?? {}) as FoldingState;
    const lines = new Uint8Array(editor.document.lineCount + 1);
    for (const { startLineNumber, endLineNumber, isCollapsed = true } of collapsedRegions) {
        lines.fill(Number(isCollapsed), startLineNumber + 1, isCollapsed ? endLineNumber + 1 : 0);
    }
    return lines;
}

/** The folds of one editor that a search has opened to show a match. */
export class OpenedFolds {
    /** The first lines of the opened folds. The regions themselves cannot be kept, because Monaco keeps recreating them. */
    protected readonly opened = new Set<number>();

    constructor(protected readonly editor: MonacoEditor) {}

    /** Opens the folds that hide a range, and closes the others once the cursor has left them. */
    moveTo(range: monaco.Range, moveCursor: () => void): void {
        const hides = (region: FoldingRegion): boolean =>
            region.startLineNumber < range.endLineNumber && region.endLineNumber >= range.startLineNumber;
        const hiding = [range.startLineNumber, range.endLineNumber].flatMap(
            line => this.folding?.getAllRegionsAtLine(line, region => region.isCollapsed && hides(region)) ?? []
        );
        hiding.forEach(region => this.opened.add(region.startLineNumber));
        this.toggle(hiding);
        if (this.opened.size > 0) {
            moveCursor();
            this.close(region => !hides(region));
        }
    }

    close(which: (region: FoldingRegion) => boolean = () => true): void {
        const regions = [...this.opened].flatMap(line => this.folding?.getRegionAtLine(line) ?? []).filter(which);
        regions.forEach(region => this.opened.delete(region.startLineNumber));
        this.toggle(regions.filter(region => !region.isCollapsed));
    }

    protected get folding(): FoldingModel | undefined {
        return currentFoldingModel(FoldingController.get(internalEditor(this.editor.getControl())));
    }

    protected toggle(regions: FoldingRegion[]): void {
        if (regions.length > 0) {
            this.folding?.toggleCollapseState(regions);
        }
    }
}
