import { EditWindows } from '@ecb/core/lib/browser';
import { Path, URI } from '@theia/core';
import { open, OpenerService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorOpenerOptions, EditorWidget } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { CompileMessage } from '../../common/output/compile-messages';
import { characterColumn } from '../../common/output/printed-column';
import { Compilation } from '../../common/compilation';

/** Each anchor slows down typing, so only this many messages before and after the visited one are anchored. */
const ANCHOR_REACH = 1000;

/** Opens the places that a compilation's messages name. */
@injectable()
export class MessageNavigator {
    @inject(FileService) protected readonly files!: FileService;
    @inject(OpenerService) protected readonly openers!: OpenerService;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;

    protected anchored: Compilation | undefined;
    /**
     * Fixing one error moves the lines of the next. So each message of a visited file gets an anchor, which is a decoration that
     * moves with the text.
     */
    protected readonly anchors = new Map<CompileMessage, { model: monaco.editor.ITextModel; decoration: string }>();

    /** Finds the next or previous message whose file exists. */
    async findNext(compilation: Compilation, step: 1 | -1): Promise<CompileMessage | undefined> {
        const missing = new Set<string>();
        for (const message of compilation.messagesAhead(step)) {
            if (!missing.has(fileKey(message)) && (await this.locate(compilation, message))) {
                return message;
            }
            missing.add(fileKey(message));
        }
        return undefined;
    }

    async visit(compilation: Compilation, message: CompileMessage): Promise<void> {
        const uri = await this.locate(compilation, message);
        if (!uri) {
            const directory = message.directory ?? new URI(compilation.request.directoryUri).path.fsPath();
            throw new Error(`There is no file ${message.file} in ${directory}.`);
        }
        const options: EditorOpenerOptions = { widgetOptions: this.editWindows.destination({}) };
        const widget = await open(this.openers, uri, options);
        const control = widget instanceof EditorWidget ? MonacoEditor.get(widget)?.getControl() : undefined;
        const model = control?.getModel();
        if (control && model) {
            const position = this.anchor(compilation, message, model);
            control.setPosition(position);
            control.revealPositionInCenterIfOutsideViewport(position);
        }
    }

    protected anchor(compilation: Compilation, visited: CompileMessage, model: monaco.editor.ITextModel): monaco.IPosition {
        if (compilation !== this.anchored) {
            this.anchors.forEach(anchor => !anchor.model.isDisposed() && anchor.model.deltaDecorations([anchor.decoration], []));
            this.anchors.clear();
            this.anchored = compilation;
        }
        const printed = ({ file, line, column }: CompileMessage): monaco.IPosition => {
            const { lineNumber } = model.validatePosition({ lineNumber: line, column: 1 });
            const meant = column && characterColumn(model.getLineContent(lineNumber), column, file);
            return model.validatePosition({ lineNumber, column: meant || model.getLineFirstNonWhitespaceColumn(lineNumber) });
        };
        const ofFile = compilation.messages.filter(message => fileKey(message) === fileKey(visited));
        const at = ofFile.indexOf(visited);
        const loose = ofFile
            .slice(Math.max(0, at - ANCHOR_REACH), at + ANCHOR_REACH)
            .filter(message => this.anchors.get(message)?.model !== model);
        const places = loose.map(message => ({ range: monaco.Range.fromPositions(printed(message)), options: {} }));
        const decorations = model.deltaDecorations([], places);
        loose.forEach((message, index) => this.anchors.set(message, { model, decoration: decorations[index] }));
        return model.getDecorationRange(this.anchors.get(visited)!.decoration)?.getEndPosition() ?? printed(visited);
    }

    /**
     * Finds the file that a message names. It also tries the workspace's root, because some tools print paths from there wherever
     * they run.
     */
    protected async locate({ request }: Compilation, { file, directory }: CompileMessage): Promise<URI | undefined> {
        const started = new URI(request.directoryUri);
        const resolve = (base: URI, path: string): URI =>
            (new Path(path).isAbsolute ? URI.fromFilePath(path) : base.resolve(path)).normalizePath();
        const bases = [directory && resolve(started, directory), started, this.workspace.getWorkspaceRootUri(started)];
        for (const uri of bases.flatMap(base => (base ? resolve(base, file) : []))) {
            if ((await this.files.resolve(uri).catch(() => undefined))?.isFile) {
                return uri;
            }
        }
        return undefined;
    }
}

function fileKey({ directory, file }: CompileMessage): string {
    return `${directory ?? ''}\n${file}`;
}
