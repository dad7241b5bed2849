import { Settings } from '@ecb/core/lib/browser';
import { DisposableCollection } from '@theia/core';
import { DiffUris, FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { LineChange } from '../../common/line-changes';
import { VcConfiguration } from '../../common/vc-preferences';
import { BaseTrackers } from './base-tracker';
import { followChangedLines } from './changed-lines';

/** Draws bars beside the changed lines, in the gutter of each visible editor. */
@injectable()
export class ChangeBars implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(BaseTrackers) protected readonly trackers!: BaseTrackers;
    @inject(Settings) protected readonly settings!: Settings<VcConfiguration>;

    onStart(): void {
        this.editors.all.forEach(widget => this.attach(widget));
        this.editors.onCreated(widget => this.attach(widget));
    }

    protected attach(widget: EditorWidget): void {
        const editor = MonacoEditor.get(widget);
        if (!editor || editor.uri.scheme !== 'file' || DiffUris.isDiffUri(editor.uri)) {
            return;
        }
        const bars = editor.getControl().createDecorationsCollection();
        const following = new DisposableCollection();
        const update = (): void => {
            following.dispose();
            if (!this.settings.get('ecb.vc.changeBars')) {
                bars.clear();
            } else if (widget.isVisible) {
                following.push(followChangedLines(this.trackers.track(editor.document), changes => bars.set(changes.map(barOf))));
            }
        };
        const listeners = new DisposableCollection(
            this.settings.onDidChange(['ecb.vc.changeBars'], update),
            widget.onDidChangeVisibility(() => queueMicrotask(() => widget.isDisposed || update()))
        );
        editor.onDispose(() => [listeners, following].forEach(collection => collection.dispose()));
        update();
    }
}

function barOf({ first, count, baseCount }: LineChange): monaco.editor.IModelDeltaDecoration {
    const kind = count === 0 ? 'removed' : baseCount === 0 ? 'added' : 'edited';
    const [start, end] = count === 0 ? [first - 1 || 1, first - 1 || 1] : [first, first + count - 1];
    const lines = (number: number): string => (number === 1 ? '1 line' : `${number} lines`);
    return {
        range: new monaco.Range(start, 1, end, 1),
        options: {
            isWholeLine: true,
            linesDecorationsClassName: `ecb-vc-bar ecb-vc-bar-${kind}${count === 0 && first === 1 ? ' ecb-vc-bar-top' : ''}`,
            linesDecorationsTooltip: `${lines(count || baseCount)} ${kind} since the base revision`,
            overviewRuler: { color: { id: `ecb.vc.${kind}Bar` }, position: monaco.editor.OverviewRulerLane.Left }
        }
    };
}
