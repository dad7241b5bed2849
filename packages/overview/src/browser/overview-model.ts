import { EngineService, errorText, pathOf, SourceRoots, uriOf } from '@ecb/core/lib/browser';
import type { Answer, ValueOf } from '@ecb/engine';
import { CancellationToken, CancellationTokenSource, Disposable, Emitter, Event, URI } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';

/** The overview shows only the start of a README, so no more of it is read. */
const MAX_README_BYTES = 64_000;
const MIN_REST_MS = 300;
/** While the index changes, the overview rests this many times as long as it has worked, so that it hardly slows indexing down. */
const REST_FACTOR = 4;

/** These questions have a useful answer while the index is still being built. */
const EARLY_QUESTIONS = ['survey', 'partsOf', 'entryPointsOf'] as const;
const RANKINGS = ['mostChangedIn', 'mostUsedIn'] as const;
type OverviewQuestion = (typeof EARLY_QUESTIONS | typeof RANKINGS)[number];

/** The last answer to a question, or the reason why there is none. */
export type Finding<Value> = { answer: Answer<Value>; failure?: undefined } | { answer?: undefined; failure: string };
export type Findings = { [Name in OverviewQuestion]?: Finding<ValueOf<Name>> };

export interface Readme {
    uri: URI;
    text?: string;
    failure?: string;
}

/** What the overview knows about the chosen tree. It asks the engine only while the overview is on the screen. */
@injectable()
export class OverviewModel {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(FileService) protected readonly files!: FileService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    tree: URI | undefined;
    findings: Findings = {};
    readme: Readme | undefined;
    /** The start page and the tab share these, so that the tab takes over where the reader was. */
    readonly view = { scrollTop: 0, showsAllParts: false };

    protected viewers = 0;
    protected isStale = true;
    protected running: CancellationTokenSource | undefined;

    /** The trees that the reader can choose from. */
    get trees(): URI[] {
        return this.roots.all.filter(({ origin }) => origin !== 'temporary').map(({ uri }) => uri);
    }

    get isIndexed(): boolean {
        return this.tree?.scheme === 'file' && (this.engine.trees?.includes(pathOf(this.tree)) ?? true);
    }

    get isIndexing(): boolean {
        const { isComplete, isPaused, failures } = this.engine.status;
        return !isComplete && !isPaused && failures.length === 0;
    }

    @postConstruct()
    protected init(): void {
        this.roots.onDidChange(() => this.choose(this.tree));
        this.engine.onDidChange(() => this.invalidate());
        this.choose(undefined);
    }

    choose(wanted: URI | undefined): void {
        const tree = this.trees.find(each => wanted?.isEqual(each)) ?? this.trees.at(0);
        if (tree?.toString() !== this.tree?.toString()) {
            this.stop();
            [this.tree, this.findings, this.readme] = [tree, {}, undefined];
        }
        this.invalidate();
    }

    /** Keeps the findings up to date until the result is disposed. */
    watch(): Disposable {
        this.viewers++;
        // A commit changes the history, and not the index.
        this.invalidate();
        // The start page goes just before the tab comes, and the work is to go on then.
        return Disposable.create(() => setTimeout(() => --this.viewers === 0 && this.stop()));
    }

    protected stop(): void {
        this.running?.cancel();
        this.running = undefined;
    }

    protected invalidate(): void {
        this.isStale = true;
        this.onDidChangeEmitter.fire();
        if (this.viewers > 0 && !this.running && this.tree && this.engine.trees && this.isIndexed) {
            void this.refresh(pathOf(this.tree), (this.running = new CancellationTokenSource()).token);
        }
    }

    protected async refresh(tree: string, token: CancellationToken): Promise<void> {
        while (this.isStale && !token.isCancellationRequested) {
            this.isStale = false;
            const start = performance.now();
            const { isIndexing } = this;
            for (const question of [...EARLY_QUESTIONS, ...(isIndexing ? [] : RANKINGS)]) {
                await this.ask(question, tree, token);
                if (question === 'survey') {
                    void this.readReadme(token);
                }
            }
            const restEnd = performance.now() + Math.max(MIN_REST_MS, (performance.now() - start) * REST_FACTOR);
            // The end of indexing cuts the rest short.
            while (performance.now() < restEnd && !token.isCancellationRequested && !(isIndexing && !this.isIndexing)) {
                await new Promise(resolve => setTimeout(resolve, 100));
            }
        }
        if (!token.isCancellationRequested) {
            this.running = undefined;
        }
    }

    protected async ask(question: OverviewQuestion, tree: string, token: CancellationToken): Promise<void> {
        const finding = await this.engine.request<Answer<unknown>>(question, [tree], { token }).then(
            answer => ({ answer: question === 'survey' || !answer ? answer : this.withOwnGaps(answer) }),
            (error: unknown) => ({ failure: errorText(error) })
        );
        if (!token.isCancellationRequested) {
            this.findings = { ...this.findings, [question]: finding };
            this.onDidChangeEmitter.fire();
        }
    }

    /** What the whole index lacks is said once, with the survey at the top of the page. */
    protected withOwnGaps(answer: Answer<unknown>): Answer<unknown> {
        const said = this.findings.survey?.answer?.gaps.map(({ message }) => message) ?? [];
        return { ...answer, gaps: answer.gaps.filter(({ cause, message }) => cause === 'indexing' || !said.includes(message)) };
    }

    protected async readReadme(token: CancellationToken): Promise<void> {
        const path = this.findings.survey?.answer?.value.readme;
        const uri = path === undefined ? undefined : uriOf(path);
        const readme =
            uri &&
            (await this.files.read(uri, { length: MAX_README_BYTES, acceptTextOnly: true }).then(
                ({ value }) => ({ uri, text: value }),
                (error: unknown) => ({ uri, failure: errorText(error) })
            ));
        if (!token.isCancellationRequested) {
            this.readme = readme;
            this.onDidChangeEmitter.fire();
        }
    }
}
