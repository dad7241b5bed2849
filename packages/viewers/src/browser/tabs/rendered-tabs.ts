import { imageTypeOf, isOnDisk, MarkdownServices, plainMessage, RenderedViews, SVG_TYPE } from '@ecb/core/lib/browser';
import { MAX_MARKDOWN_LENGTH } from '@ecb/engine/lib/markdown/read-markdown';
import { Emitter, Event, MessageService, PreferenceService } from '@theia/core';
import { DiffUris, FrontendApplicationContribution, getDefaultHandler, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { SvgRendering } from '../images/svg-rendering';
import { MarkdownRendering } from '../markdown/markdown-rendering';
import { RenderedTab } from './rendered-tab';
import { RenderingKind } from './rendering';

/** The browser parses an SVG in one piece on the page's main thread. */
const MAX_SVG_LENGTH = 5_000_000;
const NOTICE_MS = 6000;

/** Gives each editor of a Markdown or SVG file a rendered view, and decides whether its tab opens with it. */
@injectable()
export class RenderedTabs implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(RenderedViews) protected readonly views!: RenderedViews;
    @inject(MarkdownServices) protected readonly markdown!: MarkdownServices;
    @inject(FileService) protected readonly files!: FileService;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidSwitchEmitter = new Emitter<void>();
    /** Fires when a tab has gone from its source to its rendering, or back. */
    readonly onDidSwitch: Event<void> = this.onDidSwitchEmitter.event;

    initialize(): void {
        this.editors.onCreated(widget => {
            const tab = this.of(widget);
            const { uri, document } = widget.editor;
            const isTextWanted = (): boolean => getDefaultHandler(uri, this.preferences) === 'default';
            // An empty file has nothing to show, and has most likely been made to be written in.
            const isEmpty = (): boolean => document.lineCount === 1 && document.getLineContent(1) === '';
            if (tab && isOnDisk(uri) && !isTextWanted() && !isEmpty()) {
                tab.show();
            }
        });
    }

    /** The view of a tab. It is made at the first call, because the user can give any text the language Markdown later. */
    of(widget: Widget | undefined): RenderedTab | undefined {
        if (!(widget instanceof EditorWidget) || widget.isDisposed) {
            return undefined;
        }
        const known = this.views.of(widget);
        const editor = MonacoEditor.get(widget);
        const kind = !known && editor && this.kindOf(editor);
        if (!kind) {
            return known as RenderedTab | undefined;
        }
        const limit = `${kind.maxLength.toLocaleString('en')} characters`;
        const refusal = `${editor.uri.path.base} is shown as source, because it has more than ${limit}.`;
        const tab = new RenderedTab(widget, editor, kind, {
            didSwitch: () => void this.onDidSwitchEmitter.fire(),
            didRefuseLongText: () => void this.messages.info(plainMessage(refusal), { timeout: NOTICE_MS })
        });
        this.views.add(widget, tab);
        return tab;
    }

    protected kindOf({ uri, document }: MonacoEditor): RenderingKind | undefined {
        if (DiffUris.isDiffUri(uri)) {
            return undefined;
        }
        if (imageTypeOf(uri) === SVG_TYPE) {
            return {
                name: 'Image',
                icon: 'file-media',
                maxLength: MAX_SVG_LENGTH,
                create: () => new SvgRendering(uri.path.base)
            };
        }
        const create = (): MarkdownRendering => new MarkdownRendering(this.markdown, this.files, uri);
        return document.languageId === 'markdown'
            ? { name: 'Rendered', icon: 'preview', maxLength: MAX_MARKDOWN_LENGTH, create }
            : undefined;
    }
}
