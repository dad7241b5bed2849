import {
    CodeColours,
    CrossReferences,
    EngineService,
    errorText,
    Finder,
    FindingItem,
    FindingPicker,
    itemOfFinding,
    locationOf,
    pathOf,
    PlaceJumps,
    plainMessage,
    SourceRoots,
    Synchronizer,
    TabWidths,
    TagLooks,
    uriOf,
    VisitedFiles
} from '@ecb/core/lib/browser';
import type { Answer } from '@ecb/engine';
import { answerOf } from '@ecb/engine/lib/model/answer';
import { Finding, Findings, FindOptions } from '@ecb/index/lib/model/finding';
import { CancellationToken, Disposable, DisposableCollection, MessageService, PreferenceService, URI } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { IQuickPick } from '@theia/monaco-editor-core/esm/vs/platform/quickinput/common/quickInput';
import { WorkspaceSearchFilterService } from '@theia/workspace/lib/browser';
import { statusOf } from '../common/box-status';
import { excludeLinesOf } from '../common/exclude-lines';
import { FindPanel } from './find-panel';

const MAX_RECENT_FILES = 50;

/** Fills Theia's quick open with files and definitions, for as long as its text starts with none of Theia's prefixes. */
@injectable()
export class FindBox {
    @inject(Finder) protected readonly finder!: Finder;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(CodeColours) protected readonly colours!: CodeColours;
    @inject(TabWidths) protected readonly tabWidths!: TabWidths;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(VisitedFiles) protected readonly visited!: VisitedFiles;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(CrossReferences) protected readonly crossReferences!: CrossReferences;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(WorkspaceSearchFilterService) protected readonly filters!: WorkspaceSearchFilterService;

    protected filling: FindingPicker<FindingItem> | undefined;
    protected listsIgnored = false;

    get isOpen(): boolean {
        return this.filling !== undefined;
    }

    toggleIgnoredFiles(): void {
        this.listsIgnored = !this.listsIgnored;
        this.filling?.restart();
    }

    /** Takes over a picker until the result is disposed. `openFile` opens a file at the place where the reader has left it. */
    fill(picker: IQuickPick<FindingItem, { useSeparators: true }>, openFile: (uri: URI) => void): Disposable {
        const panel = new FindPanel(this.engine, this.colours, this.tabWidths);
        this.listsIgnored = false;
        const filling = (this.filling = new FindingPicker(picker, {
            find: (text, token, onInterim) => this.find(text, token, onInterim),
            show: state => {
                panel.showStatus(statusOf(picker.value, state, this.listsIgnored));
                void (state.findings.length === 0 && panel.preview(undefined, undefined));
                return state.findings.map(finding => itemOfFinding(finding, this.iconOf(finding)));
            },
            accept: item => {
                if (item) {
                    picker.hide();
                    this.go(item.finding, openFile).catch((error: unknown) =>
                        this.messages.error(plainMessage(errorText(error)))
                    );
                }
            },
            onDidChange: this.engine.onDidChange
        }));
        const toDispose = new DisposableCollection(
            filling,
            panel,
            picker.onDidChangeActive(([item]) => item && panel.preview(item.finding, item.id)),
            // The next picker may have opened before this one is disposed.
            Disposable.create(() => this.filling === filling && (this.filling = undefined))
        );
        // Monaco creates its box when it first shows a picker, which it does right after this call.
        queueMicrotask(() => {
            const box = document.querySelector('#quick-input-container .quick-input-widget');
            void (box && !toDispose.disposed && panel.attach(box));
        });
        return toDispose;
    }

    protected async find(
        text: string,
        token: CancellationToken,
        onInterim: (findings: Findings) => void
    ): Promise<Answer<Findings> | undefined> {
        const usesHistory = this.preferences.get<boolean>('search.quickOpen.includeHistory') !== false;
        const options: FindOptions = {
            ...(!usesHistory && { visited: [], chosen: [] }),
            listing: {
                // The folder of a file from elsewhere may be the whole home directory.
                folders: this.roots.all.flatMap(({ uri, origin }) =>
                    uri.scheme === 'file' && origin !== 'temporary' ? pathOf(uri) : []
                ),
                excludes: this.listsIgnored ? [] : excludeLinesOf(this.filters.getExclusionGlobs()),
                listsIgnored: this.listsIgnored
            }
        };
        const found = this.finder.find(text, options, token, onInterim);
        if (text.trim()) {
            return found;
        }
        // For an empty text, the engine only gets ready. If that fails, so does the first search, which reports it.
        found.catch(() => undefined);
        return answerOf({ findings: usesHistory ? this.recentFiles : [], isCut: false, remarks: [] });
    }

    /** The current file comes last, so that Enter leads back to the one before. */
    protected get recentFiles(): Finding[] {
        const isCurrent = (uri: URI): number => Number(this.synchronizer.source?.uri.isEqual(uri) ?? false);
        const top = this.roots.all.at(0)?.uri;
        return this.visited.files
            .slice(0, MAX_RECENT_FILES)
            .sort((left, right) => isCurrent(left) - isCurrent(right))
            .map(uri => ({
                path: pathOf(uri),
                shownPath: top?.relative(uri)?.toString() ?? (uri.scheme === 'file' ? uri.path.toString() : locationOf(uri)),
                matched: { name: [], scope: [], path: [] },
                score: 0
            }));
    }

    protected iconOf({ definition, path }: Finding): string | undefined {
        return definition ? this.looks.lookOf(definition).icon : `${this.labels.getIcon(uriOf(path))} file-icon`;
    }

    protected async go({ path, definition, position }: Finding, openFile: (uri: URI) => void): Promise<void> {
        if (definition) {
            await Promise.all([this.crossReferences.goTo(definition, {}), this.finder.noteChoice(definition)]);
        } else if (position) {
            await this.jumps.go(uriOf(path), position);
        } else {
            openFile(uriOf(path));
        }
    }
}
