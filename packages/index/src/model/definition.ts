import { groupedBy } from '@ecb/tags/lib/model/maps';
import type { Parameter, Position, Protection, TagKind } from '@ecb/tags/lib/model/tag';
import { TagId, tagKey } from '@ecb/tags/lib/model/tag-id';

/** A position in a file. For a text that is not a local file, `path` is its URI. */
export interface Place extends Position {
    path: string;
}

/** A place where a name is defined or declared. */
export interface Definition extends Place {
    name: string;
    kind: TagKind;
    /** The specifier of its tag. For what is no tag, it is `parameter`, `attribute`, `local`, `import` or `file`. */
    specifier?: string;
    /** The types and modules that it belongs to, joined by dots. */
    scope?: string;
    language?: string;
    prototype?: boolean;
    /**
     * Where it is visible, if not everywhere. `member`: through a type or a value. `file`: in its own file. `header`: where its
     * file is included.
     */
    reach?: Reach;
    /** Why a build with the default configuration would leave it out. */
    condition?: Condition;
    /** Whether its file belongs to a library outside the tree, which is only there to be read. */
    isInLibrary?: boolean;
    /** The index does not store these three fields. They are filled once the file has been read. */
    type?: string;
    parameters?: Parameter[];
    protection?: Protection;
    /** The id of its tag. Only the answers about relations have it. */
    id?: TagId;
    /** The stamp that the file had when it was indexed. It is present until the position has been checked against the file. */
    stamp?: string;
    /** For an entry of a tags file, the start of its line, by which it is found again after it has moved. */
    lineStart?: string;
}

export type Reach = 'member' | 'file' | 'header';

/** Code that needs an `option` to be set, or that is meant for another `platform`. */
export type Condition = 'option' | 'platform';
/** The further back a condition stands in this list, the less likely a build compiles its code. */
export const CONDITIONS: readonly (Condition | undefined)[] = [undefined, 'option', 'platform'];

/** An answer is `certain` if the declarations in the code leave no other, and `possible` if something had to be guessed. */
export type Certainty = 'certain' | 'possible';

/** Says that a name is defined outside the tree. */
export interface Outside {
    certainty: Certainty;
    /** The import or include that brings the name in, as it is written. */
    import?: string;
    /** The name of the type that the member belongs to. */
    owner?: string;
    /** Whether the language itself provides the name. */
    isBuiltIn?: boolean;
    /** The path of a project file that cannot be parsed, and that might have led the import into the tree. */
    malformedFile?: string;
}

/** Why a definition may be the one that is meant, the strongest first. */
export const REASONS = ['local', 'enclosing', 'receiver', 'file', 'import', 'directory', 'name'] as const;
export type Reason = (typeof REASONS)[number];

export interface Candidate extends Definition {
    reason: Reason;
    /** Every candidate in the answer to a question has this field. */
    certainty?: Certainty;
}

/**
 * Copies the fields one by one, since spreading takes ten times as long and gives objects of many shapes, which slows V8 down.
 */
export function candidateOf(definition: Definition, reason: Reason): Candidate {
    const { name, kind, path, line, character, specifier, scope, language, prototype, reach } = definition;
    const { condition, type, parameters, protection, stamp, lineStart } = definition;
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
        condition,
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
    /** The candidates, with the likeliest first. */
    candidates: Candidate[];
    /** Whether the first candidate is certain, so that a jump needs no choice. */
    isClear: boolean;
    /** If this is set, the name is defined outside the tree. The candidates are then its import, its place in a library, or none. */
    outside?: Outside;
}

export const NO_CANDIDATES: Ranking = { candidates: [], isClear: false };

/** Whether nothing speaks for a candidate but its name, and perhaps the directory of its file. */
export function isByNameAlone({ reason }: Candidate): boolean {
    return reason === 'name' || reason === 'directory';
}

/**
 * A string that tells definitions apart, and stays the same while their files are edited. A function without overloads keeps it
 * even while its parameters are typed. What has no tag, such as a file or a local variable, goes by its name.
 */
export function identityOf({ path, name, id }: Definition): string {
    return path + (id ? tagKey(id.namesakes > 1 ? id : { ...id, parameters: [], variant: '' }) : `\n${name}`);
}

/** A string that is equal for equal places. It changes when lines are added above, so it serves only within one version of a file. */
export function keyOf({ path, line, character }: Place): string {
    return `${path}:${line}:${character}`;
}

/** The type or module that a definition is directly in. */
export function ownerOf({ scope }: Pick<Definition, 'scope'>): string | undefined {
    return scope?.slice(scope.lastIndexOf('.') + 1);
}

export function uniquePlaces<T extends Place>(places: readonly T[]): T[] {
    const seen = new Set<string>();
    return places.filter(place => seen.size < seen.add(keyOf(place)).size);
}

/** One list for each file, in the order of the paths. */
export function groupedByFile<T extends Place>(places: readonly T[]): T[][] {
    const byFile = groupedBy(places, ({ path }) => path);
    return [...byFile.keys()].sort().map(path => byFile.get(path) as T[]);
}

/** Whether a path is a URI. The letter of a Windows drive does not count as a scheme. */
export function isUri(path: string): boolean {
    return /^[a-z][a-z\d+.-]+:/i.test(path);
}
