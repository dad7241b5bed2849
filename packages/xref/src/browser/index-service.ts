import { FileResults, uriOf } from '@ecb/core/lib/browser';
import { Place } from '@ecb/index/lib/model/definition';
import { CancellationToken, CancellationTokenSource, Disposable, Emitter, Event } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { AnswerTo, ArgumentsOf, IndexServer, IndexStatus, Question, Search } from '../common/index-protocol';
import { EditorTexts } from './editor-texts';
import { IndexEvents } from './index-events';

/** Theia's or Monaco's. */
export interface Token {
    readonly isCancellationRequested: boolean;
    onCancellationRequested(listener: () => unknown): Disposable;
}

const INCOMPLETE = 'The index is incomplete, so some may be missing.';

/** Asks the index, which sees the editors' texts as they are now. */
@injectable()
export class IndexService {
    @inject(IndexServer) protected readonly server!: IndexServer;
    @inject(IndexEvents) protected readonly events!: IndexEvents;
    @inject(EditorTexts) protected readonly texts!: EditorTexts;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** Answers may have changed. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    status: IndexStatus = { isComplete: false, isPaused: false, failures: [], emptyTrees: [] };
    protected searchCount = 0;

    @postConstruct()
    protected init(): void {
        this.events.status.event(status => {
            this.status = status;
            this.onDidChangeEmitter.fire();
        });
    }

    /** Says so if the index is incomplete. */
    get caveat(): string | undefined {
        return this.status.isComplete ? undefined : INCOMPLETE;
    }

    /** A question that is cancelled has no answer. */
    async ask<Q extends Question>(
        question: Q,
        args: ArgumentsOf<Q>,
        token: Token = CancellationToken.None
    ): Promise<AnswerTo<Q> | undefined> {
        const [first] = args as unknown[];
        this.texts.send(typeof first === 'string' ? first : (first as Partial<Place>).path);
        const answer = await withToken(token, own => this.server.ask(question, args, own));
        return token.isCancellationRequested ? undefined : ((answer ?? undefined) as AnswerTo<Q>);
    }

    async search(search: Search, add: (files: FileResults[]) => void, token: CancellationToken): Promise<void> {
        const id = this.searchCount++;
        const listener = this.events.hits.event(({ searchId, files }) => {
            if (searchId === id && !token.isCancellationRequested) {
                add(files.map(({ path, language, hits }) => ({ uri: uriOf(path), language, hits })));
            }
        });
        try {
            this.texts.send('referencesAt' in search ? search.referencesAt.path : undefined);
            await withToken(token, own => this.server.search(id, search, own));
        } finally {
            listener.dispose();
        }
    }
}

/** Theia's RPC leaves its listener on a token, which would cancel a request that has long ended. */
async function withToken<T>(token: Token, request: (token: CancellationToken) => Promise<T>): Promise<T | undefined> {
    const source = new CancellationTokenSource();
    const listener = token.onCancellationRequested(() => source.cancel());
    try {
        return token.isCancellationRequested ? undefined : await request(source.token);
    } finally {
        listener.dispose();
    }
}
