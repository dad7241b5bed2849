import { Click, EditWindows, Synchronizer, TreeContent, TreeSource } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { LanguageService } from '@theia/core/lib/browser/language-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { fallbackAdvice } from '../common/fallback-advice';
import { MethodRow, methodRows, rowPathOf } from '../common/method-rows';

@injectable()
export class MethodsSource implements TreeSource<MethodRow> {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;
    @inject(LanguageService) protected readonly languages!: LanguageService;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;

    protected computed: { from: unknown; rows: MethodRow[] } | undefined;

    get onDidChangeRows(): Event<void> {
        return this.synchronizer.onDidChangeOutline;
    }

    get onDidChangeCurrent(): Event<void> {
        return Event.any(this.synchronizer.onDidChangeOutline, this.synchronizer.onDidMoveCursor);
    }

    content(): TreeContent<MethodRow> {
        const { source } = this.synchronizer;
        const subject = source && this.labels.getName(source.uri);
        return { subject, rows: this.rows(), emptyMessage: this.emptyMessage(subject) };
    }

    childrenOf(row: MethodRow): MethodRow[] {
        return row.children;
    }

    currentPath(): string[] {
        return rowPathOf(this.rows(), this.synchronizer.tagPath);
    }

    async open({ tag }: MethodRow, click: Click): Promise<void> {
        const widget = this.synchronizer.source?.widget;
        if (tag && widget instanceof EditorWidget) {
            const widgetOptions = this.editWindows.destination(click);
            const isThere = widgetOptions.ref === widget && !widgetOptions.mode;
            const target = isThere ? widget : await this.editors.open(widget.editor.uri, { widgetOptions });
            target.editor.cursor = tag.selectionRange.start;
            target.editor.revealPosition(tag.selectionRange.start, { vertical: 'center' });
            target.activate();
        }
    }

    protected rows(): MethodRow[] {
        const { source, outline } = this.synchronizer;
        if (this.computed?.from !== outline) {
            const rows = source && outline.status === 'ready' ? methodRows(source.uri.toString(), outline.outline) : [];
            this.computed = { from: outline, rows };
        }
        return this.computed.rows;
    }

    protected emptyMessage(fileName: string | undefined): string {
        const { outline } = this.synchronizer;
        switch (outline.status) {
            case 'no-source':
                return 'Open a file to see its functions and types.';
            case 'pending':
                return `Reading ${fileName}…`;
            case 'ready':
                return `No definitions were found in ${fileName}.`;
            case 'binary':
                return `${fileName} is a binary file, so it has no outline.`;
            case 'not-text':
                return `${fileName} is not open as text, so it has no outline.`;
            case 'failed':
                return `No outline for ${fileName}: ${outline.reason}.`;
            case 'no-fallback': {
                const language = this.languages.getLanguage(outline.languageId)?.name ?? outline.languageId;
                return `No outline for ${fileName} (${language}). ${fallbackAdvice(outline)}`;
            }
        }
    }
}
