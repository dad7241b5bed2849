import { Click, errorText, PlaceJumps, Progress, ResultLists, ResultSearch } from '@ecb/core/lib/browser';
import { Position } from '@ecb/tags/lib/tag';
import { Emitter, Event } from '@theia/core';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoModelContentChangedEvent } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { afterEdit, relocate } from '../common/result-place';
import { Result, ResultSet } from './result-set';

export const RESULTS = 'ecb-results';
const MAX_SETS = 10;

/** The result sets that can be recalled, and the one that is shown. */
@injectable()
export class ResultSets implements ResultLists {
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(Progress) protected readonly progress!: Progress;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidMoveEmitter = new Emitter<void>();
    /** Another result is the current one, or results have moved in their file. */
    readonly onDidMove: Event<void> = this.onDidMoveEmitter.event;

    /** The newest is first. */
    all: ResultSet[] = [];
    shown: ResultSet | undefined;

    @postConstruct()
    protected init(): void {
        this.workspace.onDidChangeTextDocument(event => this.followEdits(event));
    }

    async show(search: ResultSearch): Promise<void> {
        const set = new ResultSet(`${Date.now()} ${search.title}`, search.title, search.origin);
        this.cancel();
        this.all = [set, ...this.all].slice(0, MAX_SETS);
        const shown = this.recall(set);
        try {
            const remark = await this.progress.during(
                search.title,
                () => this.cancel(set),
                reporter =>
                    search.run(files => {
                        files.forEach(file => set.add(file));
                        reporter.update(set.count);
                        this.onDidChangeEmitter.fire();
                    }, set.cancellation.token)
            );
            set.end(remark);
        } catch (error) {
            set.end(`The search has failed: ${errorText(error).replace(/\.$/, '')}.`);
        }
        this.onDidChangeEmitter.fire();
        await shown;
    }

    async recall(set: ResultSet): Promise<void> {
        this.shown = set;
        this.onDidChangeEmitter.fire();
        await this.reveal();
        await this.shell.activateWidget(RESULTS);
    }

    async reveal(): Promise<void> {
        const widget = await this.widgets.getOrCreateWidget(RESULTS);
        if (!widget.isAttached) {
            await this.shell.addWidget(widget, { area: 'bottom' });
        }
        await this.shell.revealWidget(RESULTS);
    }

    /** Only the newest can be running. */
    cancel(set = this.all[0] as ResultSet | undefined): void {
        set?.end('The search was cancelled.');
        this.onDidChangeEmitter.fire();
    }

    async visit(set: ResultSet, result: Result, click: Click): Promise<void> {
        set.current = result;
        this.onDidMoveEmitter.fire();
        const locate = ({ document: { textEditorModel: model } }: MonacoEditor): Position =>
            (result.position = relocate(result.hit, result.position, model.getLineCount(), line =>
                model.getLineContent(line + 1)
            ));
        await this.jumps.go(result.file.uri, locate, click);
        this.onDidMoveEmitter.fire();
    }

    protected followEdits({ model, contentChanges }: MonacoModelContentChangedEvent): void {
        const results = this.all.flatMap(set => set.fileAt(model.uri)?.results ?? []);
        for (const { range, text } of contentChanges) {
            results.forEach(result => (result.position = afterEdit(result.position, range, text)));
        }
        if (results.length > 0) {
            this.onDidChangeEmitter.fire();
        }
    }
}
