import { expect, test } from 'vitest';
import { trackedCopy } from '../../../../test/support/tracked-copies';
import { badgeOf } from './copy-badge';
import { TrackedCopy } from './tracked-copy';

test.each([
    [{}, 'Git main', 'Git main', true],
    [{ branch: undefined }, 'Git', 'Git', true],
    [{ branch: 'side', operation: { label: 'rebasing 1/1' } }, 'rebasing 1/1 · Git side', 'Git side (rebasing 1/1)', false]
])('the status %j shows as "%s"', (status, text, start, isQuiet) => {
    const tooltip = `${start}, in /shop. Click for the changed files`;
    expect(badgeOf(trackedCopy({}, status).copy)).toEqual({ icon: 'git-branch', text, tooltip, isQuiet });
});

test('there is no badge before the first status, and a failed status shows its cause', () => {
    const { copy } = trackedCopy();
    expect(badgeOf(new TrackedCopy(copy.info))).toBeUndefined();
    copy.fail('It is damaged.');
    expect(badgeOf(copy)).toEqual({ icon: 'warning', text: 'Git', tooltip: 'Git: It is damaged. Click to try again' });
});
