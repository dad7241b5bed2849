import { Synchronizer } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ApplicationShell, OpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorOpenerOptions, EditorWidget } from '@theia/editor/lib/browser';
import { counterOf, NamedViews, newCounter } from './named-views';
import { OpenFiles } from './open-files';

/** This priority is just above those of the text editor and of the message for binary files. */
const PRIORITY = 102;

/**
 * Opens a file in an ordinary editor, because a user who opens a file by its name wants to see all of it. Theia would reuse any
 * of the file's editors, including that of a named view.
 */
@injectable()
export class PlainEditorOpenHandler implements OpenHandler {
    readonly id = 'ecb-plain-editor';

    @inject(NamedViews) protected readonly views!: NamedViews;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;

    canHandle(uri: URI, options?: EditorOpenerOptions): number {
        const viewTabs = this.views.all.length > 0 ? this.openFiles.tabsOf(uri).filter(tab => this.views.shownBy(tab)) : [];
        const isJumpInView = options?.selection && viewTabs.some(tab => tab === this.synchronizer.source?.widget);
        return viewTabs.length > 0 && !isJumpInView && options?.counter === undefined ? PRIORITY : 0;
    }

    open(uri: URI, options?: EditorOpenerOptions): Promise<EditorWidget> {
        const { ref, mode } = this.shell.getInsertionOptions(options?.widgetOptions).addOptions;
        const tabBar = ref && !mode?.startsWith('split') ? this.shell.getTabBarFor(ref) : undefined;
        const editors = this.openFiles.tabsOf(uri).filter(tab => tab instanceof EditorWidget && tab.editor.uri.isEqual(uri));
        const plain = editors.find(tab => tabBar?.titles.includes(tab.title) && !this.views.shownBy(tab));
        return this.editors.open(uri, { ...options, counter: (plain && counterOf(plain)) ?? newCounter() });
    }
}
