import { RenderedView } from '@ecb/core/lib/browser';
import { extendStoredState, watchRequestsForText } from '@ecb/core/lib/internals/editor-widget';
import { DisposableCollection } from '@theia/core';
import debounce from '@theia/core/shared/lodash.debounce';
import { EditorWidget } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { Rendering, RenderingKind } from './rendering';

const REDRAW_DELAY_MS = 150;
const OWN_MOVE = 'ecb-rendering';
/** The origins of those moves of the cursor by which nobody asks to see the text. */
const QUIET_MOVES = [OWN_MOVE, 'restoreState', 'modelChange', 'model'];

interface StoredView {
    version: 1;
    isShown: boolean;
    topLine: number;
}

export interface TabListener {
    didSwitch(): void;
    didRefuseLongText(): void;
}

/**
 * Covers the text in an editor's tab with a rendering of it. The tab stays an editor, so its unsaved text, its encoding and its
 * place in the windows and in the stored layout need nothing of their own.
 */
export class RenderedTab implements RenderedView {
    isShown = false;
    topLine = 0;

    protected rendering: Rendering | undefined;
    protected drawn: { version: number; done: Promise<void> } | undefined;
    protected readonly control: monaco.editor.IStandaloneCodeEditor;
    protected readonly toDispose = new DisposableCollection();

    constructor(
        protected readonly widget: EditorWidget,
        protected readonly editor: MonacoEditor,
        readonly kind: RenderingKind,
        protected readonly listener: TabListener
    ) {
        const control = (this.control = editor.getControl());
        const redraw = debounce(() => void this.draw(), REDRAW_DELAY_MS);
        watchRequestsForText(editor, {
            willUseText: () => this.showSource(),
            takesFocus: () => {
                this.focus();
                return this.isShown;
            }
        });
        extendStoredState<StoredView>(widget, 'ecbRendering', {
            store: () => ({ version: 1, isShown: this.isShown, topLine: this.topLine }),
            restore: stored => (stored?.version === 1 && stored.isShown ? this.show(stored.topLine) : this.showSource())
        });
        this.toDispose.pushAll([
            control.onDidChangeCursorSelection(({ source }) => QUIET_MOVES.includes(source) || this.showSource()),
            editor.document.onDidChangeContent(() => redraw()),
            widget.onDidChangeVisibility(() => this.drawSoon()),
            { dispose: () => redraw.cancel() }
        ]);
        widget.disposed.connect(() => this.toDispose.dispose());
    }

    protected get isTooLong(): boolean {
        return this.editor.document.textEditorModel.getValueLength() > this.kind.maxLength;
    }

    show(topLine?: number): void {
        if (topLine !== undefined) {
            this.moveTo(topLine);
        } else if (!this.isShown) {
            this.topLine = this.topOfSource();
        } else {
            return;
        }
        this.switchTo(true);
        this.drawSoon();
    }

    showSource(): void {
        this.switchTo(false);
    }

    async revealAnchor(name: string): Promise<boolean> {
        await this.draw();
        const line = this.rendering?.lineOfAnchor(name);
        if (line !== undefined) {
            this.show(line);
        }
        return line !== undefined || !this.isShown;
    }

    protected switchTo(isShown: boolean): void {
        if (isShown === this.isShown) {
            return;
        }
        const hadFocus = this.widget.node.contains(this.widget.node.ownerDocument.activeElement);
        this.isShown = isShown;
        this.widget.toggleClass('ecb-rendered', isShown);
        if (hadFocus) {
            this.editor.focus();
        }
        this.listener.didSwitch();
    }

    protected focus(): void {
        if (this.isShown) {
            this.created().focus();
        }
    }

    protected created(): Rendering {
        if (!this.rendering) {
            const rendering = (this.rendering = this.kind.create());
            rendering.node.classList.add('ecb-rendering');
            this.widget.node.append(rendering.node);
            this.toDispose.pushAll([rendering, rendering.onDidScroll(line => this.isShown && this.moveTo(line))]);
        }
        return this.rendering;
    }

    /** The drawing waits a moment, because a jump to a line brings up the source right after it has opened the file. */
    protected drawSoon(): void {
        if (this.isShown) {
            this.rendering?.scrollTo(this.topLine);
            setTimeout(() => void this.draw());
        }
    }

    protected async draw(): Promise<void> {
        if (!this.isShown || !this.widget.isVisible || this.widget.isDisposed) {
            return;
        }
        if (this.isTooLong) {
            this.showSource();
            return this.listener.didRefuseLongText();
        }
        const model = this.editor.document.textEditorModel;
        const version = model.getVersionId();
        if (this.drawn?.version !== version) {
            const rendering = this.created();
            if (!this.drawn) {
                // A restored tab has had no text to scroll until now.
                this.scrollSource();
                rendering.scrollTo(this.topLine);
            }
            this.drawn = { version, done: rendering.draw(model.getValue(monaco.editor.EndOfLinePreference.LF)) };
        }
        await this.drawn.done;
    }

    /** Takes the covered editor along, so that the windows follow the reader and the source appears at the same place. */
    protected moveTo(line: number): void {
        this.topLine = line;
        const model = this.editor.document.textEditorModel;
        const { lineNumber } = model.validatePosition({ lineNumber: Math.floor(line) + 1, column: 1 });
        // On a heading the cursor stands at the name, so that the next tag is the one after it.
        const marks = /^#+\s+/.exec(model.getLineContent(lineNumber))?.[0] ?? '';
        this.control.setPosition({ lineNumber, column: marks.length + 1 }, OWN_MOVE);
        this.scrollSource();
    }

    protected scrollSource(): void {
        this.control.setScrollTop(
            this.control.getTopForLineNumber(Math.floor(this.topLine) + 1),
            monaco.editor.ScrollType.Immediate
        );
    }

    protected topOfSource(): number {
        return (this.control.getVisibleRanges().at(0)?.startLineNumber ?? 1) - 1;
    }
}
