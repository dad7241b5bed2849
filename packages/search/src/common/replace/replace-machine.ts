/** What the user can say at a match. */
export type Answer = 'replace' | 'skip' | 'replaceAndStop' | 'allInFile' | 'all' | 'skipFile' | 'back' | 'undo' | 'quit';

/**
 * The state of a query-replace. The matches are numbered through all files, and the files are added one by one as the search
 * finds them.
 */
export interface ReplaceState {
    /** For each file so far, the number of its last match plus one. */
    fileEnds: readonly number[];
    hasAllFiles: boolean;
    /** The number of the match that is asked about. If it is past the last known match, the next file is awaited. */
    at: number;
    /** The matches that each answer has replaced. */
    made: readonly (readonly number[])[];
    /** The user has said "all", which holds for the files that are still to come. */
    isAutomatic: boolean;
    hasQuit: boolean;
}

/** The next state, and the edits that lead to it. */
export interface Transition {
    state: ReplaceState;
    replace: readonly number[];
    restore: readonly number[];
}

export const FIRST_STATE: ReplaceState = {
    fileEnds: [],
    hasAllFiles: false,
    at: 0,
    made: [],
    isAutomatic: false,
    hasQuit: false
};

/** Each open tab slows down the opening of the next, so "all" asks again after opening this many. */
export const MAX_NEW_TABS = 30;
export const TOO_MANY_TABS = `${MAX_NEW_TABS} tabs were opened for unsaved changes. Press a to open more, or w to save the remaining files as they are changed`;

/** What "all" does with a file that has no tab. `newTabs` counts the tabs that it has opened since the user's last answer. */
export function treatmentOfClosedFile(savesClosedFiles: boolean, newTabs: number): 'save' | 'openTab' | 'askAgain' {
    return savesClosedFiles ? 'save' : newTabs < MAX_NEW_TABS ? 'openTab' : 'askAgain';
}

export function matchCount({ fileEnds }: ReplaceState): number {
    return fileEnds.at(-1) ?? 0;
}

export function replacedCount({ made }: ReplaceState): number {
    return made.reduce((count, batch) => count + batch.length, 0);
}

/** The phase of a query-replace. In the phase `finished`, the user can still go back and undo. */
export function phaseOf(state: ReplaceState): 'asking' | 'awaitingFile' | 'finished' | 'quit' {
    return state.hasQuit ? 'quit' : state.at < matchCount(state) ? 'asking' : state.hasAllFiles ? 'finished' : 'awaitingFile';
}

/** Adds a file with this many matches. An undefined count says that there are no more files. */
export function withFile(state: ReplaceState, count: number | undefined): ReplaceState {
    return count === undefined
        ? { ...state, hasAllFiles: true }
        : { ...state, fileEnds: [...state.fileEnds, matchCount(state) + count] };
}

/** Ends "all", so that the user is asked again. This is for a match that "all" cannot replace. */
export function halted(state: ReplaceState): ReplaceState {
    return { ...state, isAutomatic: false };
}

/**
 * Applies an answer. `canReplace` is asked about each match in turn, with the counter that it would get, and a match that it
 * refuses is passed over.
 */
export function answer(state: ReplaceState, given: Answer, canReplace: (match: number, counter: number) => boolean): Transition {
    const { at, made } = state;
    const moved = (change: Partial<ReplaceState>): Transition => ({ state: { ...state, ...change }, replace: [], restore: [] });
    const replacing = (end: number, change?: Partial<ReplaceState>): Transition => {
        const done = new Set(made.flatMap(batch => (batch.at(-1)! >= at ? batch : [])));
        const counter = replacedCount(state);
        const replace: number[] = [];
        for (let match = at; match < end; match++) {
            if (!done.has(match) && canReplace(match, counter + replace.length)) {
                replace.push(match);
            }
        }
        return { ...moved({ at: end, made: replace.length > 0 ? [...made, replace] : made, ...change }), replace };
    };
    const next = Math.min(at + 1, matchCount(state));
    const fileEnd = state.fileEnds.find(end => end > at) ?? at;
    switch (given) {
        case 'replace':
            return replacing(next);
        case 'replaceAndStop':
            return replacing(next, { hasQuit: true });
        case 'allInFile':
            return replacing(fileEnd);
        case 'all':
            return replacing(fileEnd, { isAutomatic: true });
        case 'skip':
            return moved({ at: next });
        case 'skipFile':
            return moved({ at: fileEnd });
        case 'back':
            return moved({ at: Math.max(0, at - 1), isAutomatic: false });
        case 'undo':
            return {
                ...moved({ at: made.at(-1)?.[0] ?? at, made: made.slice(0, -1), isAutomatic: false }),
                restore: made.at(-1) ?? []
            };
        case 'quit':
            return moved({ hasQuit: true });
    }
}
