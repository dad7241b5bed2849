import { EcbCommand, EcbCommandContribution, EditWindows, isOnDisk, Narrowing, Synchronizer } from '@ecb/core/lib/browser';
import { QuickInputService } from '@theia/core';
import { ApplicationShell } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { NamedView, ViewRow } from '../../common/history/history-rows';
import { FileRow } from '../../common/rows/entry-rows';
import { HISTORY_SUBMENU } from '../actions/file-menu';
import { FileTargets } from '../actions/file-targets';
import { NamedViews } from './named-views';
import { ViewEditors } from './view-editors';

/** Makes, renames and removes named views. */
@injectable()
export class ViewCommands implements EcbCommandContribution {
    @inject(NamedViews) protected readonly views!: NamedViews;
    @inject(ViewEditors) protected readonly editors!: ViewEditors;
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    commands(): EcbCommand[] {
        const menu = [...HISTORY_SUBMENU, '2_views'];
        return [
            { id: 'ecb.view.create', label: 'New Named View...', keys: 'v', menu, execute: (...args) => this.create(...args) },
            { id: 'ecb.view.rename', label: 'Rename View...', menu, execute: (name, row) => this.rename(this.viewOf(row), name) },
            { id: 'ecb.view.remove', label: 'Remove View', menu, execute: (_, row) => this.remove(this.viewOf(row)) }
        ];
    }

    protected viewOf(given: unknown): NamedView {
        const row = given ?? this.targets.focusedRow;
        const view = row instanceof ViewRow ? row.view : this.views.shownBy(this.synchronizer.source?.widget);
        if (!view) {
            throw new Error('Go to a named view first, or to its row in History.');
        }
        return view;
    }

    /** A new view starts with the cursor and the narrowing of the editor that it is made from. */
    protected async create(given?: unknown, row?: unknown): Promise<void> {
        const { source } = this.synchronizer;
        const isOtherFile = row instanceof FileRow && !source?.uri.isEqual(row.uri);
        const editor = isOtherFile ? await this.editWindows.openEditor(row.uri, {}) : source?.editor;
        if (!editor || !isOnDisk(editor.uri)) {
            throw new Error('Open a text file first, to make a view of it.');
        }
        const file = editor.uri.toString();
        const name = await this.nameFor(file, given, `Name of a new view of ${editor.uri.path.base}`);
        if (name) {
            const cursor = await this.editors.placeIn(editor);
            await this.editors.open(this.views.add({ name, file, cursor, narrowed: this.narrowing.of(editor) }), {});
        }
    }

    protected async rename(view: NamedView, given: unknown): Promise<void> {
        const name = await this.nameFor(view.file, given, `New name of the view ${view.name}`, view);
        if (name) {
            this.views.rename(view, name);
        }
    }

    protected async remove(view: NamedView): Promise<void> {
        const tab = this.editors.tabOf(view);
        await this.shell.closeMany(tab ? [tab] : []);
        // The user may have cancelled the question about unsaved text.
        if (!tab || tab.isDisposed) {
            this.views.remove(view);
        }
    }

    protected async nameFor(file: string, given: unknown, title: string, renamed?: NamedView): Promise<string | undefined> {
        const prompt = 'History lists it under its file';
        const name = (
            typeof given === 'string' ? given : await this.quickInput.input({ title, prompt, value: renamed?.name })
        )?.trim();
        if (this.views.all.some(view => view !== renamed && view.file === file && view.name === name)) {
            throw new Error(`The file has a view named ${name} already.`);
        }
        return name;
    }
}
