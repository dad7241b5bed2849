import { listed } from '@ecb/index/lib/support/wording';
import { Documents } from '../documents/documents';
import type { EngineWorkers } from '../engine-workers';
import { IndexQueue } from '../indexing/index-queue';
import { Answer, answerOf, AskOptions, CUT_AT_LIMIT, Gap, STILL_INDEXING } from '../model/answer';
import { EngineSettings, IndexListener } from '../model/settings';
import { isTreeQuestion } from '../overview/tree-question-names';
import { LookupClient } from './lookup-client';
import type { LookupNews, LookupRequest } from './lookups';

type SymbolQuestion = LookupRequest['question'];

/** These questions go through a whole tree or index. They have a process of their own, so that no quick question waits for them. */
const SLOW: SymbolQuestion[] = [
    'relatedTo',
    'relatedAt',
    'overridesIn',
    'callPaths',
    'countUsesAt',
    'unusedIn',
    'namesHolding',
    'referencesAt',
    'referencesTo',
    'definitionsMatching'
];
/** These questions are asked at each key. Their process keeps all names in memory, and does nothing else. */
const FINDING: SymbolQuestion[] = ['findAnything', 'previewOf', 'symbolsLike'];
/** These questions read the files themselves, and so do not depend on a complete index. */
const READ_FILES: SymbolQuestion[] = ['excerptOf', 'linesOf', 'firstUseOf', 'referencesTo', 'previewOf'];
/** A slow question can be silent for as long as ripgrep takes to read a large tree from a cold disk. */
const SLOW_SECONDS = 600;

/** Has questions about symbols answered, says what the answers may lack, and has an index repaired that turns out to be broken. */
export class Symbols {
    private readonly quick: LookupClient;
    private readonly slow: LookupClient;
    /** The overview of a large tree takes a while to work out, and the reader's first search for callers must not wait for it. */
    private readonly surveying: LookupClient;
    /** The treemap asks at each zoom, and must not wait for the overview. Like the others, its process starts at its first question. */
    private readonly mapping: LookupClient;
    private readonly finding: LookupClient;

    constructor(
        private readonly workers: EngineWorkers,
        documents: Documents,
        private readonly queue: IndexQueue,
        private readonly settings: () => EngineSettings,
        private readonly listener: IndexListener
    ) {
        this.quick = new LookupClient(workers.lookups, documents, settings);
        const ownClient = (): LookupClient =>
            workers.isCommand ? this.quick : new LookupClient(workers.lookups, documents, settings);
        this.slow = ownClient();
        this.surveying = ownClient();
        this.mapping = ownClient();
        this.finding = ownClient();
    }

    /** An editor gets its answer at once, and asks again when the index changes. A command has only one chance, and so waits. */
    async ask(question: SymbolQuestion, args: unknown[], options: AskOptions): Promise<Answer<unknown>> {
        if (!this.workers.isCommand) {
            return this.askOnce(question, args, options);
        }
        const { signal, onHits } = options;
        const sent = new Set<string>();
        await this.queue.whenIdle();
        const first = await this.askOnce(question, args, {
            signal,
            onHits: parts => (parts.forEach(({ path }) => sent.add(path)), onHits?.(parts))
        });
        if (!this.queue.isBusy) {
            return first;
        }
        await this.queue.whenIdle();
        return this.askOnce(question, args, { signal, onHits: parts => onHits?.(parts.filter(({ path }) => !sent.has(path))) });
    }

    async stop(): Promise<void> {
        await Promise.all([this.quick, this.slow, this.surveying, this.mapping, this.finding].map(client => client.stop()));
    }

    private async askOnce(question: SymbolQuestion, args: unknown[], options: AskOptions): Promise<Answer<unknown>> {
        const { signal, onHits, onInterim } = options;
        const before = this.indexGaps(question);
        const request = {
            question,
            args,
            knowsAll: this.knowsAll,
            expectsFinished: Boolean(this.workers.isCommand),
            inMemory: this.inMemory
        };
        const own: Gap[] = [];
        const onPart = (news: LookupNews): void => {
            if ('hits' in news) {
                onHits?.(news.hits);
            } else if ('interim' in news) {
                onInterim?.(news.interim);
            } else if ('gap' in news) {
                own.push(news.gap);
            } else if ('progress' in news) {
                this.listener.onIndexProgress?.(news.progress);
            } else {
                this.queue.repair(news.broken, news.isDamaged);
            }
        };
        const patient = this.patientClientFor(question);
        const value = await (patient
            ? patient.ask(request, { signal, onPart, seconds: SLOW_SECONDS })
            : this.quick.ask(request, { signal, onPart }));
        // The question may have found the index broken, or the index may have been finished only after the question had read it.
        const gaps = [...own, ...(before.length > 0 ? before : this.indexGaps(question))];
        return answerOf(value, isCut(value, args.at(-1)) ? [...gaps, CUT_AT_LIMIT] : gaps);
    }

    private patientClientFor(question: SymbolQuestion): LookupClient | undefined {
        if (isTreeQuestion(question)) {
            return question === 'treemapOf' ? this.mapping : this.surveying;
        }
        return FINDING.includes(question) ? this.finding : SLOW.includes(question) ? this.slow : undefined;
    }

    private get inMemory(): string[] {
        return this.queue.reports.flatMap(({ source, isUnwritable }) => (isUnwritable && this.workers.isCommand ? source : []));
    }

    private get knowsAll(): boolean {
        return this.settings().trees.length > 0 && this.queue.incompleteSources.every(source => this.inMemory.includes(source));
    }

    private indexGaps(question: SymbolQuestion): Gap[] {
        const { trees, tagsFiles } = this.settings();
        if (trees.length + tagsFiles.length === 0) {
            return [{ cause: 'not-indexed', message: 'No folder is indexed.' }];
        }
        const lacking = this.queue.incompleteSources.filter(source => !this.inMemory.includes(source));
        const reports = READ_FILES.includes(question) ? [] : this.queue.reports;
        const gaps = reports.flatMap(({ source, failure, summary }): Gap[] => {
            if (lacking.includes(source)) {
                return [failure ? { cause: 'not-indexed', message: `Not indexed: ${source}: ${failure}.` } : STILL_INDEXING];
            }
            const count = summary?.problems.length ?? 0;
            return count > 0 ? [{ cause: 'left-out', message: `The index leaves out ${listed(summary!.problems)}.` }] : [];
        });
        return [...new Set(gaps)];
    }
}

/** Whether a value was cut. Either it says so itself, or it is a list as long as the limit that was the question's last argument. */
function isCut(value: unknown, limit: unknown): boolean {
    const { isCut: saysSo, candidates = value } = (value ?? {}) as { isCut?: boolean; candidates?: unknown };
    return saysSo ?? (typeof limit === 'number' && Array.isArray(candidates) && candidates.length >= limit);
}
