import type { EditorText, ProgressPace } from '@ecb/index';
import { CancellationToken, Disposable } from '@theia/core';
import { IndexClient, IndexServer, IndexSources, Question, Search } from '../common/index-protocol';
import { IndexQueue } from './index-queue';
import { LookupClient } from './lookup-client';
import { ToLookup } from './process-messages';

const SLOW_QUESTIONS: Question[] = ['relatedTo', 'namesHolding', 'symbolsLike'];

/** The index as one page sees it, with that page's source paths and unsaved texts. */
export class ConnectionIndexServer implements IndexServer, Disposable {
    protected readonly editors = new Map<string, EditorText>();
    protected readonly queue: IndexQueue;
    /** Searches have a process of their own, so that no lookup waits for one. */
    protected readonly lookups = this.createClient();
    protected readonly searches = this.createClient();
    protected sources: IndexSources = { trees: [], tagsFiles: [] };

    constructor(protected readonly client: IndexClient) {
        this.queue = new IndexQueue({
            onProgress: state => client.onProgress(state),
            onStatus: status => {
                this.tell({ isComplete: this.knowsAll });
                client.onStatus(status);
            }
        });
    }

    async configure(sources: IndexSources, pace: ProgressPace): Promise<void> {
        this.sources = sources;
        this.tell({ sources });
        this.queue.configure(sources, pace);
    }

    async prefer(directories: string[]): Promise<void> {
        this.queue.prefer(directories);
    }

    async filesChanged(paths: string[]): Promise<void> {
        this.queue.filesChanged(paths);
    }

    update(rebuild: boolean): Promise<string[]> {
        return this.queue.update(rebuild);
    }

    async pause(): Promise<void> {
        this.queue.pause();
    }

    async setEditorText(editor: string, text: EditorText | undefined): Promise<void> {
        if (text) {
            this.editors.set(editor, text);
        } else {
            this.editors.delete(editor);
        }
        this.tell({ editor, text });
    }

    ask(question: Question, args: unknown[], token: CancellationToken): Promise<unknown> {
        return (SLOW_QUESTIONS.includes(question) ? this.searches : this.lookups).request({ question, args }, token);
    }

    async search(searchId: number, search: Search, token: CancellationToken): Promise<void> {
        await this.searches.request({ search }, token, files => this.client.onHits(searchId, files));
    }

    dispose(): void {
        [this.queue, this.lookups, this.searches].forEach(part => part.dispose());
    }

    protected get knowsAll(): boolean {
        return this.queue.status.isComplete && this.sources.trees.length > 0;
    }

    protected tell(message: ToLookup): void {
        [this.lookups, this.searches].forEach(process => process.tell(message));
    }

    protected createClient(): LookupClient {
        const state = (): ToLookup[] => [
            { sources: this.sources },
            { isComplete: this.knowsAll },
            ...[...this.editors].map(([editor, text]) => ({ editor, text }))
        ];
        return new LookupClient(state, (source, isDamaged) => this.queue.repair(source, isDamaged));
    }
}
