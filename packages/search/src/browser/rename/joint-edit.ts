import { Disposable, DisposableCollection, Emitter, Event } from '@theia/core';
import { UndoRedoGroup } from '@theia/monaco-editor-core/esm/vs/platform/undoRedo/common/undoRedo';
import { ReplacedFile, TrackedMatch } from '../replace/replaced-file';

export interface JointStep {
    isUndo: boolean;
    /** The files that the step has passed over. Monaco leaves a file alone if it has a later edit. */
    leftOut: ReplacedFile[];
}

/**
 * One edit of several files, which Undo in any of them takes back in all. Until it is disposed of, it keeps their documents
 * loaded, so that this also holds for a file that has been saved and closed.
 */
export class JointEdit implements Disposable {
    protected readonly onDidUndoOrRedoEmitter = new Emitter<JointStep>();
    readonly onDidUndoOrRedo: Event<JointStep> = this.onDidUndoOrRedoEmitter.event;

    protected readonly toDispose = new DisposableCollection(this.onDidUndoOrRedoEmitter);
    /** The files in which the edit is in effect. */
    protected readonly edited = new Set<ReplacedFile>();
    protected isStepping = false;

    /** Replaces all matches of the files, and takes over the duty to dispose of them. */
    constructor(
        protected readonly files: readonly ReplacedFile[],
        textFor: (match: TrackedMatch) => string
    ) {
        const group = new UndoRedoGroup();
        for (const file of files) {
            const model = file.document.textEditorModel;
            const before = model.getAlternativeVersionId();
            file.replace(new Map(file.matches.map(match => [match, textFor(match)])), group);
            const after = model.getAlternativeVersionId();
            this.edited.add(file);
            const listener = model.onDidChangeContent(({ isUndoing, isRedoing }) => {
                const version = model.getAlternativeVersionId();
                if ((isUndoing && version === before) || (isRedoing && version === after)) {
                    this.noteStep(file, isUndoing);
                }
            });
            this.toDispose.pushAll([file, listener]);
        }
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    /** Monaco goes through all files without waiting in between, so a microtask sees the result of the whole step. */
    protected noteStep(file: ReplacedFile, isUndo: boolean): void {
        this.edited[isUndo ? 'delete' : 'add'](file);
        if (!this.isStepping) {
            this.isStepping = true;
            queueMicrotask(() => {
                this.isStepping = false;
                this.onDidUndoOrRedoEmitter.fire({
                    isUndo,
                    leftOut: this.files.filter(each => this.edited.has(each) === isUndo)
                });
            });
        }
    }
}
