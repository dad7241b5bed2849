import { VcState } from './vc-state';

/** The actions that change a working copy, each with the states of the files that it takes. */
export const CHANGE_ACTIONS = {
    add: ['unknown'],
    checkOut: ['up-to-date', 'needs-patch'],
    lock: ['up-to-date', 'needs-patch', 'unlocked-changes'],
    resolve: ['conflict'],
    commit: ['edited', 'added', 'removed', 'needs-merge'],
    revert: ['edited', 'added', 'removed', 'needs-merge', 'conflict', 'unlocked-changes']
} as const satisfies Record<string, readonly VcState[]>;

export type ChangeAction = keyof typeof CHANGE_ACTIONS;
export type VcAction = ChangeAction | 'log' | 'logOfLines' | 'annotate' | 'askServer' | 'fetchHistory';

/** An action takes at most this many files, because its dialog lists them all. */
export const MAX_FILES_IN_ACTION = 5000;

export function takesState(action: ChangeAction, state: VcState | undefined): boolean {
    return (CHANGE_ACTIONS[action] as readonly (VcState | undefined)[]).includes(state);
}
