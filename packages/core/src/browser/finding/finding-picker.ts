import type { Answer } from '@ecb/engine';
import type { Finding, Findings } from '@ecb/index/lib/model/finding';
import { CancellationToken, CancellationTokenSource, Disposable, DisposableCollection, Event } from '@theia/core';
import { Deferred } from '@theia/core/lib/common/promise-util';
import type { IQuickPick, IQuickPickItem } from '@theia/monaco-editor-core/esm/vs/platform/quickinput/common/quickInput';
import { errorText } from '../../common/plain-message';

/** What a picker shows at one moment. */
export interface FindingState {
    findings: Finding[];
    isSearching: boolean;
    isCut: boolean;
    /** Sentences on why the list may lack something. */
    notes: string[];
}

export interface FindingPickerOptions<Item> {
    find(text: string, token: CancellationToken, onInterim: (findings: Findings) => void): Promise<Answer<Findings> | undefined>;
    /** Gives the rows. Their ids let the row that the user has moved to stay active when more results arrive. */
    show(state: FindingState): Item[];
    /** Is called with the chosen row, or with none if the list is empty. */
    accept(item: Item | undefined): void;
    /** Fires when the results may be out of date. */
    onDidChange: Event<unknown>;
}

/** Enter waits this long for a search that is still running, since the best result may not have come yet. */
const PATIENCE_MS = 400;

/** Fills one of Monaco's quick picks with the results for its text. Each key cancels the search before. */
export class FindingPicker<Item extends IQuickPickItem> implements Disposable {
    protected readonly toDispose = new DisposableCollection();
    protected searching = new CancellationTokenSource();
    protected firstRows = new Deferred<void>();
    protected ended: Promise<unknown> = Promise.resolve();
    /** Whether the user has chosen a row with the arrow keys or the mouse, and so means that row and not the best one. */
    protected hasChosen = false;
    protected isOutdated = false;

    constructor(
        protected readonly picker: IQuickPick<Item, { useSeparators: true }>,
        protected readonly options: FindingPickerOptions<Item>
    ) {
        // The engine has matched and sorted the rows already.
        picker.matchOnLabel = picker.sortByLabel = false;
        const onPointer = (): void => void (this.hasChosen = true);
        document.addEventListener('pointerdown', onPointer, true);
        this.toDispose.pushAll([
            Disposable.create(() => document.removeEventListener('pointerdown', onPointer, true)),
            Disposable.create(() => this.searching.cancel()),
            picker.onDidChangeValue(() => this.restart()),
            picker.onDidChangeActive(([item]) => (this.hasChosen ||= item !== undefined && item !== picker.items[0])),
            picker.onDidAccept(() => void this.accept()),
            options.onDidChange(() => this.refresh())
        ]);
        this.restart();
    }

    /** Searches anew, and makes the best row active. */
    restart(): void {
        this.hasChosen = false;
        this.search();
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    /** A growing index changes twice a second, and cancelling the search each time could keep it from ever ending. */
    protected refresh(): void {
        if (!this.isOutdated) {
            const { token } = this.searching;
            this.isOutdated = true;
            void this.ended.then(() => setTimeout(() => token.isCancellationRequested || this.search(true)));
        }
    }

    /** With `isQuiet`, the rows stay as they are until the search has ended. */
    protected search(isQuiet = false): void {
        this.searching.cancel();
        this.isOutdated = false;
        const { token } = (this.searching = new CancellationTokenSource());
        const firstRows = (this.firstRows = isQuiet ? this.firstRows : new Deferred<void>());
        const show = ({ findings, isCut, remarks }: Findings, isSearching: boolean, more: string[] = []): void => {
            if (!token.isCancellationRequested) {
                this.show({ findings, isCut, isSearching, notes: [...remarks, ...more] });
                firstRows.resolve();
            }
        };
        this.picker.busy = !isQuiet;
        this.ended = this.options
            .find(this.picker.value, token, findings => isQuiet || show(findings, true))
            .then(
                answer => answer && show(answer.value, false, gapsOf(answer)),
                (error: unknown) => {
                    const remarks = [`The search has failed: ${errorText(error).replace(/\.$/, '')}.`];
                    show({ findings: [], isCut: false, remarks }, false);
                }
            );
    }

    protected show(state: FindingState): void {
        const { picker } = this;
        const chosen = this.hasChosen ? picker.activeItems[0]?.id : undefined;
        const items = this.options.show(state);
        const kept = chosen === undefined ? undefined : items.find(({ id }) => id === chosen);
        picker.keepScrollPosition = this.hasChosen = kept !== undefined;
        picker.items = items;
        picker.busy = state.isSearching;
        if (kept) {
            picker.activeItems = [kept];
        }
    }

    /** The user may press Enter before the rows for the last typed letter have arrived. */
    protected async accept(): Promise<void> {
        const { value } = this.picker;
        if (!this.hasChosen) {
            const patience = new Promise(resolve => setTimeout(resolve, PATIENCE_MS));
            await Promise.race([this.ended, Promise.all([this.firstRows.promise, patience])]);
        }
        if (!this.toDispose.disposed && this.picker.value === value) {
            this.options.accept(this.picker.activeItems[0]);
        }
    }
}

/** That a list is cut is said together with its length, and so is left out here. */
function gapsOf({ value, gaps }: Answer<Findings>): string[] {
    return value.isAboutFiles ? [] : gaps.flatMap(({ cause, message }) => (cause === 'limit' ? [] : message));
}
