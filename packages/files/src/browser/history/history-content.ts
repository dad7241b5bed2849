import { locationOf, Settings, TreeContent } from '@ecb/core/lib/browser';
import { Disposable, Event, URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { HistoryConfiguration } from '../../common/history-preferences';
import { sortByName } from '../../common/listings/natural-order';
import { distinctUris } from '../../common/paths/distinct-uris';
import { distinguishingDirectories } from '../../common/paths/distinguishing-paths';
import { SourcePaths } from '../directories/source-paths';
import { FileLooks } from '../rows/file-looks';
import { NameFilters } from '../sources/name-filters';
import { HISTORY } from '../window-ids';
import { HistoryBuckets } from './history-buckets';
import { BucketRow, HistoryRow, ViewRow, VisitedRow } from './history-rows';
import { NamedViews } from './named-views';
import { OpenFiles } from './open-files';
import { ViewEditors } from './view-editors';
import { VisitHistory } from './visit-history';

/** Makes History's rows: filtered, sorted and in buckets. */
@injectable()
export class HistoryContent {
    @inject(VisitHistory) protected readonly history!: VisitHistory;
    @inject(HistoryBuckets) protected readonly buckets!: HistoryBuckets;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(NameFilters) protected readonly filters!: NameFilters;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(Settings) protected readonly settings!: Settings<HistoryConfiguration>;
    @inject(NamedViews) protected readonly views!: NamedViews;
    @inject(ViewEditors) protected readonly viewEditors!: ViewEditors;
    @inject(FileLooks) protected readonly looks!: FileLooks;

    get onDidChange(): Event<unknown> {
        const onDidConfigure = (listener: (event: unknown) => unknown): Disposable =>
            this.settings.onDidChangeGroups(['history'], () => listener(undefined));
        const { history, buckets, views, openFiles, filters, sourcePaths } = this;
        const events = [history, buckets, views, openFiles, filters, sourcePaths].map(({ onDidChange }) => onDidChange);
        return Event.any<unknown>(onDidConfigure, ...events);
    }

    /** Before the filter. A file that has a named view is always among them. */
    get files(): URI[] {
        return distinctUris([...this.history.files, ...this.views.all.map(({ file }) => new URI(file))]);
    }

    make(): TreeContent<HistoryRow> {
        const all = this.files;
        const files = this.sorted(this.filters.passing(HISTORY, all), ({ path }) => path.base);
        const hints = distinguishingDirectories(files.map(locationOf));
        const rows = this.arrange(
            files.map(
                ({ parent, path }, index) =>
                    new VisitedRow(this.looks.originOf(parent, `${parent.toString()}/`), path.base, hints[index])
            )
        );
        const emptyMessage =
            all.length > 0
                ? `No file passes the filter ${this.filters.textOf(HISTORY)}.`
                : 'No files visited yet. Those that you open are listed here.';
        return { rows, emptyMessage };
    }

    protected sorted<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
        const by = this.settings.get('ecb.history.sortBy');
        const ignoreCase = this.settings.get('ecb.history.sortIgnoresCase');
        // Equal names must not change places at each visit.
        const byPath = (): T[] => sortByName(items, String, { by: 'name', ignoreCase });
        return by === 'recency' ? [...items] : sortByName(byPath(), nameOf, { by, ignoreCase });
    }

    /** A view stands under its file, unless the setting says otherwise or a regexp takes it to another bucket. */
    protected arrange(files: readonly VisitedRow[]): HistoryRow[] {
        const views = this.sorted(this.views.all, ({ name }) => name).flatMap(view => {
            const owner = files.find(({ uri }) => uri.toString() === view.file);
            return owner ? { owner, row: new ViewRow(view, !this.viewEditors.tabOf(view)) } : [];
        });
        const groups = this.buckets.group<{ row: VisitedRow | ViewRow; name: string; file: URI; isView?: boolean }>([
            ...files.map(row => ({ row, name: row.entryName, file: row.uri })),
            ...views.map(({ row }) => ({ row, name: row.name, file: row.uri, isView: true }))
        ]);
        const groupOf = (row: HistoryRow): unknown => groups.find(([, items]) => items.some(item => item.row === row));
        for (const { owner, row } of views) {
            if (this.settings.get('ecb.history.viewsUnderFiles') && (!groupOf(row) || groupOf(row) === groupOf(owner))) {
                owner.children.push(row);
            } else {
                row.note = owner.entryName;
            }
        }
        const buckets = groups.map(([{ id, name }, items]): BucketRow => {
            const children = items.map(({ row }) => row).filter(row => row instanceof VisitedRow || row.note);
            const look = { icon: codicon('folder'), description: id === name ? undefined : id, context: 'bucket' };
            return {
                key: `bucket ${id}`,
                name,
                ...look,
                children,
                count: children.length,
                bucket: true,
                expandable: true,
                startsExpanded: true
            };
        });
        const loose = [...files, ...views.map(({ row }) => row).filter(row => row.note)];
        return [...buckets, ...loose.filter(row => !groupOf(row))];
    }
}
