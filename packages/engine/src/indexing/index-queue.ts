import { isRuleFile } from '@ecb/index/lib/listing/directory-rules';
import { RuleWatcher } from '@ecb/index/lib/listing/rule-watcher';
import { cacheFolder } from '@ecb/index/lib/store/index-location';
import type { Workers } from '@ecb/workers';
import * as path from 'node:path';
import { EngineSettings, IndexListener, IndexReport, IndexStatus } from '../model/settings';
import type { indexerMethods, IndexerNews, IndexJob } from './indexer';

/** Changes come in bursts, so an update waits this long for more. */
const SETTLE_MS = 300;
/**
 * After an update, the queue rests for as long as the update took, up to this limit. Otherwise a build that keeps writing files
 * would keep a core busy.
 */
const MAX_REST_MS = 5000;
/** For more changed files than this, walking the tree is as quick as checking them one by one. */
const MAX_NAMED_CHANGES = 2000;
/** A status command writes into these directories. `CVS`, `RCS` and `SCCS` are not among them, since Git may track files there. */
const RECORDS = /(?:^|[\\/])(?:\.git|\.hg|\.svn|\.bzr)(?:[\\/]|$)/;

interface SourceState {
    /** The update that is still to be made. */
    job?: IndexJob;
    isComplete: boolean;
    report: IndexReport;
    /** It watches Git's records and the ignore files outside the tree. */
    rules: RuleWatcher;
}

/** Keeps the indexes of some trees and tags files up to date. It updates one at a time, each in a new process. */
export class IndexQueue {
    private readonly states = new Map<string, SourceState>();
    private readonly waiting: (() => void)[] = [];
    private readonly indexer: Workers<typeof indexerMethods>;
    private settings: EngineSettings = { trees: [], tagsFiles: [] };
    private running: { state: SourceState; job: IndexJob; cancelling: AbortController } | undefined;
    private timer: NodeJS.Timeout | undefined;
    private preferred: string[] = [];
    private isPaused = false;

    constructor(
        createIndexer: (onStart: () => void) => Workers<typeof indexerMethods>,
        private readonly listener: IndexListener
    ) {
        this.indexer = createIndexer(() => this.prefer(this.preferred));
    }

    get reports(): IndexReport[] {
        return [...this.states.values()].map(({ report }) => report);
    }

    get incompleteSources(): string[] {
        return [...this.states].flatMap(([source, { isComplete }]) => (isComplete ? [] : source));
    }

    get isBusy(): boolean {
        return this.running !== undefined;
    }

    get status(): IndexStatus {
        return {
            isComplete: this.incompleteSources.length === 0,
            isPaused: this.isPaused,
            failures: this.reports.flatMap(({ source, failure }) => (failure ? `${source}: ${failure}` : [])),
            emptyTrees: this.reports.flatMap(({ summary }) => summary?.whyEmpty ?? [])
        };
    }

    configure(settings: EngineSettings): void {
        const wanted = [...settings.trees, ...settings.tagsFiles];
        const kept = settings.encoding === this.settings.encoding ? wanted : [];
        this.settings = settings;
        [...this.states.keys()].filter(source => !kept.includes(source)).forEach(source => this.forget(source));
        for (const source of wanted.filter(each => !this.states.has(each))) {
            const rules = new RuleWatcher(() => this.schedule(source));
            this.states.set(source, { job: {}, isComplete: false, report: { source }, rules });
        }
        this.announce();
        // An update that is asked for straight away takes the place of this one.
        queueMicrotask(() => this.startNext());
    }

    prefer(directories: string[]): void {
        this.preferred = directories;
        this.indexer.tell('prefer', directories);
    }

    filesChanged(paths: readonly string[]): void {
        const cache = cacheFolder();
        for (const source of this.states.keys()) {
            const below = paths.filter(file => file === source || file.startsWith(path.join(source, path.sep)));
            const changed = below.filter(
                file => !file.startsWith(cache) && (!RECORDS.test(file.slice(source.length)) || isRuleFile(file))
            );
            if (changed.length > 0) {
                this.schedule(source, changed);
            }
        }
    }

    /** Has every source checked for changes, or with `rebuild` read anew. It ends a pause. */
    update(rebuild: boolean): Promise<IndexReport[]> {
        this.isPaused = false;
        this.states.forEach(state => (state.job = { rebuild: rebuild || state.job?.rebuild }));
        return this.whenIdle();
    }

    /** Makes the updates that are due without further delay, and waits for their end or for a pause. */
    async whenIdle(): Promise<IndexReport[]> {
        await new Promise<void>(resolve => (this.waiting.push(resolve), this.startNext()));
        return this.reports;
    }

    /** A damaged index is built anew. One that is only missing is just updated, since another process may be rebuilding it. */
    repair(source: string, isDamaged: boolean): void {
        const state = this.states.get(source);
        const isRebuilding = state?.job?.rebuild || (this.running?.state === state && this.running?.job.rebuild);
        // Readers keep failing until the new index is there, so only the first report counts.
        if (state && !isRebuilding && !state.report.failure && (isDamaged || state.isComplete)) {
            state.job = { rebuild: isDamaged };
            state.isComplete = false;
            this.announce();
            this.startNext();
        }
    }

    pause(): void {
        this.isPaused = true;
        this.running?.cancelling.abort();
    }

    dispose(): Promise<void> {
        [...this.states.keys()].forEach(source => this.forget(source));
        return this.indexer.stop();
    }

    /** Plans an update of a source. Without `changed`, any of its files may have changed. */
    private schedule(source: string, changed?: readonly string[]): void {
        const state = this.states.get(source)!;
        const all = [...(state.job?.changed ?? []), ...(changed ?? [])];
        const isNamed = changed && state.isComplete && (!state.job || state.job.changed) && all.length <= MAX_NAMED_CHANGES;
        state.job = { ...state.job, changed: isNamed ? all : undefined };
        this.startAfter(SETTLE_MS);
    }

    private forget(source: string): void {
        const state = this.states.get(source)!;
        state.rules.dispose();
        this.states.delete(source);
        if (this.running?.state === state) {
            this.running.cancelling.abort();
        }
    }

    private startAfter(delay: number): void {
        this.timer ??= setTimeout(() => this.startNext(), delay).unref();
    }

    private startNext(): void {
        clearTimeout(this.timer);
        this.timer = undefined;
        const state = this.isPaused ? undefined : [...this.states.values()].find(({ job }) => job);
        if (!this.running && state?.job) {
            void this.run(state, state.job);
        } else if (!this.running) {
            this.waiting.splice(0).forEach(resolve => resolve());
        }
    }

    private async run(state: SourceState, job: IndexJob): Promise<void> {
        const [{ source }, { tagsFiles, encoding, pace }] = [state.report, this.settings];
        const { signal } = (this.running = { state, job, cancelling: new AbortController() }).cancelling;
        const start = performance.now();
        state.job = undefined;
        state.isComplete &&= !job.rebuild;
        this.announce();
        const input = { ...job, source, isTagsFile: tagsFiles.includes(source), encoding, pace };
        state.report = await this.indexer
            .call('update', input, { signal, onPart: news => this.handle(state, news) })
            .catch(({ message }: Error) => ({ source, failure: signal.aborted ? undefined : message }));
        // Ending the process gives its memory back.
        await this.indexer.stop();
        this.running = undefined;
        state.isComplete = state.report.summary !== undefined;
        if (!state.isComplete) {
            this.listener.onIndexProgress?.(undefined);
        }
        this.announce();
        if (this.waiting.length === 0 && [...this.states.values()].every(each => !each.job || each.isComplete)) {
            this.startAfter(Math.min(MAX_REST_MS, performance.now() - start));
        } else {
            this.startNext();
        }
    }

    private handle(state: SourceState, news: IndexerNews): void {
        if ('progress' in news) {
            // An update that lasts long enough to show a percentage leaves much unread meanwhile.
            state.isComplete &&= !news.progress.percent || news.progress.percent === 100;
            this.listener.onIndexProgress?.(news.progress);
        } else if ('ruleFiles' in news) {
            state.rules.clear();
            state.rules.add(news.ruleFiles);
        } else {
            this.announce();
        }
    }

    private announce(): void {
        this.listener.onIndexStatus?.(this.status);
    }
}
