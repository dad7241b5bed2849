import { Click, EditWindows, Narrowing, PlaceHistory, TagService } from '@ecb/core/lib/browser';
import { tagAtAddress } from '@ecb/core/lib/common/editor/tag-place';
import { URI } from '@theia/core';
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

    onDidInitializeLayout(): void {
        this.editors.onCreated(widget => this.adopt(widget));
        this.editors.all.forEach(widget => void this.adopt(widget));
    }

    tabOf(view: NamedView): EditorWidget | undefined {
        return this.editors.all.find(widget => this.views.shownBy(widget) === view);
    }

    async open(view: NamedView, click: Click): Promise<void> {
        await this.places.record(async () => {
            const isNew = !this.tabOf(view);
            const widget = await this.editors.getOrCreateByUri(new URI(view.file), { counter: view.counter });
            await this.editors.open(widget.editor.uri, {
                counter: view.counter,
                mode: 'open',
                widgetOptions: this.editWindows.destination(click)
            });
            const editor = await this.editWindows.showEditor(widget, click);
            if (isNew) {
                editor.revealPosition(editor.cursor);
            }
        });
    }

    protected async adopt(widget: EditorWidget): Promise<void> {
        const view = this.views.shownBy(widget);
        const editor = MonacoEditor.get(widget);
        if (!view || !editor) {
            return;
        }
        // Theia sets the label again whenever an icon theme or the like changes.
        const setTitle = (): string => (widget.title.label = `${view.name} · ${editor.uri.path.base}`);
        setTitle();
        widget.title.changed.connect(setTitle);
        const listeners = [this.views.onDidChange(setTitle)];
        widget.disposed.connect(() => listeners.forEach(listener => listener.dispose()));

        const { cursor, narrowed } = view;
        editor.cursor = cursor;
        const tags = narrowed ? await this.tagService.tagsOf(editor) : [];
        if (widget.isDisposed) {
            return;
        }
        const tag = narrowed && tagAtAddress(tags, narrowed.address);
        if (tag) {
            this.narrowing.narrow(editor, tags, tag, narrowed.withComment);
        }
        listeners.push(
            editor.onCursorPositionChanged(() => this.views.remember(view, { cursor: editor.cursor })),
            this.narrowing.onDidChange(
                changed => changed === editor && this.views.remember(view, { narrowed: this.narrowing.of(editor) })
            )
        );
    }
}
