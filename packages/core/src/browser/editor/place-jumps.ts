import { Position } from '@ecb/tags/lib/model/tag';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { Synchronizer } from '../sync/synchronizer';
import { Click } from '../tree/tree-source';
import { EditWindows } from './edit-windows';
import { Narrowing } from './narrowing';
import { PlaceHistory } from './place-history';

const FLASH_MS = 1200;

/** Takes the reader to a place in any file, and records the jump so that Back returns from it. */
@injectable()
export class PlaceJumps {
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;

    protected flashing: monaco.editor.IEditorDecorationsCollection | undefined;

    /** If `target` is a function, it is called to find the position once the file's text has loaded. */
    go(uri: URI, target: Position | ((editor: MonacoEditor) => Position), click: Click = {}): Promise<void> {
        return this.places.record(async () => {
            const { source } = this.synchronizer;
            // If the file is already shown in a diff editor or a named view, the jump stays in that editor.
            const isHere =
                source?.editor?.uri.isEqual(uri) && !click.secondary && this.editWindows.destination(click).ref === source.widget;
            const editor = await (source && isHere
                ? this.editWindows.showEditor(source.widget, click)
                : this.editWindows.openEditor(uri, click));
            const position = typeof target === 'function' ? target(editor) : target;
            this.narrowing.widen(editor);
            editor.cursor = position;
            const control = editor.getControl();
            control.revealPositionNearTop(control.getPosition()!, monaco.editor.ScrollType.Immediate);
            this.flash(editor, position.line, position.line);
        }, true);
    }

    /** Highlights some lines for a moment. Without lines, it only ends the previous highlight. */
    flash(editor: MonacoEditor, firstLine?: number, lastLine = firstLine): void {
        this.flashing?.clear();
        if (firstLine !== undefined && lastLine !== undefined) {
            const range = new monaco.Range(firstLine + 1, 1, lastLine + 1, 1);
            const flashing = editor
                .getControl()
                .createDecorationsCollection([{ range, options: { isWholeLine: true, className: 'ecb-flash' } }]);
            this.flashing = flashing;
            setTimeout(() => flashing.clear(), FLASH_MS);
        }
    }
}
