import { Disposable, DisposableCollection } from '@theia/core';
import debounce from '@theia/core/shared/lodash.debounce';
import { IEditorWorkerService } from '@theia/monaco-editor-core/esm/vs/editor/common/services/editorWorker';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { LineChange } from '../../common/line-changes';
import { BaseTracker } from './base-tracker';

const EDIT_DELAY_MS = 150;

/**
 * Reports the lines in which an open file differs from its base, after each pause in typing. Disposing of the result also
 * disposes of the tracker.
 */
export function followChangedLines(tracker: BaseTracker, listener: (changes: LineChange[]) => void): Disposable {
    const model = tracker.document.textEditorModel;
    let generation = 0;
    const update = async (): Promise<void> => {
        const started = ++generation;
        const changes = await changedLines(tracker).catch(() => []);
        if (started === generation) {
            listener(changes);
        }
    };
    const updateSoon = debounce(update, EDIT_DELAY_MS);
    void update();
    return new DisposableCollection(
        tracker,
        tracker.onDidChange(update),
        model.onDidChangeContent(() => {
            generation++;
            void updateSoon();
        }),
        Disposable.create(() => {
            generation++;
            updateSoon.cancel();
        })
    );
}

async function changedLines({ base, document }: BaseTracker): Promise<LineChange[]> {
    const model = document.textEditorModel;
    if (base === 'nothing') {
        return [{ first: 1, count: model.getLineCount(), baseCount: 0 }];
    }
    // Monaco compares in its worker. It gives an empty run of lines the end 0, and the number of the line before it as the start.
    const changes = base && (await StandaloneServices.get(IEditorWorkerService).computeDirtyDiff(base.uri, model.uri, false));
    const length = (start: number, end: number): number => (end === 0 ? 0 : end - start + 1);
    return (changes ?? []).map(change => ({
        first: change.modifiedStartLineNumber + (change.modifiedEndLineNumber === 0 ? 1 : 0),
        count: length(change.modifiedStartLineNumber, change.modifiedEndLineNumber),
        baseCount: length(change.originalStartLineNumber, change.originalEndLineNumber)
    }));
}
