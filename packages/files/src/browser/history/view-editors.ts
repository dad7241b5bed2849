import { Click, EditWindows, Narrowing, PlaceHistory, TagService } from '@ecb/core/lib/browser';
import { tagAtAddress } from '@ecb/core/lib/common/editor/tag-place';
import { DisposableCollection, Event, URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { NamedView, NamedViews } from './named-views';

/** Gives each named view's editor its title, cursor and narrowing, and keeps track of the last two. */
@injectable()
export class ViewEditors implements FrontendApplicationContribution {
    @inject(NamedViews) protected readonly views!: NamedViews;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;

    /** Before the layout is restored. */
    onStart(): void {
        this.editors.onCreated(widget => {
            const view = this.views.shownBy(widget);
            this.allowViewsBeside(widget);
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

    async open({ file, counter }: NamedView, click: Click): Promise<void> {
        await this.places.record(async () => {
            const widgetOptions = this.editWindows.destination(click);
            await this.editWindows.showEditor(
                await this.editors.open(new URI(file), { counter, mode: 'open', widgetOptions }),
                click
            );
        });
    }

    /** An editor that joins a group closes the file's other editors there. */
    protected allowViewsBeside(widget: EditorWidget): void {
        const closeOthers = widget['handleTabBarChange'].bind(widget);
        widget['handleTabBarChange'] = (before, now) => {
            const titles = this.views.shownBy(widget) ? [] : now?.titles.filter(({ owner }) => !this.views.shownBy(owner));
            closeOthers(before, now && (Object.create(now, { titles: { value: titles } }) as typeof now));
        };
    }

    /** Theia sets the label again whenever an icon theme or the like changes. */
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
        const tags = narrowed ? await this.tagService.tagsOf(editor) : [];
        if (widget.isDisposed) {
            return;
        }
        const tag = narrowed && tagAtAddress(tags, narrowed.address);
        editor.cursor = cursor;
        if (tag) {
            this.narrowing.narrow(editor, tags, tag, narrowed.withComment);
        }
        editor.revealPosition(cursor, { vertical: 'centerIfOutsideViewport' });
        const listeners = new DisposableCollection(
            editor.onCursorPositionChanged(() => widget.isVisible && this.views.remember(view, { cursor: editor.cursor })),
            this.narrowing.onDidChange(
                changed => changed === editor && this.views.remember(view, { narrowed: this.narrowing.of(editor) })
            )
        );
        widget.disposed.connect(() => listeners.dispose());
    }
}
