import { EngineService, errorText, pathOf, plainMessage, Settings } from '@ecb/core/lib/browser';
import { isDocument, languageById } from '@ecb/tags/lib/languages';
import { CancellationToken, CancellationTokenSource, Disposable, DisposableCollection, MessageService } from '@theia/core';
import { addEventListener, DiffUris, FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { OverrideMark, overrideMarks } from '../../common/override-marks';
import { XrefConfiguration } from '../../common/xref-preferences';
import { placeInModel } from '../places';
import { ImplementationJumps } from './implementation-jumps';

/** A file that the user only passes through is not asked about. */
const SHOWN_DELAY_MS = 400;
/** The marks move with the edits, so they need not be found again until the user pauses. */
const CHANGE_DELAY_MS = 1500;
/** A breakpoint on the same line takes the place of the mark, and the clicks on it. */
const MARK = ".ecb-override-mark:not([class*='debug-breakpoint'])";

/** Draws an arrow in the gutter of each visible editor, beside each definition that overrides another or is overridden. */
@injectable()
export class OverrideGutter implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(ImplementationJumps) protected readonly jumps!: ImplementationJumps;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(Settings) protected readonly settings!: Settings<XrefConfiguration>;

    onStart(): void {
        this.editors.all.forEach(widget => this.attach(widget));
        this.editors.onCreated(widget => this.attach(widget));
    }

    protected attach(widget: EditorWidget): void {
        const editor = MonacoEditor.get(widget);
        if (!editor || editor.uri.scheme !== 'file' || DiffUris.isDiffUri(editor.uri)) {
            return;
        }
        const decorations = editor.getControl().createDecorationsCollection();
        const pending = new DisposableCollection();
        let marks: OverrideMark[] = [];
        const update = async (token: CancellationToken): Promise<void> => {
            const found = widget.isVisible ? await this.marksOf(editor, token) : undefined;
            if (found) {
                decorations.set((marks = found).map(decorationOf));
            }
        };
        const updateAfter = (delay: number): void => {
            pending.dispose();
            const asking = new CancellationTokenSource();
            const timer = window.setTimeout(() => void update(asking.token).catch(console.error), delay);
            pending.pushAll([Disposable.create(() => window.clearTimeout(timer)), Disposable.create(() => asking.cancel())]);
        };
        const follow = (event: MouseEvent): void => {
            const line = editor.getControl().getTargetAtClientPoint(event.clientX, event.clientY)?.position?.lineNumber;
            const index = marks.findIndex((_, at) => decorations.getRange(at)?.startLineNumber === line);
            if (index >= 0) {
                const place = placeInModel(editor.document.textEditorModel, decorations.getRange(index)!.getStartPosition());
                this.jumps
                    .go(place, marks[index].directions)
                    .catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
            }
        };
        const listeners = new DisposableCollection(
            widget.onDidChangeVisibility(() => updateAfter(SHOWN_DELAY_MS)),
            editor.onLanguageChanged(() => updateAfter(SHOWN_DELAY_MS)),
            editor.onDocumentContentChanged(() => updateAfter(CHANGE_DELAY_MS)),
            this.engine.onDidChange(() => updateAfter(CHANGE_DELAY_MS)),
            onClickOfMark(widget.node, follow)
        );
        editor.onDispose(() => [listeners, pending].forEach(collection => collection.dispose()));
        updateAfter(SHOWN_DELAY_MS);
    }

    /** The question shares a process with the searches of the whole tree, so it waits until the index is complete. */
    protected async marksOf(editor: MonacoEditor, token: CancellationToken): Promise<OverrideMark[] | undefined> {
        const language = languageById(editor.document.languageId);
        if (!language || isDocument(language) || !this.settings.get('ecb.index.enabled')) {
            return [];
        }
        const found =
            this.engine.status.isComplete && (await this.engine.ask('overridesIn', [{ path: pathOf(editor.uri) }], token));
        return found ? overrideMarks(found) : undefined;
    }
}

/** Keeps the press of the button from the editor, where it would set a breakpoint. */
function onClickOfMark(node: HTMLElement, listener: (event: MouseEvent) => void): Disposable {
    const handle = (event: MouseEvent): void => {
        if (event.button === 0 && event.target instanceof Element && event.target.matches(MARK)) {
            event.stopPropagation();
            if (event.type === 'click') {
                listener(event);
            }
        }
    };
    return new DisposableCollection(
        ...(['pointerdown', 'mousedown', 'click'] as const).map(type => addEventListener(node, type, handle, true))
    );
}

function decorationOf({ definition, directions, tooltips }: OverrideMark): monaco.editor.IModelDeltaDecoration {
    const { line, character, name } = definition;
    return {
        range: new monaco.Range(line + 1, character + 1, line + 1, character + 1 + name.length),
        options: {
            glyphMarginClassName: `ecb-override-mark ecb-override-${directions.length > 1 ? 'both' : directions[0]}`,
            glyphMarginHoverMessage: tooltips.map(text => ({ value: plainMessage(text) })),
            stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges
        }
    };
}
