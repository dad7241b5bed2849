import { INDENTATION_REACH } from '@ecb/engine/lib/tab-width/mixed-indentation';
import { TAB_WIDTH_FILES } from '@ecb/engine/lib/tab-width/tree-tab-widths';
import { MODE_LINE_REACH } from '@ecb/tags/lib/detection/mode-line';
import { PreferenceService, URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoDiffEditor } from '@theia/monaco/lib/browser/monaco-diff-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { isOnDisk, OUTPUT_SCHEMES } from '../../common/location';
import { TabWidths } from './tab-widths';

/** When one of these settings changes, Monaco works out the indentation of every document afresh. */
const RESETTING = /editor\.(tabSize|indentSize|insertSpaces|detectIndentation|trimAutoWhitespace|bracketPairColorization)/;

interface Followed {
    /** The width that the document had before ECB set one. */
    detected?: number;
    /** The user has chosen a width in the status bar, or a plugin has set one. */
    isChosen: boolean;
    questionCount: number;
}

/** Gives each open document its width of tabs, in place of the one that Monaco guesses from the indentation. */
@injectable()
export class EditorTabWidths implements FrontendApplicationContribution {
    @inject(TabWidths) protected readonly widths!: TabWidths;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(FileService) protected readonly files!: FileService;

    protected readonly followed = new Map<MonacoEditorModel, Followed>();
    protected isApplying = false;

    initialize(): void {
        this.models.onDidCreate(document => this.follow(document));
        this.editors.onCreated(({ editor }) => editor instanceof MonacoDiffEditor && this.alignSides(editor));
        this.files.onDidFilesChange(({ changes }) => {
            if (changes.some(({ resource }) => TAB_WIDTH_FILES.includes(resource.path.base))) {
                this.followed.forEach((_, document) => void this.update(document));
            }
        });
        this.preferences.onPreferencesChanged(changes => {
            if (Object.keys(changes).some(name => RESETTING.test(name))) {
                this.followed.forEach((_, document) => this.startAfresh(document));
            }
        });
    }

    protected follow(document: MonacoEditorModel): void {
        if (!document.isResolved() || OUTPUT_SCHEMES.includes(new URI(document.uri).scheme)) {
            return;
        }
        const model = document.textEditorModel;
        const state: Followed = { isChosen: false, questionCount: 0 };
        this.followed.set(document, state);
        model.onDidChangeOptions(({ tabSize }) => (state.isChosen ||= tabSize && !this.isApplying));
        model.onDidChangeLanguage(() => this.startAfresh(document));
        model.onWillDispose(() => this.followed.delete(document));
        document.onDidSaveModel(() => void this.update(document));
        void this.update(document);
    }

    /** This waits until Monaco has made its own changes, which would otherwise count as the user's choice. */
    protected startAfresh(document: MonacoEditorModel): void {
        setTimeout(() => {
            const state = this.followed.get(document);
            if (state) {
                state.detected = state.isChosen ? undefined : state.detected;
                state.isChosen = false;
                void this.update(document);
            }
        });
    }

    protected async update(document: MonacoEditorModel): Promise<void> {
        const state = this.followed.get(document)!;
        const question = ++state.questionCount;
        const width = await this.widths.of(new URI(document.uri), document.languageId, endsOf(document));
        const model = document.textEditorModel;
        const tabSize = width ?? state.detected;
        if (tabSize === undefined || state.isChosen || question !== state.questionCount || !this.followed.has(document)) {
            return;
        }
        const { tabSize: before, indentSize, insertSpaces } = model.getOptions();
        state.detected = width === undefined ? undefined : (state.detected ?? before);
        this.isApplying = true;
        // A file that is indented with spaces keeps its own step.
        model.updateOptions({ tabSize, indentSize: insertSpaces ? indentSize : tabSize });
        this.isApplying = false;
    }

    /** An old text takes the width of the file that it is compared with, so that equal lines look equal. */
    protected alignSides(editor: MonacoDiffEditor): void {
        if (!isOnDisk(new URI(editor.originalModel.uri))) {
            const [old, now] = [editor.originalModel.textEditorModel, editor.modifiedModel.textEditorModel];
            const align = (): void => old.updateOptions({ tabSize: now.getOptions().tabSize });
            const listeners = [old, now].map(model => model.onDidChangeOptions(align));
            editor.onDispose(() => listeners.forEach(listener => listener.dispose()));
            align();
        }
    }
}

function endsOf(document: MonacoEditorModel): string {
    const length = document.textEditorModel.getValueLength();
    const slice = (start: number, end: number): string =>
        document.getText({ start: document.positionAt(start), end: document.positionAt(end) });
    return length <= INDENTATION_REACH + MODE_LINE_REACH
        ? document.getText()
        : slice(0, INDENTATION_REACH) + slice(length - MODE_LINE_REACH, length);
}
