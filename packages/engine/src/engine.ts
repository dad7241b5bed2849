import type { TextEdit } from '@ecb/tags';
import { isKnownEncoding } from '@ecb/tags/lib/detection/encoding';
import { Documents } from './documents/documents';
import { commandWorkers, EngineWorkers, separateWorkers } from './engine-workers';
import { IndexQueue } from './indexing/index-queue';
import { Answer, answerOf, AskOptions } from './model/answer';
import { ArgumentsOf, FileQuestions, Question, ValueOf } from './model/questions';
import { EngineSettings, IndexListener, IndexReport } from './model/settings';
import { Outlines } from './outline/outlines';
import { Symbols } from './symbols/symbols';
import { DiskTabWidths } from './tab-width/disk-tab-widths';

export interface EngineOptions extends IndexListener {
    /**
     * The engine serves one run of a command. It then works in the calling thread, which saves starting processes. A question about
     * symbols waits until the index is up to date, and an index that cannot be written is built in memory.
     */
    isCommand?: boolean;
}

type FileAnswers = {
    [Name in keyof FileQuestions]: (args: ArgumentsOf<Name>, options: AskOptions) => Promise<Answer<ValueOf<Name>>>;
};

/** Knows the code as it is now: the files on the disk, the open documents that stand in for them, and the index. */
export class Engine {
    private readonly documents = new Documents();
    private readonly closing = new AbortController();
    private readonly workers: EngineWorkers;
    private readonly queue: IndexQueue;
    private readonly symbols: Symbols;
    private readonly outlines: Outlines;
    private settings: EngineSettings = { trees: [], tagsFiles: [] };

    private readonly fileAnswers: FileAnswers = {
        textOf: async ([path]) => answerOf(await this.documents.read(path)),
        outline: ([path, fallbacks], { signal }) => {
            const untrustedFolders = [...this.settings.trees, ...(fallbacks?.untrustedFolders ?? [])];
            return this.outlines.of(path, { ...fallbacks, untrustedFolders }, signal);
        },
        literals: async ([path], { signal }) =>
            answerOf(await this.workers.searcher.call('literals', await this.documents.read(path), { signal })),
        tabWidth: async ([path, given]) =>
            answerOf(await new DiskTabWidths().of(path, given ?? (await this.documents.read(path)))),
        search: ([request], { signal, onHits: onPart }) => {
            const { trees, encoding } = this.settings;
            const folders = request.folders ?? ((request.files ?? request.tagsFiles) ? [] : trees);
            const job = { ...request, folders, standIns: this.documents.standIns, encoding };
            return this.workers.searcher.call('search', job, { signal, onPart });
        },
        // Most programs never ask this, and need not load the version-control systems.
        copyState: async ([directory], { signal }) => (await import('./vc/copy-state.js')).copyStateOf(directory, signal)
    };

    /** It starts to index the trees in the background. */
    constructor(settings: Partial<EngineSettings> = {}, options: EngineOptions = {}) {
        this.workers = options.isCommand ? commandWorkers() : separateWorkers();
        this.queue = new IndexQueue(this.workers.indexer, options);
        this.symbols = new Symbols(this.workers, this.documents, this.queue, () => this.settings, options);
        this.outlines = new Outlines(this.documents, this.workers.parser);
        if (Object.keys(settings).length > 0) {
            this.configure(settings);
        }
    }

    /** Changes the settings that are given, and keeps the others. */
    configure(settings: Partial<EngineSettings>): void {
        if (settings.encoding !== undefined && !isKnownEncoding(settings.encoding)) {
            throw new RangeError(`There is no encoding ${settings.encoding}.`);
        }
        this.settings = { ...this.settings, ...settings };
        this.documents.encoding = this.settings.encoding;
        this.queue.configure(this.settings);
    }

    /** From now on this text stands in for the file, which need not exist. Without a language, the engine chooses one. */
    open(path: string, text: string, languageId?: string): void {
        this.documents.open(path, text, languageId);
    }

    /**
     * Opens a document that has no unsaved changes, without its text being sent. `digest` is the `digestOf` its text with LF line ends.
     * The result is false if the engine reads another text from the file, and the document must then be opened with `open`.
     */
    openSaved(path: string, digest: string, languageId: string): Promise<boolean> {
        return this.documents.openSaved(path, digest, languageId);
    }

    /** Each edit's range refers to the text that the edits before it have left. */
    edit(path: string, edits: readonly TextEdit[]): void {
        this.documents.edit(path, edits);
    }

    /** Closes a document, so that the file on the disk counts again. */
    close(path: string): void {
        this.documents.close(path);
        this.workers.parser.tell('forget', path);
    }

    /** Has the index read these files again soon. The engine does not watch the trees itself. */
    filesChanged(paths: readonly string[]): void {
        this.queue.filesChanged(paths);
    }

    /** Has these directories indexed before the others. */
    prefer(directories: string[]): void {
        this.queue.prefer(directories);
    }

    /** Waits until the index has read all that the engine knows to have changed. */
    whenIndexed(): Promise<IndexReport[]> {
        return this.queue.whenIdle();
    }

    /** Looks for changes that the engine has not been told of, or with `rebuild` reads everything anew. It ends a pause. */
    updateIndex(rebuild = false): Promise<IndexReport[]> {
        return this.queue.update(rebuild);
    }

    pauseIndex(): void {
        this.queue.pause();
    }

    /** Starts a worker and has its code optimized, while the user is not yet waiting for an answer. */
    async prepare(worker: 'parser' | 'searcher'): Promise<void> {
        await (
            worker === 'parser' ? this.workers.parser.call('warmUp', undefined) : this.workers.searcher.call('warmUp', undefined)
        ).catch(() => undefined);
    }

    /** It rejects with a `WorkerFailure` if a thread or process crashes or gets stuck. The next question starts a new one. */
    async ask<Name extends Question>(
        question: Name,
        args: ArgumentsOf<Name>,
        options: AskOptions = {}
    ): Promise<Answer<ValueOf<Name>>> {
        this.closing.signal.throwIfAborted();
        options.signal?.throwIfAborted();
        const answer = Object.hasOwn(this.fileAnswers, question)
            ? await this.fileAnswers[question as keyof FileQuestions](args as never, options)
            : await this.symbols.ask(question as Exclude<Question, keyof FileQuestions>, args, options);
        options.signal?.throwIfAborted();
        return answer as Answer<ValueOf<Name>>;
    }

    /** Ends the engine's threads and processes, and fails the questions that are still open. */
    async dispose(): Promise<void> {
        this.closing.abort(new Error('The engine has been disposed.'));
        this.documents.paths.forEach(path => this.close(path));
        await Promise.all([this.queue.dispose(), this.symbols.stop(), this.workers.searcher.stop()]);
    }
}
