import { Stretch } from '../../../model/finding';
import { Letters, lettersOf, Sign, signOf } from './words';

/** One word of what the user has typed. */
export interface Term extends Letters {
    text: string;
    lowerCase: string;
    /** For each letter, whether a separator was typed before it, so that it must start a word of the name. */
    mustStartWord: boolean[];
}

export interface NameMatch {
    quality: number;
    stretches: Stretch[];
}

/** The qualities of a name that is all typed. The gaps are so wide that nearness and use seldom put another name above it. */
export const EXACT = 125;
export const EXACT_BUT_FOR_CASE = 112;
const SAME_LETTERS = 95;
/** Every other match starts from this quality, and pays the costs below. */
const PARTIAL = 70;

const COST = {
    laterStart: 8,
    startInWord: 22,
    unfinishedWord: 2,
    skippedWord: 5,
    untouchedWord: 4,
    untypedCharacter: 0.2,
    otherOrder: 6,
    otherCase: 4,
    otherSeparators: 3
};
const MAX_COUNTED_WORDS = 4;
/** A shorter term is within too many names to be of use there. */
export const MIN_LETTERS_IN_WORD = 3;

export function termOf(text: string): Term {
    const letters = lettersOf(text);
    const mustStartWord = letters.offsets.map(offset => offset > 0 && signOf(text.charCodeAt(offset - 1)) === Sign.Separator);
    return { ...letters, text, lowerCase: text.toLowerCase(), mustStartWord };
}

/**
 * Matches a name against terms in any order, each at letters of its own. A term is either a run of the name's letters, or is made of
 * the starts of its words, as `uvts` is of those of `uv_timer_start`.
 */
export function matchName(terms: readonly Term[], name: string): NameMatch | undefined {
    const letters = lettersOf(name);
    const taken = new Set<number>();
    let cost = 0;
    let end = 0;
    let isInOrder = true;
    for (const term of terms) {
        const inOrder = align(term, letters, end, taken);
        const found = inOrder ?? (end > 0 ? align(term, letters, 0, taken) : undefined);
        const isLiteral = term.codes.length === term.text.length || name.toLowerCase().includes(term.lowerCase);
        if (!found || (term.codes.length === 0 && !isLiteral)) {
            return undefined;
        }
        cost += found.cost + (inOrder ? 0 : COST.otherOrder) + (isLiteral ? 0 : COST.otherSeparators);
        cost += hasOtherCase(term, name, letters, found.places) ? COST.otherCase : 0;
        isInOrder &&= inOrder !== undefined;
        found.places.forEach(place => taken.add(place));
        end = (found.places.at(-1) ?? end - 1) + 1;
    }
    const places = [...taken].sort((left, right) => left - right);
    const stretches = stretchesOf(places, letters, name);
    if (terms.length === 1 && terms[0].lowerCase === name.normalize().toLowerCase()) {
        return { quality: terms[0].text === name.normalize() ? EXACT : EXACT_BUT_FOR_CASE, stretches: [[0, name.length]] };
    }
    if (isInOrder && places.length === letters.codes.length && places.length > 0) {
        return { quality: SAME_LETTERS - cost, stretches };
    }
    const untouched = (letters.words.at(-1) ?? -1) + 1 - new Set(places.map(place => letters.words[place])).size;
    cost += Math.min(untouched, MAX_COUNTED_WORDS) * COST.untouchedWord;
    return { quality: partialQuality(name.length - places.length, places[0] === 0) - cost, stretches };
}

/** A name with so many characters that were not typed can match no better. A search uses this to pass over most names unread. */
export function partialQuality(untyped: number, matchesStart: boolean): number {
    return PARTIAL - untyped * COST.untypedCharacter - (matchesStart ? 0 : COST.laterStart);
}

/** Where the letters of a term are among those of a name. */
interface Alignment {
    cost: number;
    places: number[];
}

function align(term: Term, name: Letters, from: number, taken: ReadonlySet<number>): Alignment | undefined {
    if (term.codes.length === 0) {
        return { cost: 0, places: [] };
    }
    return alignToWords(term, name, from, taken) ?? alignInWord(term, name, from, taken);
}

/** Finds the cheapest way in which each letter either follows the one before it, or starts a later word. */
function alignToWords(term: Term, name: Letters, from: number, taken: ReadonlySet<number>): Alignment | undefined {
    interface Step {
        place: number;
        cost: number;
        before?: Step;
    }
    const { codes, words } = name;
    let steps: Step[] = [];
    for (let index = 0; index < term.codes.length; index++) {
        const next: Step[] = [];
        const code = term.codes[index];
        for (let place = codes.indexOf(code, from); place >= 0; place = codes.indexOf(code, place + 1)) {
            const isStart = words[place] !== words[place - 1];
            if (taken.has(place) || (!isStart && (index === 0 || term.mustStartWord[index]))) {
                continue;
            }
            // `matchName` charges for a later start, so here it only guides the choice.
            let best: Step | undefined = index === 0 ? { place, cost: place === 0 ? -COST.laterStart : 0 } : undefined;
            for (const before of steps) {
                if (before.place === place - 1 || (isStart && before.place < place)) {
                    const isUnfinished = before.place < place - 1 && words[before.place + 1] === words[before.place];
                    const skipped = Math.max(0, words[place] - words[before.place] - 1);
                    const cost = before.cost + Number(isUnfinished) * COST.unfinishedWord + skipped * COST.skippedWord;
                    best = best && best.cost <= cost ? best : { place, cost, before };
                }
            }
            if (best) {
                next.push(best);
            }
        }
        if (next.length === 0) {
            return undefined;
        }
        steps = next;
    }
    const last = steps.reduce((best, step) => (step.cost < best.cost ? step : best));
    const places: number[] = [];
    for (let step: Step | undefined = last; step; step = step.before) {
        places.unshift(step.place);
    }
    return { cost: last.cost + (places[0] === 0 ? COST.laterStart : 0), places };
}

function alignInWord(term: Term, { codes, words }: Letters, from: number, taken: ReadonlySet<number>): Alignment | undefined {
    const fits = (start: number): boolean =>
        term.codes.every((code, index) => {
            const place = start + index;
            return (
                codes[place] === code && !taken.has(place) && !(term.mustStartWord[index] && words[place] === words[place - 1])
            );
        });
    const start = term.codes.length < MIN_LETTERS_IN_WORD ? -1 : codes.findIndex((_, place) => place >= from && fits(place));
    return start < 0 ? undefined : { cost: COST.startInWord, places: term.codes.map((_, index) => start + index) };
}

/** Whether a capital was typed for a small letter, or a small letter for a capital within a word, as in `MAX`. */
function hasOtherCase(term: Term, name: string, { offsets, words }: Letters, places: number[]): boolean {
    const isUpper = (text: string, offset: number): boolean => signOf(text.charCodeAt(offset)) === Sign.Upper;
    return places.some((place, index) => {
        const isInCapitals = words[place] === words[place - 1] || isUpper(name, offsets[place] + 1);
        return isUpper(term.text, term.offsets[index])
            ? !isUpper(name, offsets[place])
            : isInCapitals && isUpper(name, offsets[place]);
    });
}

/** Joins neighbouring letters, together with the separators between them. */
function stretchesOf(places: number[], { offsets }: Letters, name: string): Stretch[] {
    const stretches: Stretch[] = [];
    places.forEach((place, index) => {
        const end = offsets[place] + (signOf(name.charCodeAt(offsets[place] + 1)) === Sign.Accent ? 2 : 1);
        if (places[index - 1] === place - 1) {
            stretches[stretches.length - 1][1] = end;
        } else {
            stretches.push([offsets[place], end]);
        }
    });
    return stretches;
}
