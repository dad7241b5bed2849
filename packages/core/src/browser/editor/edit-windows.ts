import { URI } from '@theia/core';
import { ApplicationShell, open, OpenerService, TabBar, Widget, WidgetOpenerOptions } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { EditWindowConfiguration } from '../../common/edit-window-preferences';
import { Settings } from '../shell/settings';
import { Click } from '../tree/tree-source';
import { RenderedViews } from './rendered-views';

/** How an editor is shown. A rendered file changes to its source, unless `keepsRendering` is set. */
export interface EditorClick extends Click {
    keepsRendering?: boolean;
}

/** The editor groups of the edit area, which ECB calls edit windows. Each is identified by the tab that it shows. */
@injectable()
export class EditWindows {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(Settings) protected readonly settings!: Settings<EditWindowConfiguration>;
    @inject(OpenerService) protected readonly openers!: OpenerService;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(RenderedViews) protected readonly views!: RenderedViews;

    /** The shown tab of each edit window, in reading order. */
    get all(): Widget[] {
        return this.shell.mainAreaTabBars.flatMap(shownBy);
    }

    get lastUsed(): Widget | undefined {
        return shownBy(this.shell.mainPanel.currentTabBar)[0] ?? this.all[0];
    }

    /** Where a click on a row opens its file. A secondary click splits an edit area that has no other window. */
    destination(click: Click): ApplicationShell.WidgetOptions {
        const { all } = this;
        const ref = this.settings.get('ecb.editArea.clickDestination') === 'first' ? all[0] : this.lastUsed;
        if (!ref || !click.secondary) {
            return { area: 'main', ref };
        }
        return all.length > 1
            ? { area: 'main', ref: all[(all.indexOf(ref) + 1) % all.length] }
            : { area: 'main', ref, mode: 'split-right' };
    }

    /** Opens a file as a click on its row does, and gives its tab. */
    async open(uri: URI, click: Click): Promise<Widget | undefined> {
        const opened = await open(this.openers, uri, this.openerOptions(click));
        if (!(opened instanceof Widget)) {
            return undefined;
        }
        this.makeCurrent(opened);
        return opened;
    }

    async openEditor(uri: URI, click: EditorClick): Promise<MonacoEditor> {
        return this.editorOf(await this.editors.open(uri, this.openerOptions(click)), click);
    }

    /** Brings an open editor to the front, in the edit window where it already is. */
    async showEditor(widget: Widget, click: EditorClick): Promise<MonacoEditor> {
        await (click.stay ? this.shell.revealWidget(widget.id) : this.shell.activateWidget(widget.id));
        return this.editorOf(widget, click);
    }

    /** Shows an editor, or opens its file if it has been closed. It does not ask for the focus. */
    reveal(target: MonacoEditor | URI): Promise<MonacoEditor> {
        const widget = this.editors.all.find(each => each.editor === target);
        return widget
            ? this.showEditor(widget, { stay: true })
            : this.openEditor(target instanceof URI ? target : target.uri, { stay: true });
    }

    hasTab(uri: URI): boolean {
        return this.editors.all.some(({ editor }) => editor.uri.isEqual(uri));
    }

    /** Opens a file in a background tab. */
    async openBehind(uri: URI): Promise<void> {
        await this.editors.open(uri, { widgetOptions: this.destination({}), mode: 'open' });
    }

    protected openerOptions(click: Click): WidgetOpenerOptions {
        return { widgetOptions: this.destination(click), mode: click.stay ? 'reveal' : 'activate' };
    }

    protected editorOf(widget: Widget, { keepsRendering }: EditorClick): MonacoEditor {
        const editor = widget instanceof EditorWidget ? MonacoEditor.get(widget) : undefined;
        if (!editor) {
            throw new Error(`${widget.title.label} is not open as text.`);
        }
        if (!keepsRendering) {
            this.views.of(widget)?.showSource();
        }
        this.makeCurrent(widget);
        return editor;
    }

    /** Makes a tab the current one of the edit area. Theia itself does that only for a tab that gets the focus. */
    protected makeCurrent(widget: Widget): void {
        if (this.shell.getAreaFor(widget) === 'main' && widget.isVisible) {
            this.shell.mainPanel.markAsCurrent(widget.title);
        }
    }
}

function shownBy(tabBar: TabBar<Widget> | undefined): Widget[] {
    return tabBar?.currentTitle ? [tabBar.currentTitle.owner] : [];
}
