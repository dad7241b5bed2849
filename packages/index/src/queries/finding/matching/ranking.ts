// The score of a result is the quality of its match plus the points that the functions here give.
import { Definition } from '../../../model/definition';
import { Whereabouts } from '../../../model/finding';
import { Role } from '../../../model/overview';

/** What the ranking knows of a definition, apart from its name and its file. */
export type Traits = Pick<Definition, 'kind' | 'specifier' | 'scope' | 'prototype' | 'reach' | 'condition'>;

export interface RankedFile {
    path: string;
    shownPath: string;
    role: Role;
    /** The number of its entries in the index. */
    size?: number;
}

const OF_ROLE: Record<Role, number> = { source: 0, docs: -8, example: -10, vendored: -10, test: -14, generated: -14 };
const OF_KIND: Record<Definition['kind'], number> = {
    type: 6,
    function: 5,
    macro: 1,
    variable: 0,
    module: -4,
    section: -10,
    include: -10,
    region: -10
};
/** A file counts a little less than a type, so that a class comes before the file that is named after it. */
export const POINTS_OF_FILE = 5;
/** A file in no language that ECB reads, such as an image. */
export const POINTS_OF_OTHER_FILE = 1;
const FIELD = -6;
/** This outweighs nearness, so that a function comes before its prototype even for a reader who is in the header. */
const PROTOTYPE = -13;
const CONSTRUCTOR = -4;
const PRIVATE_TO_FILE = -1;
const CONDITIONAL = -2;
/** Some languages keep tests in a module at the end of the file that they test. */
const IN_TEST_MODULE = /^tests?(?:\.|$)/;

const SAME_FILE = 8;
const SAME_FOLDER = 6;
const LAST_VISITED = 6;
const LAST_CHOSEN = 16;
const PER_FOLDER_DEPTH = -0.8;
/** A file with more entries than this is mostly a table, such as the registers of a chip, and few look for one of its rows. */
const CROWDED_SIZE = 2000;
const PER_DOUBLING_OF_CROWD = -3;

const PER_DOUBLING_OF_USE = 2.5;
export const MAX_POINTS_OF_USE = 15;
const MAX_POINTS_OF_IMPORTERS = 4;
/** So many definitions of one name are listed before its others make room for different names. */
const LEADING_NAMESAKES = 4;
const LATER_NAMESAKE = -15;

export function pointsOfTraits({ kind, specifier, scope, prototype, reach, condition }: Traits): number {
    return (
        (kind === 'variable' && reach === 'member' ? FIELD : OF_KIND[kind]) +
        (scope && IN_TEST_MODULE.test(scope) ? OF_ROLE.test : 0) +
        (prototype ? PROTOTYPE : 0) +
        (specifier === 'constructor' ? CONSTRUCTOR : 0) +
        (reach === 'file' ? PRIVATE_TO_FILE : 0) +
        (condition ? CONDITIONAL : 0)
    );
}

/**
 * `files` is the number of files in which the name occurs. For a member or a name that is private to its file, most of those
 * mean something else by it, so they count less.
 */
export function pointsOfUse(files: number, { kind, reach }: Traits): number {
    const isSeldomMeant = reach === 'file' || kind === 'section' || kind === 'module' || kind === 'variable';
    const weight = isSeldomMeant ? 0.25 : reach === 'member' ? 0.6 : 1;
    return files > 1 ? weight * Math.min(MAX_POINTS_OF_USE, PER_DOUBLING_OF_USE * Math.log2(files)) : 0;
}

/** `files` is the number of files that name a file, as an import does. This mostly decides among definitions of one name. */
export function pointsOfImporters(files: number): number {
    return Math.min(MAX_POINTS_OF_IMPORTERS, Math.log2(1 + files) / 2);
}

/** Gives the points that depend on where the reader is and has been. */
export class Standpoint {
    private readonly visits: Map<string, number>;
    private readonly choices: Map<string, number>;

    constructor(private readonly whereabouts: Whereabouts) {
        // The current file has been visited too, but has its points for being near.
        this.visits = ages((whereabouts.visited ?? []).filter(path => path !== whereabouts.from));
        this.choices = ages((whereabouts.chosen ?? []).map(({ path, name }) => `${name}\n${path}`));
    }

    pointsOfFile({ path, shownPath, role, size = 0 }: RankedFile): number {
        const crowd = size > CROWDED_SIZE ? PER_DOUBLING_OF_CROWD * Math.log2(size / CROWDED_SIZE) : 0;
        const depth = slashesIn(shownPath, 0);
        return (
            OF_ROLE[role] +
            crowd +
            PER_FOLDER_DEPTH * depth +
            this.nearness(path, depth) +
            fading(LAST_VISITED, this.visits.get(path))
        );
    }

    pointsOfChoice({ path, name }: Pick<Definition, 'path' | 'name'>): number {
        return fading(LAST_CHOSEN, this.choices.get(`${name}\n${path}`));
    }

    /** Each step up or down from the current folder takes points away. Files that share no folder in the tree get none. */
    private nearness(path: string, depth: number): number {
        const { from } = this.whereabouts;
        if (!from || from === path) {
            return from ? SAME_FILE : 0;
        }
        let common = 0;
        while (from.charCodeAt(common) === path.charCodeAt(common)) {
            common++;
        }
        const [up, down] = [slashesIn(from, common), slashesIn(path, common)];
        return down >= depth && up + down > 0 ? 0 : SAME_FOLDER / (1 + (up + down) / 2);
    }
}

/** Sorts results by their scores, after the later ones among namesakes have lost points. Those that tie keep their order. */
export function ranked<T extends { score: number }>(results: readonly T[], nameOf: (result: T) => string): [T, number][] {
    const counts = new Map<string, number>();
    return results
        .toSorted((left, right) => right.score - left.score)
        .map((result): [T, number] => {
            const count = (counts.get(nameOf(result)) ?? 0) + 1;
            counts.set(nameOf(result), count);
            return [result, result.score + (count > LEADING_NAMESAKES ? LATER_NAMESAKE : 0)];
        })
        .sort((left, right) => right[1] - left[1]);
}

function ages(keys: readonly string[]): Map<string, number> {
    return new Map(keys.map((key, age): [string, number] => [key, age]).reverse());
}

/** The tenth last visit counts half as much as the last. */
function fading(points: number, age: number | undefined): number {
    return age === undefined ? 0 : points / (1 + age / 10);
}

function slashesIn(path: string, from: number): number {
    let count = 0;
    for (let at = from; at < path.length; at++) {
        count += Number(path[at] === '/' || path[at] === '\\');
    }
    return count;
}
