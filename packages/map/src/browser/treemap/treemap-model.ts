import { EngineService, errorText, ResultsSummary, ShownResults } from '@ecb/core/lib/browser';
import type { Answer } from '@ecb/engine';
import { isAtOrBelow, MapPlace, MapRequest, Treemap } from '@ecb/engine/lib/model/treemap';
import { CancellationToken, CancellationTokenSource, Disposable, DisposableCollection, Emitter, Event, URI } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { remembered } from '@ecb/tags/lib/model/maps';
import { FIRST_VIEW, isByHistory, MapView, ShownMap } from '../../common/treemap/map-view';
import { mapPathOf } from './map-path';

/** While the index or a search keeps changing, the map rests at least so long between two questions. */
const REST_MS = 400;
const SIGNIFICANT_RESIZE = 0.1;

/** Asks the engine for what the map is to show, and asks again when the code, the search or the view changes. */
@injectable()
export class TreemapModel implements Disposable {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(ShownResults) protected readonly results!: ShownResults;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    /** What the user has asked for. The picture shows the view before it until the answer has come. */
    view: MapView = FIRST_VIEW;
    shown: ShownMap | undefined;
    failure: string | undefined;

    protected readonly toDispose = new DisposableCollection(this.onDidChangeEmitter);
    /** The area of the picture in square pixels. It is 0 while the tab is hidden, and nothing is asked then. */
    protected area = 0;
    protected asking: CancellationTokenSource | undefined;
    protected isOutdated = false;
    protected timer: number | undefined;
    protected restMs = REST_MS;
    protected wasIndexComplete = false;
    protected history = { isRead: false, isOutdated: true, reading: undefined as CancellationTokenSource | undefined };
    protected summary: { value: ResultsSummary | undefined } | undefined;
    protected readonly paths = new WeakMap<URI, string>();

    @postConstruct()
    protected init(): void {
        this.wasIndexComplete = this.engine.status.isComplete;
        this.toDispose.pushAll([
            this.engine.onDidChange(({ isComplete }) => {
                const hasEnded = isComplete && !this.wasIndexComplete;
                this.wasIndexComplete = isComplete;
                this.history.isOutdated ||= isComplete;
                return hasEnded ? this.refresh() : this.refreshSoon();
            }),
            this.results.onDidChange(() => {
                this.summary = undefined;
                return this.view.colouring === 'hits' && this.refreshSoon();
            }),
            // An edit moves the definitions, and with them the tile that has the cursor.
            this.workspace.onDidChangeTextDocument(
                ({ model }) => isAtOrBelow(mapPathOf(new URI(model.uri)), this.view.place.path) && this.refreshSoon()
            ),
            Disposable.create(() => this.setArea(0))
        ]);
    }

    /** Whether the picture is yet to show the view that the user has asked for. */
    get isBehind(): boolean {
        return this.shown?.view !== this.view && this.failure === undefined;
    }

    change(change: Partial<MapView>): void {
        this.history.isOutdated ||= change.colouring !== undefined && !isByHistory(this.view.colouring);
        this.view = { ...this.view, ...change };
        this.onDidChangeEmitter.fire();
        void this.refresh();
    }

    zoomTo(place: MapPlace): void {
        this.change({ place });
    }

    setArea(area: number): void {
        const before = this.area;
        // The legend's height depends on the answer. If each small change of size led to a question, the two could chase each other.
        if (Math.abs(area - before) < before * SIGNIFICANT_RESIZE) {
            return;
        }
        this.area = area;
        if (area === 0) {
            window.clearTimeout(this.timer);
            [this.asking, this.history.reading].forEach(source => source?.cancel());
            [this.timer, this.asking, this.history.reading] = [undefined, undefined, undefined];
            this.history.isOutdated = true;
        } else if (before === 0) {
            void this.refresh();
        } else {
            this.refreshSoon();
        }
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    /** A question that is on its way is not cancelled, since a steady stream of changes would then let no answer through. */
    protected refreshSoon(): void {
        this.isOutdated = true;
        if (!this.asking && this.area > 0) {
            this.timer ??= window.setTimeout(() => void this.refresh(), this.restMs);
        }
    }

    protected async refresh(): Promise<void> {
        window.clearTimeout(this.timer);
        this.timer = undefined;
        if (this.area === 0) {
            return;
        }
        this.asking?.cancel();
        const { token } = (this.asking = new CancellationTokenSource());
        const start = performance.now();
        this.isOutdated = false;
        try {
            void this.readHistory();
            // A new place is drawn first without the definitions that take long. The same place would only flicker.
            await this.ask(this.shown?.view.place !== this.view.place, token);
            if (this.shown?.map.isRough && !token.isCancellationRequested) {
                await this.ask(false, token);
            }
        } catch (error) {
            this.fail(error, token);
        }
        if (!token.isCancellationRequested) {
            this.asking = undefined;
            // The map leaves most of the processor to an index that is being built.
            this.restMs = this.engine.status.isComplete ? REST_MS : Math.max(REST_MS, 3 * (performance.now() - start));
            if (this.isOutdated) {
                this.refreshSoon();
            }
        }
    }

    protected async ask(isHurried: boolean, token: CancellationToken): Promise<void> {
        const { view } = this;
        const { place, isSourceOnly, colouring } = view;
        const hasHistory = isByHistory(colouring) && this.history.isRead;
        const results = colouring === 'hits' ? (this.summary ??= { value: this.results.summarize() }).value : undefined;
        const hits: MapRequest['hits'] = results?.files.map(({ uri, certain, possible }) => [
            remembered(this.paths, uri, () => mapPathOf(uri)),
            { certain, possible }
        ]);
        const area = view.isList ? 0 : this.area;
        const answer = await this.request(
            { place, area, isSourceOnly, isHurried, hits, history: hasHistory ? 'known' : undefined },
            token
        );
        if (answer) {
            const gaps = [...answer.gaps.map(({ message }) => message), ...this.engine.status.emptyTrees.map(line => `${line}.`)];
            this.shown = { view, map: answer.value, gaps, hasHistory, results };
            this.failure = undefined;
            this.onDidChangeEmitter.fire();
        }
    }

    /** The history is read by a question of its own, so that zooming neither waits for it nor cancels it. */
    protected async readHistory(): Promise<void> {
        const { history } = this;
        if (!isByHistory(this.view.colouring) || !history.isOutdated || history.reading) {
            return;
        }
        const { token } = (history.reading = new CancellationTokenSource());
        history.isOutdated = false;
        try {
            await this.request({ place: { path: '' }, area: 0, history: 'fresh' }, token);
            if (!token.isCancellationRequested) {
                [history.isRead, history.reading] = [true, undefined];
                await this.refresh();
            }
        } catch (error) {
            [history.isOutdated, history.reading] = [true, undefined];
            this.fail(error, token);
        }
    }

    protected request(request: MapRequest, token: CancellationToken): Promise<Answer<Treemap> | undefined> {
        return this.engine.request<Answer<Treemap>>('treemapOf', [request], { token });
    }

    protected fail(error: unknown, token: CancellationToken): void {
        if (!token.isCancellationRequested) {
            this.failure = `The map could not be worked out: ${errorText(error).replace(/\.$/, '')}.`;
            this.onDidChangeEmitter.fire();
        }
    }
}
