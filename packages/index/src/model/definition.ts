import type { Parameter, Position, Protection, TagKind } from '@ecb/tags/lib/model/tag';

/** A position in a file. A text that is no local file has its URI for a path. */
export interface Place extends Position {
    path: string;
}

/** A place where a name is defined or declared. */
export interface Definition extends Place {
    name: string;
    kind: TagKind;
    /** A tag's, or `parameter`, `local`, `import` or `file`. */
    specifier?: string;
    /** The types and modules that it belongs to, joined by dots. */
    scope?: string;
    language?: string;
    prototype?: boolean;
    /** `member`: only through a type or a value. `file`: only in its own file. `header`: only where its file is included. */
    reach?: Reach;
    /** The index has none of these three. They are there once the file has been read. */
    type?: string;
    parameters?: Parameter[];
    protection?: Protection;
    /** The state of the file that the position is from, while that is unchecked. */
    stamp?: string;
    /** From a tags file: how its line starts, by which it is found again. */
    lineStart?: string;
}

export type Reach = 'member' | 'file' | 'header';

/** Why a definition may be the one that is meant, the strongest first. */
export const REASONS = ['local', 'enclosing', 'receiver', 'file', 'import', 'directory', 'name'] as const;
export type Reason = (typeof REASONS)[number];

export interface Candidate extends Definition {
    reason: Reason;
}

/** Spreading takes ten times as long, and gives objects of many shapes. */
export function candidateOf(definition: Definition, reason: Reason): Candidate {
    const { name, kind, path, line, character, specifier, scope, language, prototype, reach } = definition;
    const { type, parameters, protection, stamp, lineStart } = definition;
    return {
        name,
        kind,
        path,
        line,
        character,
        specifier,
        scope,
        language,
        prototype,
        reach,
        type,
        parameters,
        protection,
        stamp,
        lineStart,
        reason
    };
}

/** What a name may mean. */
export interface Ranking {
    /** The likeliest is first. */
    candidates: Candidate[];
    /** The first is better than all others. */
    isClear: boolean;
}

export const NO_CANDIDATES: Ranking = { candidates: [], isClear: false };

/** Nothing but its name, and perhaps where its file lies, speaks for it. */
export function isByNameAlone({ reason }: Candidate): boolean {
    return reason === 'name' || reason === 'directory';
}

export function keyOf({ path, line, character }: Place): string {
    return `${path}:${line}:${character}`;
}

/** The type or module that a definition is directly in. */
export function ownerOf({ scope }: Definition): string | undefined {
    return scope?.slice(scope.lastIndexOf('.') + 1);
}

export function uniquePlaces<T extends Place>(places: readonly T[]): T[] {
    const seen = new Set<string>();
    return places.filter(place => seen.size < seen.add(keyOf(place)).size);
}

/** In the order of their paths. */
export function groupedByFile<T extends Place>(places: readonly T[]): T[][] {
    const byFile = new Map(places.map(({ path }): [string, T[]] => [path, []]));
    places.forEach(place => byFile.get(place.path)?.push(place));
    return [...byFile.keys()].sort().map(path => byFile.get(path) as T[]);
}

/** A drive's letter is no scheme. */
export function isUri(path: string): boolean {
    return /^[a-z][a-z\d+.-]+:/i.test(path);
}
