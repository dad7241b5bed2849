import {
    CurrentSource,
    errorText,
    FileSniffer,
    isOnDisk,
    LiveOutline,
    Settings,
    Synchronizer,
    tagPathAtCursor,
    TagService,
    TextModels,
    WindowSyncs
} from '@ecb/core/lib/browser';
import { Position, Tag } from '@ecb/tags/lib/model/tag';
import { Disposable, DisposableCollection, Emitter, Event, URI } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { SubjectOutline } from '../common/empty-message';
import { MethodsConfiguration } from '../common/methods-preferences';

export const METHODS = 'ecb-methods';

/** The file that Methods shows. This is the file of the editor that it follows, or one that is previewed without being opened. */
@injectable()
export class MethodsSubject {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;
    @inject(TextModels) protected readonly models!: TextModels;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** Fires when the file or its outline has changed. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidMoveCursorEmitter = new Emitter<void>();
    /** Fires when the cursor has come to rest after a move that was not caused by an edit. */
    readonly onDidMoveCursor: Event<void> = this.onDidMoveCursorEmitter.event;

    /** If only one type of a previewed file is shown, this is the position of its name. */
    shownType: Position | undefined;

    protected previewed: URI | undefined;
    protected document: MonacoEditorModel | undefined;
    protected live: LiveOutline | undefined;
    /** Says why there is no outline while there is no text to follow. */
    protected reason: SubjectOutline = { status: 'no-source' };
    protected toDisposeOnSwitch = new DisposableCollection();

    get uri(): URI | undefined {
        return this.previewed ?? this.source?.uri;
    }

    get isPreview(): boolean {
        return this.previewed !== undefined;
    }

    /** The editor's tab that Methods follows. There is none during a preview. */
    get source(): CurrentSource | undefined {
        return this.previewed ? undefined : this.syncs.of(METHODS).source;
    }

    get languageId(): string | undefined {
        return this.document?.languageId;
    }

    get outline(): SubjectOutline {
        return this.live?.outline ?? this.reason;
    }

    get tags(): readonly Tag[] {
        const { outline } = this;
        return outline.status === 'ready' ? outline.outline.tags : [];
    }

    /**
     * The tags around the cursor, outermost first. They are unknown in a hidden editor, and after an edit until the outline is
     * updated.
     */
    get tagPath(): Tag[] | undefined {
        const editor = this.source?.editor;
        return editor?.getControl().getPosition() && this.live?.isStale === false
            ? tagPathAtCursor(this.tags, editor)
            : undefined;
    }

    @postConstruct()
    protected init(): void {
        const sync = this.syncs.of(METHODS);
        sync.onDidChangeSource(() => this.switchTo(undefined));
        sync.onDidRequestSync(() => void this.onDidMoveCursorEmitter.fire());
        this.synchronizer.onDidRequestPreview(uri => {
            const previewed = uri && !sync.source?.uri.isEqual(uri) ? uri : undefined;
            if (previewed || this.previewed) {
                this.switchTo(previewed);
            }
        });
        this.switchTo(undefined);
    }

    async rebuild(): Promise<void> {
        this.live?.document.invalidate();
        await this.live?.refresh();
    }

    /**
     * Previews a file until the user turns to an editor, or follows the editor again if no file is given. With `shownType`, only the
     * type whose name is at that position is shown.
     */
    switchTo(previewed: URI | undefined, shownType?: Position): void {
        const before = this.toDisposeOnSwitch;
        const toDispose = (this.toDisposeOnSwitch = new DisposableCollection(Disposable.NULL));
        this.previewed = previewed;
        this.shownType = shownType;
        this.document = this.live = undefined;
        const { uri, source } = this;
        if (source?.editor) {
            this.follow(source.editor.document);
            this.watchCursor(source.editor);
        } else if (uri) {
            this.reason = { status: 'pending' };
            this.read(uri, toDispose)
                .catch((error: unknown): SubjectOutline => ({ status: 'failed', reason: errorText(error).replace(/\.$/, '') }))
                .then(reason => {
                    if (reason && !toDispose.disposed) {
                        this.reason = reason;
                        this.onDidChangeEmitter.fire();
                    }
                }, console.error);
        } else {
            this.reason = { status: 'no-source' };
        }
        before.dispose();
        this.onDidChangeEmitter.fire();
    }

    /** Follows a previewed file's text, or says why the file has none to follow. */
    protected async read(uri: URI, toDispose: DisposableCollection): Promise<SubjectOutline | undefined> {
        const reference = this.previewed ? await this.models.open(uri) : isOnDisk(uri) && (await this.sniffer.sniff(uri));
        if (typeof reference !== 'object') {
            return { status: reference === 'binary' ? 'binary' : 'not-text' };
        }
        if (toDispose.disposed) {
            reference.dispose();
        } else {
            toDispose.push(reference);
            this.follow(reference.object);
        }
        return undefined;
    }

    protected follow(document: MonacoEditorModel): void {
        this.document = document;
        this.live = new LiveOutline(
            this.tagService.documentFor(document.textEditorModel),
            () => void this.onDidChangeEmitter.fire()
        );
        this.toDisposeOnSwitch.push(this.live);
    }

    protected watchCursor(editor: MonacoEditor): void {
        let timer: number | undefined;
        const moved = ({ source, reason }: monaco.editor.ICursorPositionChangedEvent): void => {
            const isByEdit = this.live?.isStale || reason === monaco.editor.CursorChangeReason.RecoverFromMarkers;
            window.clearTimeout(timer);
            if (!isByEdit && source !== 'restoreState' && this.syncs.of(METHODS).isOn) {
                const delay = this.settings.get('ecb.methods.highlightDelay', this.languageId);
                timer = window.setTimeout(() => void this.onDidMoveCursorEmitter.fire(), delay);
            }
        };
        this.toDisposeOnSwitch.pushAll([
            editor.getControl().onDidChangeCursorPosition(moved),
            // A tab that is shown again gets its cursor back.
            editor.getControl().onDidChangeModel(() => queueMicrotask(() => void this.onDidChangeEmitter.fire())),
            { dispose: () => window.clearTimeout(timer) }
        ]);
    }
}
