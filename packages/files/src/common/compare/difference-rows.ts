import type { Row, TreeContent } from '@ecb/core/lib/browser';
import { locationOf } from '@ecb/core/lib/common/location';
import { URI } from '@theia/core';
import { sortByName } from '../listings/natural-order';
import { distinguishingDirectories } from '../paths/distinguishing-paths';
import { bucketRow } from '../rows/bucket-row';
import { codicon } from '../rows/codicon';
import { ComparisonUpdate, Difference } from '../scan-protocol';

export interface Comparison extends Pick<ComparisonUpdate, 'problem' | 'whyNotFollowed'> {
    sides: readonly [left: URI, right: URI];
    /** While the phase is `comparing`, the differences are those of the previous run, if there was one. */
    phase: 'comparing' | 'cancelled' | 'compared';
    /** The differences by their paths. */
    differences: Map<string, Difference>;
}

export interface DifferenceRow extends Row {
    difference?: Difference;
    children?: DifferenceRow[];
}

/** Gives the CSS classes of the icon for a file's path. */
type IconOf = (path: string) => string;

/** The rows of the Differences window, with one bucket for each kind of difference, and the messages that go with them. */
export function differencesContent(comparison: Comparison, iconOf: IconOf): TreeContent<DifferenceRow> {
    const { sides, phase, differences, problem, whyNotFollowed } = comparison;
    const hints = distinguishingDirectories(sides.map(locationOf));
    const [left, right] = sides.map(({ path }, index) => [hints[index], path.base].filter(Boolean).join('/'));
    const caveat = whyNotFollowed && `This list can miss changes: ${whyNotFollowed}. Compare Directories Again updates it.`;
    if (problem) {
        return { rows: [], emptyMessage: `Cannot compare ${left} with ${right}: ${problem}.`, summary: caveat };
    }
    const buckets = [
        ['differs', `Different in ${left} and ${right}`, 'diff-modified'],
        ['left', `Only in ${left}`, 'diff-removed'],
        ['right', `Only in ${right}`, 'diff-added'],
        ['unreadable', 'Unreadable', 'warning'],
        ['skipped', 'Not compared', 'eye-closed']
    ];
    const all = sortByName([...differences.values()], ({ path }) => path, { by: 'name', ignoreCase: true });
    const rows = buckets.flatMap(([kind, title, icon]) => {
        const children = all.filter(other => other.kind === kind).map(difference => rowOf(difference, iconOf));
        return children.length > 0 ? { ...bucketRow(kind, title, icon, children), startsExpanded: kind !== 'skipped' } : [];
    });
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

function rowOf(difference: Difference, iconOf: IconOf): DifferenceRow {
    const { path, remark } = difference;
    return {
        key: `/${path}`,
        name: path,
        note: remark,
        difference,
        get icon(): string {
            return remark ? codicon('info') : `file-icon ${iconOf(path)}`;
        }
    };
}
