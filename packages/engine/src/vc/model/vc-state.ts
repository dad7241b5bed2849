/** The states, with the most pressing first. A directory shows the first of them that occurs below it. */
export const VC_STATES = [
    'conflict',
    'needs-merge',
    'unlocked-changes',
    'edited',
    'added',
    'removed',
    'needs-patch',
    'unknown',
    'ignored',
    'up-to-date'
] as const;

export type VcState = (typeof VC_STATES)[number];

export function isChange(state: VcState | undefined): boolean {
    return state !== undefined && state !== 'ignored' && state !== 'up-to-date';
}

export function isTracked(state: VcState | undefined): boolean {
    return state !== undefined && state !== 'ignored' && state !== 'unknown';
}

/** Whether a file in this state has a base, which is the revision that it started from. */
export function hasBase(state: VcState | undefined): boolean {
    return isTracked(state) && state !== 'added';
}
