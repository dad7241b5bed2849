import {
    Click,
    EditWindows,
    EngineService,
    locationOf,
    Settings,
    TagLooks,
    toMonacoRange,
    TreeContent,
    TreeHeader,
    TreeSource
} from '@ecb/core/lib/browser';
import { Analysis } from '@ecb/index/lib/model/answers';
import { Disposable, Event } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { AnalyseRow, analyseRows } from '../../common/analyse-rows';
import { XrefConfiguration } from '../../common/xref-preferences';
import { CursorAnswer, CursorAnswers } from '../cursor-answer';
import { DefinitionJumps } from '../definition-jumps';
import { placeIn } from '../places';

export const ANALYSE = 'ecb-analyse';

interface Analysed {
    editor: MonacoEditor;
    version: number;
    analysis: Analysis | undefined;
}

@injectable()
export class AnalyseSource implements TreeSource<AnalyseRow> {
    @inject(CursorAnswers) protected readonly answers!: CursorAnswers;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(Settings) protected readonly settings!: Settings<XrefConfiguration>;

    readonly onDidChangeCurrent = Event.None;

    protected answer!: CursorAnswer<Analysed>;
    protected shown: Analysed | undefined;

    @postConstruct()
    protected init(): void {
        this.answer = this.answers.create(ANALYSE, async ({ editor, position }, token) => {
            const { version } = editor.document;
            return { editor, version, analysis: await this.engine.ask('analyse', [placeIn(editor.uri, position)], token) };
        });
    }

    get onDidChangeRows(): Event<unknown> {
        const onDidChangeSettings = (listener: (event: unknown) => unknown): Disposable =>
            this.settings.onDidChangeGroups(['analyse'], () => listener(undefined));
        return Event.any<unknown>(this.answer.onDidChange, this.looks.onDidChange, onDidChangeSettings);
    }

    content(): TreeContent<AnalyseRow> {
        this.shown = this.answer.value;
        const { analysis } = this.shown ?? {};
        const collapsed = this.settings.get('ecb.analyse.collapsedBuckets');
        const rows = analysis ? analyseRows(analysis, collapsed, facts => this.looks.lookOf(facts)) : [];
        return { rows, emptyMessage: this.emptyMessage() };
    }

    header(): TreeHeader {
        const uri = this.shown?.editor.uri;
        return { name: uri?.path.base, path: uri && locationOf(uri), badges: this.answers.badges };
    }

    childrenOf(row: AnalyseRow): AnalyseRow[] {
        return row.children ?? [];
    }

    current(): undefined {
        return undefined;
    }

    async open(row: AnalyseRow, click: Click): Promise<void> {
        if (row.isCompletion) {
            await this.complete(row.name, click);
        } else if (row.definition) {
            await this.jumps.goTo(row.definition, click);
        }
    }

    protected async complete(name: string, click: Click): Promise<void> {
        const { editor, version, analysis } = this.shown!;
        const { source } = this.answer.sync;
        if (source?.editor !== editor || editor.document.version !== version) {
            this.answer.takeCursor();
            throw new Error('The text has changed since it was analysed. Choose the completion again.');
        }
        if (editor.isReadonly) {
            throw new Error(`${editor.uri.path.base} is read-only.`);
        }
        await this.editWindows.showEditor(source.widget, click);
        const control = editor.getControl();
        const range = toMonacoRange(analysis!.completions!.range);
        const end = range.getStartPosition().delta(0, name.length);
        control.pushUndoStop();
        control.executeEdits(ANALYSE, [{ range, text: name }], [monaco.Selection.fromPositions(end)]);
        control.pushUndoStop();
    }

    protected emptyMessage(): string {
        const { shown, answer } = this;
        if (answer.failure) {
            return `The analysis has failed: ${answer.failure}.`;
        }
        if (!shown) {
            return answer.hasEditor ? 'Analysing…' : 'Open a file to see what is in scope at the cursor.';
        }
        return shown.analysis ? 'There is nothing around the cursor.' : `ECB cannot analyse ${shown.editor.uri.path.base}.`;
    }
}
