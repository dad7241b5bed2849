import { Tag } from '@ecb/tags/lib/tag';
import { tagPathAt } from '@ecb/tags/lib/tag-path';
import { DisposableCollection, Emitter, Event, URI } from '@theia/core';
import { ApplicationShell, FrontendApplicationContribution, NavigatableWidget, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { BinaryFileWidget } from '../binary/binary-file-widget';
import { TagService } from './tag-service';
import { DocumentOutline } from './tagged-document';

const EDIT_DELAY_MS = 100;
const CURSOR_DELAY_MS = 25;

export interface CurrentSource {
    uri: URI;
    /** Its tab in the edit area, which need not be a text editor. */
    widget: Widget;
}

export type CurrentOutline = DocumentOutline | { status: 'no-source' | 'pending' | 'binary' | 'not-text' };

/** Watches the edit area, and publishes the current file, its tags and the tag at the cursor. Windows follow it, never each other. */
@injectable()
export class Synchronizer implements FrontendApplicationContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(EditorManager) protected readonly editorManager!: EditorManager;
    @inject(TagService) protected readonly tagService!: TagService;

    protected readonly onDidChangeSourceEmitter = new Emitter<void>();
    readonly onDidChangeSource: Event<void> = this.onDidChangeSourceEmitter.event;
    protected readonly onDidChangeOutlineEmitter = new Emitter<void>();
    readonly onDidChangeOutline: Event<void> = this.onDidChangeOutlineEmitter.event;
    protected readonly onDidMoveCursorEmitter = new Emitter<void>();
    readonly onDidMoveCursor: Event<void> = this.onDidMoveCursorEmitter.event;

    protected currentSource: CurrentSource | undefined;
    protected currentOutline: CurrentOutline = { status: 'no-source' };
    protected readonly toDisposeOnSwitch = new DisposableCollection();
    /** Grows with each switch and edit, so that a late answer can be told from a current one. */
    protected generation = 0;

    get source(): CurrentSource | undefined {
        return this.currentSource;
    }

    get outline(): CurrentOutline {
        return this.currentOutline;
    }

    /** The tags around the cursor, outermost first. */
    get tagPath(): Tag[] {
        const widget = this.currentSource?.widget;
        // An editor has no cursor while it is hidden or closed.
        const hasCursor = widget instanceof EditorWidget && MonacoEditor.get(widget)?.getControl().getPosition();
        return hasCursor && this.currentOutline.status === 'ready'
            ? tagPathAt(this.currentOutline.outline.tags, widget.editor.cursor)
            : [];
    }

    onDidInitializeLayout(): void {
        // Closing or moving a tab passes through states that nobody should see.
        const update = (): void => queueMicrotask(() => this.updateSource());
        this.shell.mainPanel.onDidChangeCurrent(update);
        this.shell.mainPanel.layoutModified.connect(update);
        this.editorManager.onCurrentEditorChanged(update);
        update();
    }

    /** Moves the focus to the edit area. */
    async activateSource(): Promise<void> {
        const widget = this.currentSource?.widget ?? this.shell.getCurrentWidget('main');
        if (widget) {
            await this.shell.activateWidget(widget.id);
        }
    }

    protected findSource(): CurrentSource | undefined {
        const shown: Widget[] = [...this.shell.mainPanel.selectedWidgets()];
        const widget = [this.shell.getCurrentWidget('main'), this.editorManager.currentEditor, ...shown].find(
            candidate => candidate && shown.includes(candidate) && NavigatableWidget.is(candidate)
        );
        const uri = NavigatableWidget.getUri(widget);
        return widget && uri ? { uri, widget } : undefined;
    }

    protected updateSource(): void {
        const source = this.findSource();
        if (source?.widget === this.currentSource?.widget) {
            return;
        }
        this.toDisposeOnSwitch.dispose();
        this.generation++;
        this.currentSource = source;
        const editor = source?.widget instanceof EditorWidget ? MonacoEditor.get(source.widget) : undefined;
        if (editor) {
            this.setOutline({ status: 'pending' });
            this.follow(editor);
        } else {
            this.setOutline({
                status: !source ? 'no-source' : source.widget instanceof BinaryFileWidget ? 'binary' : 'not-text'
            });
        }
        this.onDidChangeSourceEmitter.fire();
    }

    protected follow(editor: MonacoEditor): void {
        const document = this.tagService.documentFor(editor.document.textEditorModel);
        const refresh = async (): Promise<void> => {
            const generation = this.generation;
            const outline = await document.outline();
            if (generation === this.generation) {
                this.setOutline(outline);
            }
        };
        const refreshSoon = debounce(refresh, EDIT_DELAY_MS);
        const announceCursor = debounce(() => void this.onDidMoveCursorEmitter.fire(), CURSOR_DELAY_MS, {
            maxWait: CURSOR_DELAY_MS
        });
        this.toDisposeOnSwitch.pushAll([
            document.onDidChange(() => {
                this.generation++;
                void refreshSoon();
            }),
            editor.onCursorPositionChanged(() => announceCursor()),
            { dispose: () => refreshSoon.cancel() },
            { dispose: () => announceCursor.cancel() }
        ]);
        void refresh();
    }

    protected setOutline(outline: CurrentOutline): void {
        this.currentOutline = outline;
        this.onDidChangeOutlineEmitter.fire();
    }
}
