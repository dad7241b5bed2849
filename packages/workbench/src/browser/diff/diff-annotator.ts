import { Reconnection } from '@ecb/core/lib/browser';
import { skipLateJumpToFirstDiff } from '@ecb/core/lib/internals/diff-editor';
import { internalDiffEditor } from '@ecb/core/lib/internals/monaco-interfaces';
import { DisposableCollection } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { EditorPreferences } from '@theia/editor/lib/common/editor-preferences';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { LineRange } from '@theia/monaco-editor-core/esm/vs/editor/common/core/ranges/lineRange';
import { MonacoDiffEditor } from '@theia/monaco/lib/browser/monaco-diff-editor';
import { changesWhiteSpace, DiffNote, diffNotes, LineSpan, MarkedDiff } from '../../common/diff/diff-notes';
import { NotesBar } from './notes-bar';
import { SideReader } from './side-reader';

/** Until a diff is computed, its two panes look equal. After this long, the bar says why. */
const SLOW_MS = 1000;
const STILL_COMPARING: DiffNote = { kind: 'warning', text: 'Still comparing. Not all differences are marked yet.' };

/** Gives every diff editor, whoever opens it, a bar that names the differences which its panes do not show. */
@injectable()
export class DiffAnnotator implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editorManager!: EditorManager;
    @inject(EditorPreferences) protected readonly preferences!: EditorPreferences;
    @inject(FileService) protected readonly files!: FileService;
    @inject(EncodingService) protected readonly encodings!: EncodingService;
    @inject(Reconnection) protected readonly reconnection!: Reconnection;

    initialize(): void {
        this.editorManager.onCreated(({ editor }) => {
            if (editor instanceof MonacoDiffEditor) {
                skipLateJumpToFirstDiff(editor.diffEditor);
                this.annotate(editor);
            }
        });
    }

    protected annotate(editor: MonacoDiffEditor): void {
        const { diffEditor, originalModel, modifiedModel } = editor;
        const bar = new NotesBar(editor, () => diffEditor.updateOptions({ ignoreTrimWhitespace: false }));
        let generation = 0;
        let slow: number | undefined;

        const update = async (): Promise<void> => {
            const started = ++generation;
            window.clearTimeout(slow);
            // A hidden editor has no model.
            if (!diffEditor.getModel()) {
                return;
            }
            slow = window.setTimeout(() => bar.show([STILL_COMPARING]), SLOW_MS);
            const [left, right] = await Promise.all(readers.map(reader => reader.read()));
            await internalDiffEditor(diffEditor).waitForDiff();
            const diff = started === generation && markedDiff(editor);
            if (diff) {
                const sides = [left(), right()] as const;
                window.clearTimeout(slow);
                bar.show(diffNotes(sides, diff));
                this.drawWhiteSpace(editor, changesWhiteSpace(sides, diff));
            }
        };
        const services = { files: this.files, encodings: this.encodings, onDidReconnect: this.reconnection.onDidReconnect };
        // Monaco fires its events while it is still applying the change, so the update waits until it has finished.
        const updateSoon = (): void => queueMicrotask(() => void update());
        const readers = [originalModel, modifiedModel].map(document => new SideReader(document, services, updateSoon));
        const toDispose = new DisposableCollection(
            ...readers,
            diffEditor.onDidUpdateDiff(updateSoon),
            diffEditor.onDidChangeModel(updateSoon)
        );
        editor.onDispose(() => {
            generation++;
            window.clearTimeout(slow);
            toDispose.dispose();
        });
        updateSoon();
    }

    /**
     * Draws white space if the diff changes some, because a marked gap looks the same whether it is a tab or spaces. A user who
     * has changed `editor.renderWhitespace` keeps that choice.
     */
    protected drawWhiteSpace({ diffEditor, modifiedModel }: MonacoDiffEditor, isNeeded: boolean): void {
        const setting = { preferenceName: 'editor.renderWhitespace', overrideIdentifier: modifiedModel.languageId } as const;
        if (this.preferences.get(setting, undefined, modifiedModel.uri) === 'selection') {
            diffEditor.updateOptions({ renderWhitespace: isNeeded ? 'boundary' : 'selection' });
        }
    }
}

function markedDiff(editor: MonacoDiffEditor): MarkedDiff | undefined {
    const widget = internalDiffEditor(editor.diffEditor);
    const result = widget.getDiffComputationResult();
    return result
        ? {
              changes: result.changes2.map(({ original, modified }) => [spanOf(original), spanOf(modified)]),
              ignoresWhiteSpace: widget.ignoreTrimWhitespace,
              gaveUpAfterMs: result.quitEarly ? widget.maxComputationTime : undefined
          }
        : undefined;
}

function spanOf({ startLineNumber, endLineNumberExclusive }: LineRange): LineSpan {
    return { start: startLineNumber - 1, end: endLineNumberExclusive - 1 };
}
