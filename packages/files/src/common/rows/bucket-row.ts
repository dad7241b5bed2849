import type { Row } from '@ecb/core/lib/common/tree/row';
import { codicon } from './codicon';

export type BucketRow<Child> = Row & { children: Child[] };

/** A row that only groups other rows, and starts expanded. `icon` is the name of a codicon. */
export function bucketRow<Child>(key: string, name: string, icon: string, children: Child[]): BucketRow<Child> {
    return {
        key,
        name,
        icon: codicon(icon),
        children,
        count: children.length,
        bucket: true,
        expandable: true,
        startsExpanded: true
    };
}
