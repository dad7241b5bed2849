import { comparePositions } from '@ecb/tags';
import { Candidate, candidateOf, Definition, ownerOf, Ranking, Reason, REASONS } from '../../model/definition';
import { distanceBetween } from '../../model/path-distance';
import { SELF_PARAMETER } from '../common-words';
import { conventionsOf } from '../families';

/** It is greater than any distance between two files, so that a distance only decides between equal scores. */
const FARTHEST = 1_000_000;

/** What the code around a name says about its meaning. */
export interface Usage {
    /** The file in which the name is used. */
    path: string;
    /** `member` follows a receiver whose type is unknown, and `elaborated` follows `struct`. Without a form, anything fits. */
    form?: 'plain' | 'member' | 'type' | 'elaborated';
    /** How many arguments the name is called with. It is undefined if the name is not called. */
    argumentCount?: number;
    /** The language has no overloads, so the number of arguments does not matter. */
    ignoresCount?: boolean;
    /** The last name of the receiver: `b` for `a.b.name`. */
    receiver?: string;
}

/** Sorts definitions by how likely a usage means them, and keeps the first `limit`. */
export function rankDefinitions(
    definitions: readonly Definition[],
    usage: Usage,
    reasonOf: (definition: Definition) => Reason,
    limit = Infinity
): Ranking {
    const { items, isClear } = rank(definitions, usage, definition => definition, reasonOf, undefined, limit);
    return { candidates: items.map(definition => candidateOf(definition, reasonOf(definition))), isClear };
}

/** Sorts items as `rankDefinitions` does. For an inherited member, `depthOf` tells how many parents up it is defined. */
export function rank<T>(
    items: readonly T[],
    usage: Usage,
    definitionOf: (item: T) => Definition,
    reasonOf: (item: T) => Reason,
    depthOf: (item: T) => number = () => 0,
    limit = Infinity
): { items: T[]; isClear: boolean } {
    if (items.length < 2) {
        return { items: items.slice(0, limit), isClear: items.length === 1 };
    }
    const scores = items.map(item => scoreOf(definitionOf(item), reasonOf(item), usage, depthOf(item)));
    const distanceOf = (index: number): number => distanceBetween(usage.path, definitionOf(items[index]).path);
    const orders = Float64Array.from(scores, (score, index) => score * FARTHEST + distanceOf(index));
    // A kernel has thousands of members of one name. Sorting plain numbers is quick, and finds the limit for the slower sort.
    const worst = limit < items.length ? orders.toSorted()[limit - 1] : Infinity;
    const compare = (left: number, right: number): number =>
        orders[left] - orders[right] || comparePlaces(definitionOf(items[left]), definitionOf(items[right]));
    const best = [...items.keys()].filter(index => orders[index] <= worst).sort(compare);
    const isClear = best.length === 1 || scores[best[0]] < scores[best[1]];
    return { items: best.slice(0, limit).map(index => items[index]), isClear };
}

export function fitsForm(candidate: Candidate, usage: Usage): boolean {
    return fits(candidate, candidate.reason, usage);
}

function fits({ kind, specifier, reach }: Definition, reason: Reason, { form }: Usage): boolean {
    switch (form) {
        case 'member':
            return reach === 'member';
        case 'plain':
            return reach !== 'member' || reason === 'enclosing' || reason === 'receiver';
        case 'type':
            return kind === 'type' || kind === 'module';
        case 'elaborated':
            return kind === 'type' && specifier !== 'typedef';
        default:
            return true;
    }
}

/**
 * Scores a definition by its faults, so lower is better. Each fault counts more than all later ones together. Two definitions
 * with the same score are equally likely.
 */
function scoreOf(definition: Definition, reason: Reason, usage: Usage, depth: number): number {
    const { kind, specifier, reach, prototype, path } = definition;
    const isCalled = usage.argumentCount !== undefined;
    const isOwners = usage.receiver !== undefined && ownerOf(definition)?.toLowerCase() === usage.receiver.toLowerCase();
    const nearness = REASONS.indexOf(reason);
    // A user who types a name into a prompt seldom means a field.
    const isField = usage.form === undefined && reason === 'name' && reach === 'member' && kind === 'variable';
    let score = Number((isField || !fits(definition, reason, usage)) && !isOwners);
    const then = (fault: boolean | number, range = 2): number => (score = score * range + Math.min(range - 1, Number(fault)));
    then(needsKeyword(definition, usage) || (reach === 'file' && reason !== 'import' && path !== usage.path));
    then(usage.receiver !== undefined && !isOwners);
    then(specifier === 'constructor' || (isCalled && kind === 'module'));
    then(isCalled && !usage.ignoresCount && !takes(definition, usage.argumentCount ?? 0));
    then(depth, 64);
    // A prototype that the file includes is likelier than a definition that nothing in the file leads to.
    then(reason === 'directory' || reason === 'name');
    then(prototype ?? false);
    then(nearness, REASONS.length);
    const showsKind = isCalled || reason !== 'name' || usage.form === 'member';
    return then(reach === 'member' && showsKind && isCalled !== (kind === 'function'));
}

/**
 * Whether a type cannot be meant because the usage lacks its keyword. In C, `struct stat` and the function `stat` share a name.
 */
export function needsKeyword({ language, kind, specifier }: Definition, { form }: Pick<Usage, 'form'>): boolean {
    return form === 'plain' && kind === 'type' && specifier !== 'typedef' && Boolean(conventionsOf(language).hasFlatNames);
}

/** Whether a function takes so many arguments. Fewer might fit too, but default values are not known, so that is less likely. */
function takes({ kind, parameters }: Definition, count: number): boolean {
    if (kind !== 'function' || !parameters) {
        return true;
    }
    const written = parameters.filter(({ name }) => !SELF_PARAMETER.test(name));
    return written.length === count || /\.\.\.|^\*|^params /.test(`${written.at(-1)?.name} ${written.at(-1)?.type}`);
}

function comparePlaces(left: Definition, right: Definition): number {
    return left.path === right.path ? comparePositions(left, right) : left.path < right.path ? -1 : 1;
}
