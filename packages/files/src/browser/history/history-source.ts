import {
    Click,
    CurrentRow,
    FILE_MENU,
    HISTORY_MENU,
    Row,
    TreeContent,
    TreeHeader,
    TreeSource,
    WindowSync,
    WindowSyncs
} from '@ecb/core/lib/browser';
import { Event, MenuPath } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { HistoryRow, ViewRow, VisitedRow } from '../../common/history/history-rows';
import { AFTER_FILE, HISTORY } from '../../common/window-ids';
import { VIEW_MENU, VISITED_MENU } from '../actions/file-menu';
import { RemoteHosts } from '../remote/remote-hosts';
import { FileLooks } from '../rows/file-looks';
import { FileOpener } from '../rows/file-opener';
import { ListingBadges } from '../sources/listing-badges';
import { HistoryContent } from './history-content';
import { NamedViews } from './named-views';
import { ViewEditors } from './view-editors';

@injectable()
export class HistorySource implements TreeSource<HistoryRow> {
    @inject(HistoryContent) protected readonly listed!: HistoryContent;
    @inject(NamedViews) protected readonly views!: NamedViews;
    @inject(ViewEditors) protected readonly viewEditors!: ViewEditors;
    @inject(ListingBadges) protected readonly badges!: ListingBadges;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(FileLooks) protected readonly looks!: FileLooks;
    @inject(FileOpener) protected readonly opener!: FileOpener;

    protected rows: readonly HistoryRow[] = [];

    protected get sync(): WindowSync {
        return this.syncs.of(HISTORY);
    }

    get onDidChangeRows(): Event<unknown> {
        return this.listed.onDidChange;
    }

    get onDidChangeCurrent(): Event<void> {
        return Event.any(this.sync.onDidChangeSource, this.sync.onDidRequestSync);
    }

    get onDidChangeLook(): Event<void> {
        return this.looks.onDidChange;
    }

    content(): TreeContent<HistoryRow> {
        const content = this.listed.make();
        this.rows = content.rows;
        return content;
    }

    header(): TreeHeader {
        return { badges: this.badges.ofFilter(HISTORY, 'ecb.history.filter.none') };
    }

    childrenOf(row: HistoryRow): HistoryRow[] {
        return row instanceof ViewRow ? [] : row.children;
    }

    current(): CurrentRow {
        const { source } = this.sync;
        const view = this.views.shownBy(source?.widget);
        const isCurrent = (row: HistoryRow): boolean =>
            view
                ? row instanceof ViewRow && row.view === view
                : row instanceof VisitedRow && row.uri.toString() === source?.uri.toString();
        const pathIn = (rows: readonly HistoryRow[]): string[] =>
            rows.flatMap(row => {
                const below = pathIn(this.childrenOf(row));
                return below.length > 0 || isCurrent(row) ? [row.key, ...below] : [];
            });
        return { path: pathIn(this.rows), expands: true, scrolls: true };
    }

    menus(row: HistoryRow | undefined): MenuPath[] {
        const own = row instanceof VisitedRow ? [VISITED_MENU, FILE_MENU] : row instanceof ViewRow ? [VIEW_MENU] : [];
        return [...own, HISTORY_MENU];
    }

    async open(row: HistoryRow, click: Click): Promise<void> {
        if (row instanceof VisitedRow) {
            await this.opener.open(row, click);
        } else if (row instanceof ViewRow && (await this.hosts.reach(row.uri))) {
            await this.viewEditors.open(row.view, click);
        }
    }

    didDraw(rows: readonly Row[]): void {
        this.looks.didDraw(HISTORY, rows);
    }

    nextWindow(): string {
        return AFTER_FILE;
    }
}
