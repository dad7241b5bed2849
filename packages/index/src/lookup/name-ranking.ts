import { Candidate, Definition, ownerOf, Ranking, Reason, REASONS } from '../definition';

/** What the text around a name says of what it means. */
export interface Usage {
    /** The file in which it stands. */
    path: string;
    /** `member` follows a receiver whose type is unknown, and `elaborated` follows `struct`. Without a form, anything fits. */
    form?: 'plain' | 'member' | 'type' | 'elaborated';
    /** How many arguments it is called with. */
    argumentCount?: number;
    /** The last name of its receiver. */
    receiver?: string;
}

/** Orders definitions as a reader would try them. */
export function rankDefinitions(
    definitions: readonly Definition[],
    usage: Usage,
    reasonOf: (definition: Definition) => Reason
): Ranking {
    const candidates = definitions.map((definition): Candidate => ({ ...definition, reason: reasonOf(definition) }));
    const { items, isClear } = rankCandidates(candidates, usage, candidate => candidate);
    return { candidates: items, isClear };
}

/** `depthOf` tells how far up among its parents a type has the member. */
export function rankCandidates<T>(
    items: readonly T[],
    usage: Usage,
    candidateOf: (item: T) => Candidate,
    depthOf: (item: T) => number = () => 0
): { items: T[]; isClear: boolean } {
    const scored = items.map(item => {
        const candidate = candidateOf(item);
        return {
            item,
            candidate,
            score: scoreOf(candidate, usage, depthOf(item)),
            distance: distanceBetween(usage.path, candidate.path)
        };
    });
    scored.sort(
        (left, right) =>
            compareScores(left.score, right.score) ||
            left.distance - right.distance ||
            comparePlaces(left.candidate, right.candidate)
    );
    const isClear = scored.length === 1 || (scored.length > 1 && compareScores(scored[0].score, scored[1].score) < 0);
    return { items: scored.map(({ item }) => item), isClear };
}

export function fitsForm({ kind, specifier, reach, reason }: Candidate, { form }: Usage): boolean {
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

/** Lower is better, and an earlier number counts more. Two with the same score are equally likely. */
function scoreOf(candidate: Candidate, usage: Usage, depth: number): number[] {
    const { kind, specifier, reach, reason, prototype, path } = candidate;
    const isCalled = usage.argumentCount !== undefined;
    const isOwners = usage.receiver !== undefined && ownerOf(candidate)?.toLowerCase() === usage.receiver.toLowerCase();
    // In C, a `struct` shares its name with a function or variable, and is never meant without the word.
    const needsKeyword = candidate.language === 'c' && usage.form === 'plain' && /^(?:struct|union|enum)$/.test(specifier ?? '');
    return [
        Number(!fitsForm(candidate, usage) && !isOwners),
        Number((reach === 'file' && path !== usage.path && reason !== 'import') || needsKeyword),
        Number(usage.receiver !== undefined && !isOwners),
        Number(specifier === 'constructor' || (isCalled && kind === 'module')),
        Number(!takes(candidate, usage.argumentCount)),
        depth,
        // A header that is not included holds less of a claim than a prototype that is.
        Number(reach === 'header' && usage.form !== undefined && REASONS.indexOf(reason) > REASONS.indexOf('import')),
        Number(prototype ?? false),
        REASONS.indexOf(reason),
        Number(usage.form === 'member' && isCalled !== (kind === 'function')),
        Number(usage.form === undefined && reach === 'member')
    ];
}

/** Default values are not known, so fewer arguments would fit too, but are less likely. */
function takes({ kind, parameters }: Definition, count: number | undefined): boolean {
    const written = parameters?.filter(({ name }) => !/^(?:&?(?:mut )?self|cls|this)$/.test(name));
    const isOpenEnded = /\.\.\.|^\*|^params /.test(`${written?.at(-1)?.name} ${written?.at(-1)?.type}`);
    return count === undefined || kind !== 'function' || !written || written.length === count || isOpenEnded;
}

/** Small for files in one directory. A step up counts more than any number of steps down. */
export function distanceBetween(from: string, to: string): number {
    let common = 0;
    while (common < from.length && from.charCodeAt(common) === to.charCodeAt(common)) {
        common++;
    }
    return 100 * separatorsAfter(from, common) + separatorsAfter(to, common);
}

function separatorsAfter(path: string, offset: number): number {
    let count = 0;
    for (let index = offset; index < path.length; index++) {
        count += Number(path[index] === '/' || path[index] === '\\');
    }
    return count;
}

function compareScores(left: readonly number[], right: readonly number[]): number {
    const index = left.findIndex((value, each) => value !== right[each]);
    return index < 0 ? 0 : left[index] - right[index];
}

function comparePlaces(left: Definition, right: Definition): number {
    return left.path === right.path
        ? left.line - right.line || left.character - right.character
        : left.path < right.path
          ? -1
          : 1;
}

/** Those of some paths that are nearest to one. */
export function nearestTo<T>(from: string, items: readonly T[], pathOf: (item: T) => string): T[] {
    const distances = items.map(item => distanceBetween(from, pathOf(item)));
    const least = distances.reduce((one, other) => Math.min(one, other), Infinity);
    return items.filter((_, index) => distances[index] === least);
}
