import { Finding, Stretch } from '../../../model/finding';
import { EXACT, EXACT_BUT_FOR_CASE, matchName, MIN_LETTERS_IN_WORD, NameMatch, Term } from './name-match';
import { Pattern } from './query';

/** What a pattern is matched against. */
export interface Subject {
    name: string;
    /** For a definition this is the path of its file, and for a file that of its folder. */
    path: string;
    scope?: string;
    /** What the definition is, such as `struct`. */
    specifier?: string;
    isFile?: boolean;
}

export interface Match {
    quality: number;
    matched: Finding['matched'];
}

/** How a term matches the surroundings of a name. */
interface ContextMatch {
    cost: number;
    scope?: Stretch[];
    path?: Stretch[];
}

const COST = { outerScope: 6, partOfScope: 22, wholeStep: 10, startOfStep: 28, inStep: 36 };
/** Without this limit, `timer start` would find each field `start` in a `timer` before `uv_timer_start`. */
export const MAX_QUALITY_AMONG_WORDS = 66;
/** A folder that is further from its file than the typed path says costs this much. */
const COST_OF_OTHER_PATH = 6;

/** At least one term must match the name. Each of the others must match the name, its scope, its kind or its path. */
export function matchPattern(pattern: Pattern, subject: Subject): Match | undefined {
    const { text, terms, isQualified } = pattern;
    const { name, path } = subject;
    if (terms.length === 1) {
        return matchWith(pattern, subject, terms);
    }
    const whole = subject.isFile && isQualified ? `/${path}${name}` : name;
    const isWhole = whole.toLowerCase() === text.toLowerCase() || whole.toLowerCase().endsWith(`/${text.toLowerCase()}`);
    if (isWhole) {
        const inPath: Stretch[] = text.length > name.length ? [[path.length + name.length - text.length, path.length]] : [];
        const quality = whole.endsWith(text) ? EXACT : EXACT_BUT_FOR_CASE;
        return { quality, matched: { name: [[0, name.length]], scope: [], path: inPath } };
    }
    const last = terms.slice(-1);
    const matching = terms.filter(term => matchName([term], name));
    const inName = isQualified && (subject.isFile || last[0].text === '') ? [] : isQualified ? terms : matching;
    const choices = [inName, last, isQualified ? [] : matching.slice(0, 1)].filter(choice => choice.length > 0);
    const matches = choices.flatMap(choice => matchWith(pattern, subject, choice) ?? []);
    return matches.sort((left, right) => right.quality - left.quality)[0];
}

function matchWith(pattern: Pattern, subject: Subject, inName: readonly Term[]): Match | undefined {
    const own = subject.isFile ? matchFileName(inName, subject.name) : matchName(inName, subject.name);
    if (!own) {
        return undefined;
    }
    const others = pattern.terms.filter(term => !inName.includes(term));
    const isCapped = !pattern.isQualified && others.some(term => term.lowerCase !== subject.specifier);
    const match: Match = {
        quality: isCapped ? Math.min(own.quality, MAX_QUALITY_AMONG_WORDS) : own.quality,
        matched: { name: own.stretches, scope: [], path: [] }
    };
    for (const term of others) {
        const context = matchKindOrScope(term, subject) ?? (pattern.searchesPath ? matchPath(term, subject.path) : undefined);
        if (!context) {
            return undefined;
        }
        const isFar = subject.isFile && term === others.at(-1) && subject.path.includes('/', context.path![0][1] + 1);
        match.quality -= context.cost + (isFar ? COST_OF_OTHER_PATH : 0);
        match.matched.scope.push(...(context.scope ?? []));
        match.matched.path.push(...(context.path ?? []));
    }
    return match;
}

/** A file's extension need not be typed, and costs nothing if it is not. */
function matchFileName(terms: readonly Term[], name: string): NameMatch | undefined {
    const [whole, stem] = [name, stemOf(name)].map(text => matchName(terms, text));
    return stem && stem.quality > (whole?.quality ?? -Infinity) ? stem : whole;
}

export function stemOf(fileName: string): string {
    const dot = fileName.lastIndexOf('.');
    return dot > 0 ? fileName.slice(0, dot) : fileName;
}

export function matchKindOrScope(
    term: Term,
    { scope, specifier }: Pick<Subject, 'scope' | 'specifier'>
): ContextMatch | undefined {
    let best: ContextMatch | undefined = term.lowerCase === specifier ? { cost: 0 } : undefined;
    let start = 0;
    for (const step of scope?.split('.') ?? []) {
        const match = matchName([term], step);
        const isOwner = start + step.length === scope!.length;
        if (match) {
            const cost = Math.min((EXACT - match.quality) / 4, COST.partOfScope) + (isOwner ? 0 : COST.outerScope);
            const stretches = match.stretches.map(([from, to]): Stretch => [start + from, start + to]);
            best = best && best.cost < cost ? best : { cost, scope: stretches };
        }
        start += step.length + 1;
    }
    return best;
}

/** A path has so many words that initials would match nearly any. So a term must stand in it as it was typed. */
export function matchPath({ lowerCase }: Term, path: string): ContextMatch | undefined {
    const text = path.toLowerCase();
    let best: ContextMatch | undefined;
    for (let at = lowerCase ? text.indexOf(lowerCase) : -1; at >= 0; at = text.indexOf(lowerCase, at + 1)) {
        const end = at + lowerCase.length;
        const startsStep = at === 0 || text[at - 1] === '/';
        const endsStep = end === text.length || text[end] === '/' || text[end] === '.';
        const cost = !startsStep ? COST.inStep : endsStep ? COST.wholeStep : COST.startOfStep;
        if ((startsStep || lowerCase.length >= MIN_LETTERS_IN_WORD) && cost <= (best?.cost ?? Infinity)) {
            best = { cost, path: [[at, end]] };
        }
    }
    return best;
}
