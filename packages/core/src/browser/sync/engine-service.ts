import type { Answer, ArgumentsOf, EngineSettings, Gap, HitsPart, IndexStatus, Question, ValueOf } from '@ecb/engine';
import { STILL_INDEXING } from '@ecb/engine/lib/model/answer';
import type { ProgressState } from '@ecb/index';
import { CancellationToken, CancellationTokenSource, CorePreferences, Disposable, Emitter, Event, RpcProxy } from '@theia/core';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { EngineClient, EngineServer } from '../../common/engine-protocol';
import { uriOf } from '../../common/location';
import { FileResults } from '../contributions/result-lists';
import { EditorDocuments } from './editor-documents';

/** A cancellation token of Theia's or of Monaco's. */
export interface Token {
    readonly isCancellationRequested: boolean;
    onCancellationRequested(listener: () => unknown): Disposable;
}

interface RequestOptions<Part> {
    token?: Token;
    onPart?: (part: Part) => void;
    /** The paths of documents that the engine must know, even if they are no files on this machine. */
    about?: string[];
    /** Set this if the answer depends on no other documents than those in `about`. */
    isLocal?: boolean;
}

/** What the backend tells the page. It is a class of its own, because the proxy for the server is made from it. */
@injectable()
export class EngineEvents implements EngineClient {
    readonly status = new Emitter<IndexStatus>();
    readonly progress = new Emitter<ProgressState | undefined>();
    readonly partListeners = new Map<number, ((part: never) => void) | undefined>();

    onIndexStatus(status: IndexStatus): void {
        this.status.fire(status);
    }

    onIndexProgress(state: ProgressState | undefined): void {
        this.progress.fire(state);
    }

    onPart(id: number, part: unknown): void {
        this.partListeners.get(id)?.(part as never);
    }
}

/** The page's one way to the engine, which sees the editors' texts as they are at the moment of each question. */
@injectable()
export class EngineService {
    @inject(EngineServer) readonly server!: RpcProxy<EngineServer>;
    @inject(EngineEvents) readonly events!: EngineEvents;
    @inject(EditorDocuments) protected readonly documents!: EditorDocuments;
    @inject(EncodingService) protected readonly encodings!: EncodingService;
    @inject(CorePreferences) protected readonly preferences!: CorePreferences;

    status: IndexStatus = { isComplete: false, isPaused: false, failures: [], emptyTrees: [] };

    protected settings: Partial<EngineSettings> = {};
    protected requestCount = 0;

    @postConstruct()
    protected init(): void {
        this.onDidChange(status => (this.status = status));
        this.server.onDidOpenConnection(() => {
            this.documents.reset();
            this.configure({});
        });
        this.preferences.onPreferenceChanged(({ preferenceName }) => preferenceName === 'files.encoding' && this.configure({}));
        void this.preferences.ready.then(() => this.configure({}));
    }

    /** Fires when the index has changed, so that earlier answers may be out of date. */
    get onDidChange(): Event<IndexStatus> {
        return this.events.status.event;
    }

    /** The paths of the folders that are indexed. They are not known until the page has started. */
    get trees(): readonly string[] | undefined {
        return this.settings.trees;
    }

    /** While the index is incomplete, this is a sentence that tells the user so. */
    get caveat(): string | undefined {
        return this.status.isComplete ? undefined : STILL_INDEXING.message;
    }

    configure(settings: Partial<EngineSettings>): void {
        const encoding = this.preferences['files.encoding'];
        // The editor also ignores a name that it does not know.
        const counts = encoding && !encoding.startsWith('utf8') && this.encodings.exists(encoding);
        this.settings = { ...this.settings, ...settings, encoding: counts ? encoding : undefined };
        // Nothing is sent until the trees are known. An engine without trees would report its empty index as complete.
        if (this.settings.trees) {
            void this.server.configure(this.settings);
        }
    }

    /** Gives the value of the answer, or nothing if the question is cancelled. */
    async ask<Name extends Question>(question: Name, args: ArgumentsOf<Name>, token?: Token): Promise<ValueOf<Name> | undefined> {
        const isLocal = question === 'outline' || question === 'literals';
        return (await this.request<Answer<ValueOf<Name>>>(question, args, { token, about: pathsIn(args), isLocal }))?.value;
    }

    /** Passes the matches of a search to `add` as they are found, each file once. It gives what the answer may lack. */
    async stream<Name extends Question>(
        question: Name,
        args: ArgumentsOf<Name>,
        add: (files: FileResults[]) => void,
        token: Token
    ): Promise<Gap[]> {
        let hits: FileResults['hits'] = [];
        const onPart = (parts: HitsPart[]): void => {
            const files = parts.flatMap(({ path, language, hits: more, isTest, continues }) => {
                hits = hits.concat(more);
                return continues ? [] : { uri: uriOf(path), language, isTest, hits: hits.splice(0) };
            });
            if (!token.isCancellationRequested) {
                add(files);
            }
        };
        return (
            (await this.request<Answer<unknown>, HitsPart[]>(question, args, { token, onPart, about: pathsIn(args) }))?.gaps ?? []
        );
    }

    /** Asks a question, or runs an `EngineTask`. It gives nothing if that is cancelled. */
    async request<Result, Part = never>(
        name: string,
        args: unknown[],
        options: RequestOptions<Part>
    ): Promise<Result | undefined> {
        const { token = CancellationToken.None, onPart, about = [], isLocal } = options;
        const id = this.requestCount++;
        // Theia's RPC leaves its listener on a token, which would cancel a request that has long ended.
        const own = new CancellationTokenSource();
        const listener = token.onCancellationRequested(() => own.cancel());
        this.events.partListeners.set(id, onPart);
        try {
            for (let paths = about; !token.isCancellationRequested;) {
                const reply = await this.server.request(
                    { id, name, args, changes: this.documents.takeChanges(paths, !isLocal) },
                    own.token
                );
                if ('result' in reply) {
                    return token.isCancellationRequested ? undefined : (reply.result as Result);
                }
                this.documents.reset(reply.lacks);
                paths = [...about, ...reply.lacks];
            }
            return undefined;
        } finally {
            listener.dispose();
            this.events.partListeners.delete(id);
        }
    }
}

/** A question names its documents in its first argument, which is a path, a place, or a search of files. */
function pathsIn([first]: unknown[]): string[] {
    const { path, files = [] } = typeof first === 'string' ? { path: first } : (first as { path?: string; files?: string[] });
    return path === undefined ? files : [path];
}
