import { Tag } from '@ecb/tags/lib/model/tag';
import { ArrayUtils, Disposable, DisposableCollection, Emitter, Event } from '@theia/core';
import { timeout } from '@theia/core/lib/common/promise-util';
import * as monaco from '@theia/monaco-editor-core';
import { DocumentSymbolProvider } from '@theia/monaco-editor-core/esm/vs/editor/common/languages';
import { ITextModel } from '@theia/monaco-editor-core/esm/vs/editor/common/model';
import { ILanguageFeaturesService } from '@theia/monaco-editor-core/esm/vs/editor/common/services/languageFeatures';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { symbolTags } from '../../common/fallbacks/symbol-tags';

const PATIENCE_MS = 1000;

/** Marks a provider that gives ECB's own tags to Monaco, so that it is not asked for them in turn. */
export const FROM_TAGS = Symbol('FROM_TAGS');

/** The plugins' providers of symbols for a text, with the best match first. */
export function pluginSymbolProviders(model: ITextModel): DocumentSymbolProvider[] {
    return StandaloneServices.get(ILanguageFeaturesService)
        .documentSymbolProvider.ordered(model)
        .filter(provider => !(FROM_TAGS in provider));
}

/** One request to all providers, about one version of the text. */
interface Round {
    cancellation: monaco.CancellationTokenSource;
    /** The answer of each provider, in the order of the providers. */
    answers: (Tag[] | undefined)[];
    /** Resolves when the last provider has answered, or when the time to wait for them is up. */
    waiting: Promise<unknown>;
    isOver: boolean;
}

/**
 * The tags that plugins give for one text. It waits only briefly for them, and reports when an answer comes later or a plugin is
 * added.
 */
export class PluginSymbols implements Disposable {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly registry = StandaloneServices.get(ILanguageFeaturesService).documentSymbolProvider;
    protected readonly toDispose = new DisposableCollection(this.onDidChangeEmitter);
    /** The providers that missed the time limit and have not answered since. Later requests do not wait for them. */
    protected readonly overdue = new WeakSet<DocumentSymbolProvider>();
    protected asked: DocumentSymbolProvider[] = [];
    protected round: Round | undefined;

    constructor(protected readonly model: monaco.editor.ITextModel & ITextModel) {
        this.toDispose.pushAll([
            model.onDidChangeContent(() => this.forget()),
            model.onDidChangeLanguage(() => this.forget()),
            this.registry.onDidChange(() => this.handleNewProviders())
        ]);
    }

    async tags(): Promise<Tag[]> {
        const round = (this.round ??= this.ask());
        await round.waiting;
        round.isOver = true;
        return round.answers.find(tags => tags?.length) ?? [];
    }

    dispose(): void {
        this.forget();
        this.toDispose.dispose();
    }

    forget(): void {
        this.round?.cancellation.cancel();
        this.round = undefined;
    }

    protected handleNewProviders(): void {
        const providers = pluginSymbolProviders(this.model);
        if (!ArrayUtils.shallowEqual(providers, this.asked)) {
            this.forget();
            this.onDidChangeEmitter.fire();
        }
    }

    protected ask(): Round {
        const cancellation = new monaco.CancellationTokenSource();
        const round: Round = { cancellation, answers: [], waiting: Promise.resolve(), isOver: false };
        this.asked = pluginSymbolProviders(this.model);
        const waits = this.asked.map(async (provider, index) => {
            const answer = this.tagsFrom(provider, cancellation.token).then(tags => {
                round.answers[index] = tags;
                if (round === this.round) {
                    this.overdue.delete(provider);
                    if (round.isOver && tags.length > 0) {
                        this.onDidChangeEmitter.fire();
                    }
                }
            });
            if (!this.overdue.has(provider)) {
                await Promise.race([answer, timeout(PATIENCE_MS)]);
            }
            if (round === this.round && !round.answers[index]) {
                this.overdue.add(provider);
            }
        });
        round.waiting = Promise.all(waits);
        return round;
    }

    protected async tagsFrom(provider: DocumentSymbolProvider, token: monaco.CancellationToken): Promise<Tag[]> {
        try {
            const symbols = await provider.provideDocumentSymbols(this.model, token);
            const lineAt = (line: number): string =>
                line < this.model.getLineCount() ? this.model.getLineContent(line + 1) : '';
            return token.isCancellationRequested ? [] : symbolTags(symbols ?? [], lineAt);
        } catch (error) {
            if (!token.isCancellationRequested) {
                console.warn(`The plugin ${provider.displayName} gave no symbols.`, error);
            }
            return [];
        }
    }
}
