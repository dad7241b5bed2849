import type { ResultsSummary } from '@ecb/core/lib/browser';
import type { MapPlace, Treemap } from '@ecb/engine/lib/model/treemap';
import { counted } from '@ecb/index/lib/support/wording';
import { ColouringId, isColouring } from './colourings';

/** All that the user can choose about the map. */
export interface MapView {
    place: MapPlace;
    colouring: ColouringId;
    isSourceOnly: boolean;
    isList: boolean;
}

/** An answer of the engine, with what it was asked for. */
export interface ShownMap {
    view: MapView;
    map: Treemap;
    /** Sentences that say what the index may lack. */
    gaps: string[];
    /** Whether the history had been read when the map was asked for. */
    hasHistory: boolean;
    results?: ResultsSummary;
}

export const FIRST_VIEW: MapView = { place: { path: '' }, colouring: 'structure', isSourceOnly: false, isList: false };
const STORED_VERSION = 1;

export function isByHistory(colouring: ColouringId): boolean {
    return colouring === 'age' || colouring === 'changes';
}

export function storedView(view: MapView): object {
    return { version: STORED_VERSION, ...view };
}

/** What cannot be understood falls back to the first view. The map always comes back at a directory or file. */
export function restoredView(stored: unknown): MapView {
    const { version, place, colouring, isSourceOnly, isList } = (stored ?? {}) as Partial<MapView> & { version?: unknown };
    if (version !== STORED_VERSION) {
        return FIRST_VIEW;
    }
    return {
        place: typeof place?.path === 'string' ? { path: place.path } : FIRST_VIEW.place,
        colouring: isColouring(colouring) ? colouring : FIRST_VIEW.colouring,
        isSourceOnly: isSourceOnly === true,
        isList: isList === true
    };
}

/** Whether the nodes have what the colouring needs. Without it, "no commits" or "no hits" would be a guess. */
export function hasColourData({ view, map, hasHistory, results }: ShownMap): boolean {
    if (isByHistory(view.colouring)) {
        return hasHistory && (map.historyNotes.length === 0 || map.root?.lastCommit !== undefined);
    }
    return view.colouring !== 'hits' || results !== undefined;
}

/** The sentences below the picture, which say what it lacks and why. */
export function notesOf(shown: ShownMap): string[] {
    const { view, map, gaps } = shown;
    const name = view.place.tags?.at(-1)?.replace(/^\d+ /, '') ?? view.place.path.split('/').at(-1);
    const shows = view.isSourceOnly ? 'source files other than those set apart' : 'source files';
    const missing = map.root && !map.isFound ? [`${name} is not on the map, which has only the ${shows} in the index.`] : [];
    return [...missing, ...(map.root ? colourNotes(shown) : []), ...gaps];
}

/** Says why there is nothing to draw, if there is not. */
export function emptinessOf({ view, map: { root, roles }, gaps }: ShownMap): string | undefined {
    if (root) {
        return root.children ? undefined : `${root.name} has no definitions.`;
    }
    if (view.isSourceOnly && roles.length > 0) {
        return 'All files here are set apart. Turn off "Source Only" to see them.';
    }
    return gaps.length > 0 ? 'The index has no source files to show.' : 'This folder has no files in a language that ECB reads.';
}

function colourNotes({ view, map, hasHistory, results }: ShownMap): string[] {
    if (isByHistory(view.colouring)) {
        return hasHistory ? map.historyNotes : ['Reading the history…'];
    }
    if (view.colouring !== 'hits') {
        return [];
    }
    if (!results) {
        return ['There has been no search yet. Search the files or find references, and the map shows where the results lie.'];
    }
    const all = results.files.reduce((sum, { certain, possible }) => sum + certain.length + possible.length, 0);
    const here = map.root?.hits ?? 0;
    const count = here === all ? counted(all, 'hit') : `${here.toLocaleString('en')} of ${counted(all, 'hit')} in this view`;
    return [`${results.title}: ${count}.`, ...(results.caveat ? [results.caveat] : [])];
}
