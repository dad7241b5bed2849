import { Badge, EcbEvents, EngineService, errorText, Settings, WindowSync, WindowSyncs } from '@ecb/core/lib/browser';
import { Position } from '@ecb/tags/lib/model/tag';
import { CancellationToken, CancellationTokenSource, DisposableCollection, Emitter, Event } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { UPDATE_INDEX } from './index-keeper';

/** The window waits at least this long, so that holding an arrow key down asks no questions. */
const MIN_DELAY_MS = 80;

export interface Cursor {
    editor: MonacoEditor;
    position: Position;
}

/** What a window shows for the place at which the cursor rests. It is asked for only when the window is drawn. */
export class CursorAnswer<T> {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidAnswerEmitter = new Emitter<void>();
    readonly onDidAnswer: Event<void> = this.onDidAnswerEmitter.event;

    /** Why the last question has failed, if it has. */
    failure: string | undefined;
    /** While this returns true, the window keeps what it shows. */
    isHeld: (cursor: Cursor | undefined) => boolean = () => false;

    protected answer: T | undefined;
    protected cursor: Cursor | undefined;
    protected isStale = false;
    protected asking = new CancellationTokenSource();
    protected readonly toDisposeOnSwitch = new DisposableCollection();
    protected timer: number | undefined;

    /** `ask` gets the previous answer, which it may return again. */
    constructor(
        readonly sync: WindowSync,
        protected readonly delay: () => number,
        protected readonly ask: (cursor: Cursor, token: CancellationToken, last: T | undefined) => Promise<T | undefined>
    ) {
        sync.onDidChangeSource(() => this.watchEditor());
        sync.onDidRequestSync(() => this.takeCursor());
        sync.onDidChangeState(() => this.takeCursorSoon());
        this.watchEditor();
    }

    get hasEditor(): boolean {
        return this.sync.source?.editor !== undefined;
    }

    /** The current answer. The previous one stays until the next has arrived. */
    get value(): T | undefined {
        if (this.isStale) {
            this.isStale = false;
            void this.askNow();
        }
        return this.answer;
    }

    /** Asks about the same place again. */
    refresh(): void {
        if (!this.isHeld(this.cursor) && !this.cursor?.editor.document.textEditorModel.isDisposed()) {
            this.isStale = true;
            this.onDidChangeEmitter.fire();
        }
    }

    takeCursor(): void {
        const editor = this.sync.source?.editor;
        // A hidden editor has no cursor.
        if (!editor || editor.getControl().getPosition()) {
            this.cursor = editor && { editor, position: editor.cursor };
            this.refresh();
        }
    }

    protected takeCursorSoon(): void {
        window.clearTimeout(this.timer);
        if (this.sync.isOn) {
            this.timer = window.setTimeout(() => this.takeCursor(), Math.max(MIN_DELAY_MS, this.delay()));
        }
    }

    protected watchEditor(): void {
        const control = this.sync.source?.editor?.getControl();
        const moved = (): void => this.takeCursorSoon();
        this.toDisposeOnSwitch.dispose();
        if (control) {
            this.toDisposeOnSwitch.pushAll([
                control.onDidChangeCursorPosition(moved),
                control.onDidChangeModelContent(moved),
                control.onDidChangeModel(moved),
                control.onDidChangeModelLanguage(moved)
            ]);
        }
        if (control) {
            moved();
        } else {
            this.takeCursor();
        }
    }

    protected async askNow(): Promise<void> {
        this.asking.cancel();
        const { cursor } = this;
        const { token } = (this.asking = new CancellationTokenSource());
        let failure: string | undefined;
        const answer = await (cursor &&
            this.ask(cursor, token, this.answer).catch((error: unknown) => void (failure = errorText(error))));
        if (!token.isCancellationRequested && !this.isHeld(cursor)) {
            this.answer = answer;
            this.failure = failure;
            this.onDidChangeEmitter.fire();
            this.onDidAnswerEmitter.fire();
        }
    }
}

@injectable()
export class CursorAnswers {
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(EcbEvents) protected readonly events!: EcbEvents;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(Settings) protected readonly settings!: Settings<Record<`ecb.${string}.syncDelay`, number>>;

    /** The badges that a window's header shows while its answers may be incomplete. */
    get badges(): Badge[] {
        const badge = {
            icon: 'warning',
            text: 'incomplete',
            tooltip: 'The index is incomplete',
            command: UPDATE_INDEX,
            isQuiet: true
        };
        return this.engine.status.isComplete ? [] : [badge];
    }

    create<T>(windowId: string, ask: CursorAnswer<T>['ask']): CursorAnswer<T> {
        const sync = this.syncs.of(windowId);
        const answer = new CursorAnswer(sync, () => this.settings.get(`ecb.${sync.group}.syncDelay`), ask);
        answer.onDidAnswer(() => void this.events.fire('onDidSynchronize', { window: windowId, uri: sync.source?.uri }));
        this.engine.onDidChange(() => answer.refresh());
        return answer;
    }
}
