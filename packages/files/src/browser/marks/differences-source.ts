import { Click, locationOf, Row, TreeContent, TreeHeader, TreeSource } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { codicon, LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { sortByName } from '../../common/listings/natural-order';
import { distinguishingDirectories } from '../../common/paths/distinguishing-paths';
import { Difference } from '../../common/scan-protocol';
import { Comparison, DirectoryComparison } from './directory-comparison';
import { absent, FileDiffs } from './file-diffs';

const ICONS: Record<Difference['kind'], string> = {
    differs: 'diff-modified',
    left: 'diff-removed',
    right: 'diff-added',
    unreadable: 'warning',
    skipped: 'eye-closed'
};

interface DifferenceRow extends Row {
    difference?: Difference;
    children?: DifferenceRow[];
}

/** What differs between two directories. */
@injectable()
export class DifferencesSource implements TreeSource<DifferenceRow> {
    @inject(DirectoryComparison) protected readonly comparison!: DirectoryComparison;
    @inject(FileDiffs) protected readonly diffs!: FileDiffs;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;

    readonly onDidChangeCurrent = Event.None;

    get onDidChangeRows(): Event<void> {
        return this.comparison.onDidChange;
    }

    content(): TreeContent<DifferenceRow> {
        const { current } = this.comparison;
        return current
            ? { subject: current.sides.join(' '), ...this.contentOf(current) }
            : { rows: [], emptyMessage: 'Compare two directories to fill this list.' };
    }

    header(): TreeHeader {
        return { name: this.comparison.current?.sides.map(locationOf).join(' ⟷ ') };
    }

    childrenOf({ children = [] }: DifferenceRow): DifferenceRow[] {
        return children;
    }

    current(): undefined {
        return undefined;
    }

    async open({ difference }: DifferenceRow, click: Click): Promise<void> {
        const { path, kind, remark } = difference!;
        if (remark || path.includes('\\')) {
            throw new Error(`${path} has no text to compare (${remark ?? 'its name has a backslash'}).`);
        }
        const [left, right] = this.comparison.current!.sides.map(side => side.resolve(path));
        await this.diffs.open(kind === 'right' ? absent(left) : left, kind === 'left' ? absent(right) : right, click);
    }

    protected contentOf({ sides, phase, differences, problem, whyNotFollowed }: Comparison): TreeContent<DifferenceRow> {
        const hints = distinguishingDirectories(sides.map(locationOf));
        const [left, right] = sides.map(({ path }, index) => [hints[index], path.base].filter(Boolean).join('/'));
        const caveat = whyNotFollowed && `This list can miss changes: ${whyNotFollowed}. Compare Directories Again updates it.`;
        if (problem) {
            return { rows: [], emptyMessage: `Cannot compare ${left} with ${right}: ${problem}.`, summary: caveat };
        }
        const titles: Record<Difference['kind'], string> = {
            differs: `Different in ${left} and ${right}`,
            left: `Only in ${left}`,
            right: `Only in ${right}`,
            unreadable: 'Unreadable',
            skipped: 'Not compared'
        };
        const all = [...differences.values()];
        const rows = Object.entries(titles).flatMap(([kind, title]) =>
            this.bucketOf(
                title,
                all.filter(other => other.kind === kind)
            )
        );
        const emptyMessage = {
            comparing: `Comparing ${left} with ${right}…`,
            cancelled: `Comparing ${left} with ${right} was cancelled.`,
            compared: `${left} and ${right} have the same files, with the same contents.`
        }[phase];
        if (rows.length > 0 && phase === 'comparing') {
            return { rows, emptyMessage, summary: `${emptyMessage} Until then, this is the earlier list.` };
        }
        const isOtherwiseSame = rows.length === 1 && rows[0].key === 'skipped';
        const verdict = isOtherwiseSame && `Apart from what is not compared, ${emptyMessage}`;
        return { rows, emptyMessage, summary: [verdict, caveat].filter(Boolean).join(' ') };
    }

    protected bucketOf(name: string, differences: readonly Difference[]): DifferenceRow[] {
        const { labels } = this;
        const children = sortByName(differences, ({ path }) => path, { by: 'name', ignoreCase: true }).map(difference => ({
            key: `/${difference.path}`,
            name: difference.path,
            note: difference.remark,
            difference,
            get icon(): string {
                return difference.remark
                    ? codicon('info')
                    : `file-icon ${labels.getIcon(new URI().withScheme('file').withPath(`/${difference.path}`))}`;
            }
        }));
        const kind = differences[0]?.kind;
        return kind
            ? [
                  {
                      key: kind,
                      name,
                      icon: codicon(ICONS[kind]),
                      count: children.length,
                      children,
                      bucket: true,
                      expandable: true,
                      startsExpanded: kind !== 'skipped'
                  }
              ]
            : [];
    }
}
