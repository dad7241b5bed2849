import { startProcess } from '@ecb/core/lib/node/start-process';
import type { ProgressPace, ProgressState } from '@ecb/index';
import { isRuleFile } from '@ecb/index/lib/listing/directory-rules';
import { RuleWatcher } from '@ecb/index/lib/listing/rule-watcher';
import { cacheFolder } from '@ecb/index/lib/store/index-location';
import { Disposable } from '@theia/core';
import { ChildProcess } from 'node:child_process';
import * as path from 'node:path';
import { IndexSources, IndexStatus } from '../common/index-protocol';
import { FromIndexer, IndexJob, ToIndexer } from './process-messages';

/** Changes come in bursts. */
const SETTLE_MS = 300;
/** A build that writes files all the time must not keep a core busy with looking at them. */
const MAX_REST_MS = 5000;
/** For more, walking the tree is as quick. */
const MAX_NAMED_CHANGES = 2000;
/** A status command writes into these. `CVS`, `RCS` and `SCCS` are not among them, since Git may track files there. */
const RECORDS = /(?:^|[\\/])(?:\.git|\.hg|\.svn|\.bzr)(?:[\\/]|$)/;

interface SourceState {
    isTagsFile: boolean;
    /** What is still to be done. */
    job?: IndexJob;
    isComplete: boolean;
    failure?: string;
    problems: string[];
    whyEmpty?: string;
    /** It watches Git's records and the ignore files outside the tree. */
    rules: RuleWatcher;
}

export interface QueueListener {
    onStatus(status: IndexStatus): void;
    onProgress(state: ProgressState | undefined): void;
}

/** Keeps the indexes of one page's sources up to date, one at a time, each update in a process of its own. */
export class IndexQueue implements Disposable {
    protected readonly states = new Map<string, SourceState>();
    protected readonly waiting: (() => void)[] = [];
    protected running: { child: ChildProcess; job: IndexJob } | undefined;
    protected timer: NodeJS.Timeout | undefined;
    protected pace: ProgressPace = {};
    protected preferred: string[] = [];
    protected isPaused = false;

    constructor(protected readonly listener: QueueListener) {}

    get status(): IndexStatus {
        const states = [...this.states];
        const failures = states.flatMap(([source, { failure }]) => (failure ? `${source}: ${failure}` : []));
        const isComplete = states.every(([, state]) => state.isComplete);
        const emptyTrees = states.flatMap(([, { whyEmpty }]) => whyEmpty ?? []);
        return { isComplete, isPaused: this.isPaused, failures, emptyTrees };
    }

    configure({ trees, tagsFiles }: IndexSources, pace: ProgressPace): void {
        const wanted = [...trees, ...tagsFiles];
        this.pace = pace;
        [...this.states.keys()].filter(source => !wanted.includes(source)).forEach(source => this.forget(source));
        if (this.running && !wanted.includes(this.running.job.source)) {
            this.running.child.kill();
        }
        for (const source of wanted.filter(each => !this.states.has(each))) {
            const isTagsFile = tagsFiles.includes(source);
            const rules = new RuleWatcher(() => this.schedule(source));
            this.states.set(source, { isTagsFile, job: { source, isTagsFile }, isComplete: false, problems: [], rules });
        }
        this.announce();
        this.startNext();
    }

    prefer(directories: string[]): void {
        this.preferred = directories;
        this.running?.child.send({ preferred: directories } satisfies ToIndexer);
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

    /** Gives the files that could not be read. */
    async update(rebuild: boolean): Promise<string[]> {
        this.isPaused = false;
        this.states.forEach(
            (state, source) => (state.job = { source, isTagsFile: state.isTagsFile, rebuild: rebuild || state.job?.rebuild })
        );
        const ended = new Promise<void>(resolve => this.waiting.push(resolve));
        this.startNext();
        await ended;
        return [...this.states.values()].flatMap(state => state.problems);
    }

    /** An index that is only missing may be one that the command is building anew, so it is just updated. */
    repair(source: string, isDamaged: boolean): void {
        const state = this.states.get(source);
        const running = this.running?.job.source === source ? this.running.job : undefined;
        // Readers keep failing until the new index is there, so only the first report counts.
        if (state && !state.job?.rebuild && !running?.rebuild && !state.failure && (isDamaged || state.isComplete)) {
            state.job = { source, isTagsFile: state.isTagsFile, rebuild: isDamaged };
            state.isComplete = false;
            this.announce();
            this.startNext();
        }
    }

    pause(): void {
        this.isPaused = true;
        this.running?.child.kill();
    }

    dispose(): void {
        [...this.states.keys()].forEach(source => this.forget(source));
        this.pause();
        clearTimeout(this.timer);
    }

    /** Without `changed`, anything may have changed. */
    protected schedule(source: string, changed?: readonly string[]): void {
        const state = this.states.get(source) as SourceState;
        const all = [...(state.job?.changed ?? []), ...(changed ?? [])];
        const isNamed = changed && state.isComplete && (!state.job || state.job.changed) && all.length <= MAX_NAMED_CHANGES;
        state.job = { ...state.job, source, isTagsFile: state.isTagsFile, changed: isNamed ? all : undefined };
        this.startAfter(SETTLE_MS);
    }

    protected forget(source: string): void {
        this.states.get(source)?.rules.dispose();
        this.states.delete(source);
    }

    protected startAfter(delay: number): void {
        this.timer ??= setTimeout(() => this.startNext(), delay);
    }

    protected startNext(): void {
        clearTimeout(this.timer);
        this.timer = undefined;
        const state = this.isPaused ? undefined : [...this.states.values()].find(({ job }) => job);
        if (!this.running && state?.job) {
            this.run(state, state.job);
        } else if (!this.running) {
            this.waiting.splice(0).forEach(resolve => resolve());
        }
    }

    protected run(state: SourceState, job: IndexJob): void {
        const child = startProcess('index-process');
        const start = performance.now();
        let result: FromIndexer | undefined;
        this.running = { child, job };
        state.job = undefined;
        state.isComplete &&= !job.rebuild;
        this.announce();
        this.prefer(this.preferred);
        child.send({ job, pace: this.pace } satisfies ToIndexer);
        child.on('message', (message: FromIndexer) => {
            if ('progress' in message) {
                // Work with a range that lasts long enough to be shown leaves much unread meanwhile.
                state.isComplete &&= !message.progress.percent || message.progress.percent === 100;
                this.listener.onProgress(message.progress);
            } else if ('committed' in message) {
                this.announce();
            } else if ('ruleFiles' in message) {
                state.rules.clear();
                state.rules.add(message.ruleFiles);
            } else {
                result = message;
            }
        });
        child.on('close', () => {
            this.running = undefined;
            this.finish(state, result, child.killed);
            // Only a change that came meanwhile waits.
            const isChange = this.waiting.length === 0 && [...this.states.values()].every(each => !each.job || each.isComplete);
            this.startAfter(isChange ? Math.min(MAX_REST_MS, performance.now() - start) : 0);
        });
    }

    protected finish(state: SourceState, result: FromIndexer | undefined, wasKilled: boolean): void {
        const summary = result && 'summary' in result ? result.summary : undefined;
        state.isComplete = summary !== undefined;
        state.problems = summary?.problems ?? [];
        state.whyEmpty = summary?.whyEmpty;
        state.failure =
            result && 'failure' in result
                ? result.failure
                : summary || wasKilled
                  ? undefined
                  : 'the indexing process has crashed';
        if (!summary) {
            this.listener.onProgress(undefined);
        }
        this.announce();
    }

    protected announce(): void {
        this.listener.onStatus(this.status);
    }
}
