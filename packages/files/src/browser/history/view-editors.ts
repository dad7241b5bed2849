import { Click, EditWindows, LiveOutline, Narrowing, PlaceHistory, TagService } from '@ecb/core/lib/browser';
import { placeAt, positionOf, TagPlace } from '@ecb/core/lib/common/editor/tag-place';
import { spareOtherEditors } from '@ecb/core/lib/internals/editor-widget';
import { findTag } from '@ecb/tags/lib/model/tag-id';
import { DisposableCollection, Event, URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { NamedView } from '../../common/history/history-rows';
import { NamedViews } from './named-views';

/** Gives the editor of each named view its title, cursor and narrowing, and records changes to the cursor and the narrowing. */
@injectable()
export class ViewEditors implements FrontendApplicationContribution {
    @inject(NamedViews) protected readonly views!: NamedViews;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;

    /** This runs before Theia restores the layout, so it also sees the restored editors. */
    onStart(): void {
        this.editors.onCreated(widget => {
            const view = this.views.shownBy(widget);
            // A named view may stand beside other editors of its file.
            spareOtherEditors(widget, other => Boolean(this.views.shownBy(widget) ?? this.views.shownBy(other)));
            if (view) {
                this.keepTitle(widget, view);
                // A hidden editor has no text, and so no cursor.
                Event.once(Event.filter(widget.onDidChangeVisibility, Boolean))(() => this.resume(widget, view));
            }
        });
    }

    tabOf(view: NamedView): EditorWidget | undefined {
        return this.editors.all.find(widget => this.views.shownBy(widget) === view);
    }

    /** The cursor's place relative to its tag, which stays right when lines are added or removed above the tag. */
    async placeIn(editor: MonacoEditor): Promise<TagPlace> {
        const { cursor } = editor;
        return placeAt(await this.tagService.tagsOf(editor), cursor);
    }

    async open({ file, counter }: NamedView, click: Click): Promise<void> {
        await this.places.record(async () => {
            const widgetOptions = this.editWindows.destination(click);
            const widget = await this.editors.open(new URI(file), { counter, mode: 'open', widgetOptions });
            await this.editWindows.showEditor(widget, click);
        });
    }

    /** Keeps the view's name in its tab. Theia resets the label whenever the icon theme or a similar setting changes. */
    protected keepTitle(widget: EditorWidget, view: NamedView): void {
        const setTitle = (): string => (widget.title.label = `${view.name} · ${widget.editor.uri.path.base}`);
        const listener = this.views.onDidChange(setTitle);
        widget.title.changed.connect(setTitle);
        widget.disposed.connect(() => listener.dispose());
        setTitle();
    }

    protected async resume(widget: EditorWidget, view: NamedView): Promise<void> {
        const editor = MonacoEditor.get(widget)!;
        const { cursor, narrowed } = view;
        const guess = (editor.cursor = cursor.position);
        const tags = await this.tagService.tagsOf(editor);
        if (widget.isDisposed) {
            return;
        }
        // The user may have moved on while the tags were read.
        if (narrowed || editor.cursor.line === guess.line) {
            editor.cursor = positionOf(tags, cursor);
        }
        const tag = narrowed && findTag(tags, narrowed.address);
        if (tag) {
            this.narrowing.narrow(editor, tags, tag, narrowed.withComment);
        }
        editor.revealPosition(editor.cursor, { vertical: 'centerIfOutsideViewport' });
        this.track(widget, editor, view);
    }

    protected track(widget: EditorWidget, editor: MonacoEditor, view: NamedView): void {
        const rememberCursor = (): void => {
            if (widget.isVisible && live.outline.status !== 'pending') {
                const tags = live.outline.status === 'ready' ? live.outline.outline.tags : [];
                this.views.remember(view, { cursor: placeAt(tags, editor.cursor) });
            }
        };
        const live = new LiveOutline(this.tagService.documentFor(editor.document.textEditorModel), rememberCursor);
        const listeners = new DisposableCollection(
            live,
            editor.onCursorPositionChanged(rememberCursor),
            this.narrowing.onDidChange(
                changed => changed === editor && this.views.remember(view, { narrowed: this.narrowing.of(editor) })
            )
        );
        widget.disposed.connect(() => listeners.dispose());
    }
}
