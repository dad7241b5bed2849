import { comparePositions } from '@ecb/tags';
import { Candidate, candidateOf, Definition, ownerOf, Ranking, Reason, REASONS } from '../../model/definition';
import { distanceBetween } from '../../model/path-distance';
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
    /** The last name of the receiver: `b` for `a.b.name`. */
    receiver?: string;
}

/** Sorts definitions by how likely a usage means them, and keeps the first `limit`. `isClear` says that the first ranks above the second. */
export function rankDefinitions(
    definitions: readonly Definition[],
    usage: Usage,
    reasonOf: (definition: Definition) => Reason,
    limit = Infinity
): Ranking {
    const scores = definitions.map(definition => scoreOf(definition, reasonOf(definition), usage));
    const orders = Float64Array.from(
        scores,
        (score, index) => score * FARTHEST + distanceBetween(usage.path, definitions[index].path)
    );
    // A kernel has thousands of members of one name. Sorting plain numbers is quick, and finds the limit for the slower sort.
    const worst = limit < definitions.length ? orders.toSorted()[limit - 1] : Infinity;
    const compare = (left: number, right: number): number =>
        orders[left] - orders[right] || comparePlaces(definitions[left], definitions[right]);
    const best = [...definitions.keys()].filter(index => orders[index] <= worst).sort(compare);
    const candidates = best.slice(0, limit).map(index => candidateOf(definitions[index], reasonOf(definitions[index])));
    return { candidates, isClear: definitions.length === 1 || best.length === 1 || scores[best[0]] < scores[best[1]] };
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
function scoreOf(definition: Definition, reason: Reason, usage: Usage): number {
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

export function comparePlaces(left: Definition, right: Definition): number {
    return left.path === right.path ? comparePositions(left, right) : left.path < right.path ? -1 : 1;
}
