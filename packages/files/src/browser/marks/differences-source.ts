import { Click, locationOf, TreeContent, TreeHeader, TreeSource } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { absent } from '../../common/compare/compared-sides';
import { DifferenceRow, differencesContent } from '../../common/compare/difference-rows';
import { DirectoryComparison } from './directory-comparison';
import { FileDiffs } from './file-diffs';

/** The Differences window, which lists what differs between two directories. */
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
        const iconOf = (path: string): string => this.labels.getIcon(new URI().withScheme('file').withPath(`/${path}`));
        return current
            ? { subject: current.sides.join(' '), ...differencesContent(current, iconOf) }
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
}
