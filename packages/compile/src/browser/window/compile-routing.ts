import { LayoutActivity, Settings, ViewPlacement } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ApplicationShell, defaultHandlerPriority, NavigatableWidget, OpenHandler, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorOpenerOptions, EditorWidget } from '@theia/editor/lib/browser';
import { CompileConfiguration } from '../../common/compile-preferences';
import { matchesName } from '../../common/name-pattern';

/** Sends the views and files that the settings name to the compile window. */
@injectable()
export class CompileRouting {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(ViewPlacement) protected readonly placement!: ViewPlacement;
    @inject(LayoutActivity) protected readonly layouts!: LayoutActivity;
    @inject(Settings) protected readonly settings!: Settings<CompileConfiguration>;

    /** This field and the next hold the values that were in effect when the views were last moved. */
    protected isActive = false;
    protected viewPatterns: string[] = [];

    /** In a workbench that Theia has restored, the views stay where they were left. */
    start(isRestored: boolean): void {
        this.placement.routeToCompileWindow(widget => this.belongsInCompileWindow(widget));
        this.settings.onDidChange(['ecb.compile.views'], () => this.moveViews());
        this.layouts.onDidChange(() => this.isActive !== this.layouts.state.active && this.moveViews());
        if (isRestored) {
            this.readSettings();
        } else {
            this.moveViews();
        }
    }

    belongsInCompileWindow(widget: Widget): boolean {
        return this.isActive && (this.isListedView(widget) || this.isListedFile(widget));
    }

    protected readSettings(): void {
        this.isActive = this.layouts.state.active;
        this.viewPatterns = this.settings.get('ecb.compile.views');
    }

    protected isListedView(widget: Widget): boolean {
        const names = NavigatableWidget.is(widget)
            ? []
            : [widget.id, widget.title.label, this.placement.nameOf(widget) ?? widget.id];
        return this.viewPatterns.some(pattern => names.some(name => matchesName(pattern, name)));
    }

    protected isListedFile(widget: Widget): boolean {
        const name = NavigatableWidget.getUri(widget)?.path.base;
        return (
            (name !== undefined && this.settings.get('ecb.compile.files').some(pattern => matchesName(pattern, name))) ||
            (widget instanceof EditorWidget &&
                this.settings.get('ecb.compile.languages').includes(widget.editor.document.languageId))
        );
    }

    /** Only views whose routing has changed are moved, so that others stay where the user has dragged them. */
    protected moveViews(): void {
        const views = (['left', 'right', 'bottom'] as const).flatMap(area => this.shell.getWidgets(area));
        const routed = (): Widget[] => views.filter(view => this.isActive && this.isListedView(view));
        const before = routed();
        this.readSettings();
        const after = routed();
        for (const view of views.filter(candidate => before.includes(candidate) !== after.includes(candidate))) {
            this.placement.moveView(view, after.includes(view) ? 'compile' : 'home');
        }
    }
}

/**
 * Opens a file in the editor that it already has in the compile window. Theia looks for a file's editor only in the edit area, so
 * it would replace that editor and lose its cursor.
 */
@injectable()
export class RoutedEditorOpenHandler implements OpenHandler {
    readonly id = 'ecb-routed-editor';

    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(CompileRouting) protected readonly routing!: CompileRouting;
    @inject(EditorManager) protected readonly editors!: EditorManager;

    canHandle(uri: URI): number {
        return this.findEditor(uri) ? defaultHandlerPriority : 0;
    }

    open(uri: URI, options?: EditorOpenerOptions): Promise<EditorWidget> {
        return this.editors.open(uri, { ...options, widgetOptions: { ref: this.findEditor(uri) } });
    }

    protected findEditor(uri: URI): Widget | undefined {
        const isIt = (widget: Widget): boolean =>
            widget instanceof EditorWidget && widget.editor.uri.isEqual(uri.withoutFragment());
        return this.shell.getWidgets('bottom').find(widget => isIt(widget) && this.routing.belongsInCompileWindow(widget));
    }
}
