import { locationOf } from '@ecb/core/lib/common/location';
import { groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { URI } from '@theia/core';
import { BUCKET_KINDS, HistoryConfiguration } from '../history-preferences';
import { extensionOf, sortByName } from '../listings/natural-order';
import { distinguishingDirectories } from '../paths/distinguishing-paths';
import { SourcePathList } from '../paths/source-path-list';
import { bucketRow } from '../rows/bucket-row';
import { RowOrigin } from '../rows/entry-rows';
import { HistoryRow, ViewRow, VisitedRow } from './history-rows';

type Member = VisitedRow | ViewRow;
type Bucket = { id: string; name: string; members: Member[] };

/** What History needs to know besides its files and views. */
export interface HistoryContext {
    settings: { get<K extends keyof HistoryConfiguration>(name: K): HistoryConfiguration[K] };
    sourcePaths: SourcePathList;
    looks: { originOf(directory: URI, keyPrefix: string): RowOrigin };
    languageOf(file: URI): string;
    /** Those of the texts that a user's regexp is known to match. */
    matching(regexp: string, texts: readonly string[]): string[];
}

/**
 * Sorts History's files, which are given with the last visited first, and puts them into buckets. A named view stands under its
 * file, unless the settings say otherwise or a regexp takes the view to another bucket.
 */
export function arrangeHistory(visited: readonly URI[], views: readonly ViewRow[], context: HistoryContext): HistoryRow[] {
    const uris = sorted(visited, ({ path }) => path.base, context);
    const hints = distinguishingDirectories(uris.map(locationOf));
    const files = uris.map(({ parent, path }, index) => {
        return new VisitedRow(context.looks.originOf(parent, `${parent.toString()}/`), path.base, hints[index]);
    });
    const fileOf = ({ view }: ViewRow): VisitedRow | undefined => files.find(({ uri }) => uri.toString() === view.file);
    const shownViews = sorted(views.filter(fileOf), ({ name }) => name, context);
    const buckets = bucketsOf(files, shownViews, context);
    const bucketOf = (row: Member): Bucket | undefined => buckets.find(({ members }) => members.includes(row));
    for (const view of shownViews) {
        const file = fileOf(view)!;
        if (context.settings.get('ecb.history.viewsUnderFiles') && (!bucketOf(view) || bucketOf(view) === bucketOf(file))) {
            file.children.push(view);
        } else {
            view.note = file.entryName;
        }
    }
    const standsAlone = (row: Member): boolean => row instanceof VisitedRow || row.note !== undefined;
    const bucketRows = buckets.map(({ id, name, members }) => ({
        ...bucketRow(`bucket ${id}`, name, 'folder', members.filter(standsAlone)),
        description: id === name ? undefined : id,
        context: 'bucket'
    }));
    return [...bucketRows, ...[...files, ...shownViews].filter(row => standsAlone(row) && !bucketOf(row))];
}

function sorted<T>(items: readonly T[], nameOf: (item: T) => string, { settings }: HistoryContext): T[] {
    const by = settings.get('ecb.history.sortBy');
    const ignoreCase = settings.get('ecb.history.sortIgnoresCase');
    // Files of the same name are ordered by their paths, so that they do not change places at each visit.
    const byPath = (): T[] => sortByName(items, String, { by: 'name', ignoreCase });
    return by === 'recency' ? [...items] : sortByName(byPath(), nameOf, { by, ignoreCase });
}

/** The buckets in their order. A row may be in none of them, and only the bucket of a regexp takes views. */
function bucketsOf(files: VisitedRow[], views: ViewRow[], context: HistoryContext): Bucket[] {
    const kind = context.settings.get('ecb.history.buckets');
    if (kind === 'regexps' || kind === 'none') {
        return kind === 'none' ? [] : regexpBuckets([...files, ...views], context);
    }
    const buckets = new Map<string, Bucket>();
    for (const row of files) {
        const { id, name } = labelOf(row.uri, kind, context);
        remembered(buckets, id, () => ({ id, name, members: [] })).members.push(row);
    }
    const by = context.settings.get('ecb.history.sortBy') === 'recency' ? 'none' : 'name';
    return sortByName([...buckets.values()], ({ name }) => name, { by, ignoreCase: true });
}

function labelOf(file: URI, kind: keyof typeof BUCKET_KINDS, context: HistoryContext): Omit<Bucket, 'members'> {
    if (kind === 'directory') {
        return { id: locationOf(file.parent), name: context.sourcePaths.shortName(file.parent) };
    }
    if (kind === 'sourcePath') {
        const path = context.sourcePaths.nearestAround(file);
        return { id: path ? locationOf(path.uri) : '', name: path?.name ?? 'Elsewhere' };
    }
    const extension = extensionOf(file.path.base).toLowerCase();
    const name = kind === 'language' ? context.languageOf(file) : extension ? `*.${extension}` : 'No extension';
    return { id: name, name };
}

/** Each row goes to the first regexp that matches it. Regexps with the same label share one bucket. */
function regexpBuckets(rows: Member[], context: HistoryContext): Bucket[] {
    const rules = context.settings.get('ecb.history.bucketRegexps').map(({ regexp, label = regexp }) => {
        const textOf = (row: Member): string =>
            regexp.includes('/') && row instanceof VisitedRow ? row.uri.path.toString() : row.name;
        const matches = new Set(context.matching(regexp, rows.map(textOf)));
        return { label, takes: (row: Member) => matches.has(textOf(row)) };
    });
    const byLabel = groupedBy(rows, row => rules.find(({ takes }) => takes(row))?.label);
    const labels = [...new Set(rules.map(({ label }) => label))].filter(label => byLabel.has(label));
    return labels.map(name => ({ id: name, name, members: byLabel.get(name)! }));
}
