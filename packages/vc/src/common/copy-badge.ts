import { locationOf } from '@ecb/core/lib/common/location';
import { TrackedCopy } from './tracked-copy';

type CopyBadge = { icon: string; text: string; tooltip: string; isQuiet?: boolean };

/** What a window's header shows about a working copy. It shows nothing until the first status has ended. */
export function badgeOf({ info, status, problem, root }: TrackedCopy): CopyBadge | undefined {
    if (problem) {
        return { icon: 'warning', text: info.systemName, tooltip: `${info.systemName}: ${problem} Click to try again` };
    }
    const operation = status?.operation;
    const name = [info.systemName, status?.branch].filter(Boolean).join(' ');
    // A narrow header cuts off the end of the text, so the operation comes first.
    const text = operation ? `${operation.label} · ${name}` : name;
    const tooltip = `${name}${operation ? ` (${operation.label})` : ''}, in ${locationOf(root)}. Click for the changed files`;
    return status && { icon: 'git-branch', text, tooltip, isQuiet: !operation };
}
