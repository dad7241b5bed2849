import { errorText, plainMessage, Settings, TreeContent } from '@ecb/core/lib/browser';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Emitter, Event, MessageService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { URI as MonacoUri } from '@theia/monaco-editor-core/esm/vs/base/common/uri';
import { ILanguageService } from '@theia/monaco-editor-core/esm/vs/editor/common/languages/language';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { HistoryConfiguration } from '../../common/history-preferences';
import { arrangeHistory, HistoryContext } from '../../common/history/arrange-history';
import { HistoryRow, ViewRow } from '../../common/history/history-rows';
import { distinctUris } from '../../common/paths/distinct-uris';
import { HISTORY } from '../../common/window-ids';
import { SourcePaths } from '../directories/source-paths';
import { RegexpVerdicts } from '../regexp-verdicts';
import { FileLooks } from '../rows/file-looks';
import { NameFilters } from '../sources/name-filters';
import { NamedViews } from './named-views';
import { OpenFiles } from './open-files';
import { ViewEditors } from './view-editors';
import { VisitHistory } from './visit-history';

/** Gathers History's files and views, applies its filter, and turns them into rows. */
@injectable()
export class HistoryContent implements HistoryContext {
    @inject(VisitHistory) protected readonly history!: VisitHistory;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(NameFilters) protected readonly filters!: NameFilters;
    @inject(SourcePaths) readonly sourcePaths!: SourcePaths;
    @inject(Settings) readonly settings!: Settings<HistoryConfiguration>;
    @inject(NamedViews) protected readonly views!: NamedViews;
    @inject(ViewEditors) protected readonly viewEditors!: ViewEditors;
    @inject(FileLooks) readonly looks!: FileLooks;

    protected readonly onDidMatchEmitter = new Emitter<void>();
    protected readonly verdicts = new Map<string, RegexpVerdicts>();

    get onDidChange(): Event<void> {
        const onDidConfigure: Event<void> = listener => this.settings.onDidChangeGroups(['history'], listener);
        const services = [this.history, this.views, this.openFiles, this.filters, this.sourcePaths];
        return Event.any(onDidConfigure, this.onDidMatchEmitter.event, ...services.map(({ onDidChange }) => onDidChange));
    }

    /** History's files before the filter is applied. A file that has a named view is always among them. */
    get files(): URI[] {
        return distinctUris([...this.history.files, ...this.views.all.map(({ file }) => new URI(file))]);
    }

    make(): TreeContent<HistoryRow> {
        const all = this.files;
        const views = this.views.all.map(view => new ViewRow(view, !this.viewEditors.tabOf(view)));
        const rows = arrangeHistory(this.filters.passing(HISTORY, all), views, this);
        const emptyMessage =
            all.length > 0
                ? `No file passes the filter ${this.filters.textOf(HISTORY)}.`
                : 'No files visited yet. Those that you open are listed here.';
        return { rows, emptyMessage };
    }

    languageOf(file: URI): string {
        const languages = StandaloneServices.get(ILanguageService);
        const id = languages.guessLanguageIdByFilepathOrFirstLine(MonacoUri.parse(file.toString()));
        return (id && languages.getLanguageName(id)) || 'Plain Text';
    }

    matching(regexp: string, texts: readonly string[]): string[] {
        const report = (error: unknown): unknown =>
            this.messages.error(plainMessage(`${errorText(error)} History leaves its bucket out.`));
        const create = (): RegexpVerdicts => new RegexpVerdicts(regexp, () => void this.onDidMatchEmitter.fire(), report);
        return remembered(this.verdicts, regexp, create).matching(texts);
    }
}
