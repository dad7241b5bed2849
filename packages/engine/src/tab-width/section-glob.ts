/** EditorConfig's specification lets a reader ignore a longer name of a section. */
const MAX_LENGTH = 1024;

/** Takes the offsets in a path at which a part of the glob may start, and gives those at which it may end. */
type Step = (path: string, starts: ReadonlySet<number>) => ReadonlySet<number>;

/**
 * Compiles the name of a section of `.editorconfig` into a test for a path that is relative to that file. It is not turned into a
 * regexp, because one with many stars can take years to fail.
 */
export function sectionGlob(glob: string): (path: string) => boolean {
    if (glob.length > MAX_LENGTH) {
        return () => false;
    }
    // A glob without a slash matches a name in any folder.
    const step = sequence(glob.includes('/') ? glob.replace(/^\/?/, '/') : `/**/${glob}`);
    return path => step(`/${path}`, new Set([0])).has(path.length + 1);
}

function sequence(glob: string): Step {
    const steps: Step[] = [];
    for (let at = 0; at < glob.length;) {
        const [step, length] = firstStep(glob.slice(at));
        steps.push(step);
        at += length;
    }
    return (path, starts) => steps.reduce((reached, step) => (reached.size > 0 ? step(path, reached) : reached), starts);
}

function firstStep(glob: string): [Step, number] {
    if (glob.startsWith('/**/')) {
        const [slash, anything] = [one(letter => letter === '/'), many(() => true)];
        return [(path, starts) => new Set([...slash(path, starts), ...slash(path, anything(path, slash(path, starts)))]), 4];
    }
    if (glob[0] === '*') {
        return glob[1] === '*' ? [many(() => true), 2] : [many(letter => letter !== '/'), 1];
    }
    if (glob[0] === '?') {
        return [one(letter => letter !== '/'), 1];
    }
    const [set, negation, members] = /^\[(!?)([^\]/]+)\]/.exec(glob) ?? [];
    if (set) {
        const ranges = [...members.matchAll(/\\?(.)(?:-(.))?/g)];
        const isMember = (letter: string): boolean => ranges.some(([, low, high = low]) => low <= letter && letter <= high);
        return [one(letter => letter !== '/' && isMember(letter) !== Boolean(negation)), set.length];
    }
    const [range, low, high] = /^\{([+-]?\d+)\.\.([+-]?\d+)\}/.exec(glob) ?? [];
    if (range) {
        return [numberBetween(Number(low), Number(high)), range.length];
    }
    const choices = glob[0] === '{' ? choicesAtStart(glob) : [];
    if (choices.length > 1) {
        const steps = choices.map(sequence);
        return [(path, starts) => new Set(steps.flatMap(step => [...step(path, starts)])), choices.join(',').length + 2];
    }
    const length = glob[0] === '\\' && glob.length > 1 ? 2 : 1;
    return [one(letter => letter === glob[length - 1]), length];
}

/** The parts of `{a,b}`, which may hold braces themselves. Braces that are not closed have none. */
function choicesAtStart(glob: string): string[] {
    const choices: string[] = [];
    let [depth, start] = [0, 1];
    for (const { 0: sign, index } of glob.matchAll(/\\.|[{,}]/g)) {
        depth += sign === '{' ? 1 : sign === '}' ? -1 : 0;
        if (depth === 0 || (depth === 1 && sign === ',')) {
            choices.push(glob.slice(start, index));
            start = index + 1;
        }
        if (depth === 0) {
            return choices;
        }
    }
    return [];
}

function one(fits: (letter: string) => boolean): Step {
    return (path, starts) => new Set([...starts].filter(at => at < path.length && fits(path[at])).map(at => at + 1));
}

function many(fits: (letter: string) => boolean): Step {
    return (path, starts) => {
        const ends = new Set(starts);
        // A set's loop also visits what is added during it.
        for (const at of ends) {
            if (at < path.length && fits(path[at])) {
                ends.add(at + 1);
            }
        }
        return ends;
    };
}

function numberBetween(low: number, high: number): Step {
    const endsFrom = (path: string, at: number): number[] => {
        const digits = /^-?[1-9]\d*|^0/.exec(path.slice(at))?.[0] ?? '';
        return Array.from(digits, (_, index) => index + 1)
            .filter(length => Number(digits.slice(0, length)) >= low && Number(digits.slice(0, length)) <= high)
            .map(length => at + length);
    };
    return (path, starts) => new Set([...starts].flatMap(at => endsFrom(path, at)));
}
