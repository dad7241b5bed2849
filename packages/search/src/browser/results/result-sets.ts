import {
    attachAtBottom,
    Click,
    CodeColours,
    errorText,
    PlaceJumps,
    Progress,
    ResultLists,
    ResultSearch,
    ResultsSummary,
    Serial,
    ShownResults
} from '@ecb/core/lib/browser';
import { Query } from '@ecb/engine/lib/search/pattern';
import { Position } from '@ecb/tags/lib/model/tag';
import { Emitter, Event, MessageService } from '@theia/core';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoModelContentChangedEvent } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { ResultView } from '../../common/results/arrangement';
import { Result } from '../../common/results/result';
import { relocate } from '../../common/results/result-place';
import { followEdits, ResultSet } from '../../common/results/result-set';

export const RESULTS = 'ecb-results';
const MAX_SETS = 10;
const NOTICE_MS = 3000;

/** The result sets that can be recalled, and the one that is shown. */
@injectable()
export class ResultSets implements ResultLists, ShownResults {
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(Progress) protected readonly progress!: Progress;
    @inject(CodeColours) protected readonly colours!: CodeColours;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidMoveEmitter = new Emitter<void>();
    /** Fires when another result has become the current one, or when results have moved in their file. */
    readonly onDidMove: Event<void> = this.onDidMoveEmitter.event;

    /** The sets, with the newest first. */
    all: ResultSet[] = [];
    shown: ResultSet | undefined;

    /** Steps run one at a time, so that each starts from the result that the one before has reached. */
    protected readonly steps = new Serial();

    @postConstruct()
    protected init(): void {
        this.workspace.onDidChangeTextDocument(event => this.followEdits(event));
    }

    async show(search: ResultSearch): Promise<void> {
        const set = this.start(search, true);
        while (set.isRunning) {
            await Event.toPromise(this.onDidChange);
        }
    }

    summarize(): ResultsSummary | undefined {
        return this.shown?.summarize();
    }

    start(search: ResultSearch, takesFocus: boolean, query?: Query): ResultSet {
        const set = new ResultSet(`${Date.now()} ${search.title}`, search.title, search.origin, query, search);
        if (search.listsUses) {
            // The grouping is a habit of the reader's, whereas a filter answers one question.
            set.changeView({ grouping: this.all.find(each => each.options.listsUses)?.view.grouping ?? 'file' });
        }
        this.cancel();
        this.all = [set, ...this.all].slice(0, MAX_SETS);
        void this.fill(set, search);
        void this.recall(set, takesFocus);
        return set;
    }

    async recall(set: ResultSet, takesFocus = true): Promise<void> {
        this.shown = set;
        this.onDidChangeEmitter.fire();
        await this.reveal();
        await (takesFocus && this.shell.activateWidget(RESULTS));
    }

    /** Goes to the next or previous result. It waits for one that the search is still to find. */
    step(direction: 1 | -1, isQuiet = false): Promise<void> {
        const { shown } = this;
        return this.steps.run(async () => {
            while (shown?.isRunning && direction > 0 && !shown.neighbour(direction)) {
                await Event.toPromise(this.onDidChange);
            }
            const result = shown?.neighbour(direction);
            if (shown && result) {
                await this.reveal();
                await this.visit(shown, result, {});
            } else if (!isQuiet && shown === this.shown) {
                void this.messages.info(`There is no ${direction > 0 ? 'further' : 'earlier'} result.`, { timeout: NOTICE_MS });
            }
        });
    }

    /** Cancels a search. The default is the newest, which is the only one that can be running. */
    cancel(set = this.all[0] as ResultSet | undefined): void {
        set?.cut('The search was cancelled.');
        this.onDidChangeEmitter.fire();
    }

    /** Forgets a set, and shows the newest of the others. */
    discard(set: ResultSet): void {
        this.all = this.all.filter(each => each !== set);
        this.shown = this.all[0];
        this.cancel(set);
    }

    /** Filters or groups the shown set in another way. */
    changeView(change: Partial<ResultView>): void {
        this.update(() => this.shown?.changeView(change));
    }

    /** Makes a change to a set, and has the list drawn again. */
    update(change: () => void): void {
        change();
        this.onDidChangeEmitter.fire();
    }

    mark(set: ResultSet, result: Result): void {
        set.current = result;
        this.onDidMoveEmitter.fire();
    }

    async visit(set: ResultSet, result: Result, click: Click): Promise<void> {
        this.mark(set, result);
        const locate = ({ document }: MonacoEditor): Position => {
            const lineAt = (line: number): string => document.getLineContent(line + 1);
            if (result.edited !== 'match') {
                result.position = relocate(result.hit, result.position, document.lineCount, lineAt);
            }
            return result.position;
        };
        await this.jumps.go(result.file.uri, locate, click);
        this.onDidMoveEmitter.fire();
    }

    protected async reveal(): Promise<void> {
        await attachAtBottom(this.shell, await this.widgets.getOrCreateWidget(RESULTS));
        await this.shell.revealWidget(RESULTS);
    }

    protected async fill(set: ResultSet, search: ResultSearch): Promise<void> {
        try {
            const remark = await this.progress.during(
                search.title,
                () => this.cancel(set),
                reporter =>
                    search.run(files => {
                        files.forEach(file => set.add({ ...file, language: file.language ?? this.colours.languageOf(file.uri) }));
                        reporter.update(set.count);
                        this.onDidChangeEmitter.fire();
                    }, set.cancellation.token)
            );
            set.end(remark);
        } catch (error) {
            set.fail(errorText(error));
        }
        this.onDidChangeEmitter.fire();
    }

    protected followEdits({ model, contentChanges }: MonacoModelContentChangedEvent): void {
        const results = this.all.flatMap(set => set.fileAt(model.uri)?.results ?? []);
        if (results.length > 0) {
            followEdits(results, contentChanges, model);
            this.onDidChangeEmitter.fire();
        }
    }
}
