import { Click, errorText, locationOf, Progress, Row, TreeContent, TreeHeader, TreeSource } from '@ecb/core/lib/browser';
import { CancellationTokenSource, Emitter, Event, URI } from '@theia/core';
import { codicon, LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { distinguishingDirectories } from '../../common/distinguishing-paths';
import { sortByName } from '../../common/natural-order';
import { Difference, ScanServer } from '../../common/scan-protocol';
import { absent, FileDiffs } from './file-diffs';

const ICONS: Record<Difference['kind'], string> = {
    differs: 'diff-modified',
    left: 'diff-removed',
    right: 'diff-added',
    unreadable: 'warning'
};

interface DifferenceRow extends Row {
    difference?: Difference;
    children?: DifferenceRow[];
}

/** What differs between two directories. */
@injectable()
export class DifferencesSource implements TreeSource<DifferenceRow> {
    @inject(ScanServer) protected readonly server!: ScanServer;
    @inject(FileDiffs) protected readonly diffs!: FileDiffs;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;
    @inject(Progress) protected readonly progress!: Progress;

    protected readonly onDidChangeRowsEmitter = new Emitter<void>();
    readonly onDidChangeRows: Event<void> = this.onDidChangeRowsEmitter.event;
    readonly onDidChangeCurrent = Event.None;

    protected sides: URI[] = [];
    protected shown: TreeContent<DifferenceRow> = { rows: [], emptyMessage: 'Compare two directories to fill this list.' };
    protected running = new CancellationTokenSource();

    async compare(left: URI, right: URI): Promise<void> {
        this.cancel();
        const { token } = (this.running = new CancellationTokenSource());
        this.sides = [left, right];
        const hints = distinguishingDirectories(this.sides.map(locationOf));
        const [leftName, rightName] = this.sides.map(({ path }, index) => [hints[index], path.base].filter(Boolean).join('/'));
        const show = (rows: DifferenceRow[], emptyMessage: string): void => {
            if (!token.isCancellationRequested) {
                this.shown = { subject: this.sides.join(' '), rows, emptyMessage };
                this.onDidChangeRowsEmitter.fire();
            }
        };
        show([], `Comparing ${leftName} with ${rightName}…`);
        try {
            const cancel = (): void => {
                show([], `Comparing ${leftName} with ${rightName} was cancelled.`);
                this.cancel();
            };
            const differences = await this.progress.during('Comparing', cancel, () =>
                this.server.compare(left.toString(), right.toString(), token)
            );
            const titles = {
                differs: `Different in ${leftName} and ${rightName}`,
                left: `Only in ${leftName}`,
                right: `Only in ${rightName}`,
                unreadable: 'Unreadable'
            };
            const buckets = Object.entries(titles).flatMap(([kind, title]) =>
                this.bucketOf(
                    title,
                    differences.filter(other => other.kind === kind)
                )
            );
            show(buckets, `${leftName} and ${rightName} have the same files, with the same contents.`);
        } catch (error) {
            show([], `Cannot compare ${leftName} with ${rightName}: ${errorText(error)}.`);
        }
    }

    cancel(): void {
        this.running.cancel();
    }

    content(): TreeContent<DifferenceRow> {
        return this.shown;
    }

    header(): TreeHeader {
        return { name: this.sides.map(locationOf).join(' ⟷ ') };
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
        const [left, right] = this.sides.map(side => side.resolve(path));
        await this.diffs.open(kind === 'right' ? absent(left) : left, kind === 'left' ? absent(right) : right, click);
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
                      startsExpanded: true
                  }
              ]
            : [];
    }
}
