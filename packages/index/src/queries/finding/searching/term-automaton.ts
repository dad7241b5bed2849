import { MIN_LETTERS_IN_WORD, Term } from '../matching/name-match';
import { foldedCode, Sign, signOf } from '../matching/words';

/** ASCII leaves the highest bit of a byte free. In a packed name, it marks the first letter of a word. */
export const STARTS_WORD = 0x80;

const LETTERS = 15;
const FROM_WORD_STARTS = (1 << LETTERS) - 1;

/**
 * Tables for trying all terms at once, in one pass over the bytes of a name. Each letter of a term has a bit, which is set while
 * the term has matched up to that letter. The low 15 bits follow the matches that are made of the starts of words, and the next 15
 * those that start within a word. The four tables have an item for each byte.
 */
export interface TermAutomaton {
    /** The bits of the letters that the byte matches. */
    matches: Int32Array;
    /** The bits that can go on at the byte, although other letters have come between. */
    jumps: Int32Array;
    /** The bits of the first letters whose terms can start at the byte. */
    starts: Int32Array;
    /** All bits if the byte is a separator, which leaves the state as it is. */
    keeps: Int32Array;
    /** It keeps the end of one term from running on into the next. */
    notFirst: number;
    /** For each term, the bits of its last letter. A term without letters has none. */
    ends: number[];
}

/** A term that is too long for its share of the bits takes part with its start, so the automaton may accept too much. */
export function automatonOf(terms: readonly Term[]): TermAutomaton {
    const inBothHalves = (bits: number): number => bits | (bits << LETTERS);
    const letters: number[] = [];
    let [firsts, innerFirsts] = [0, 0];
    const ends = terms.map(({ codes }, index) => {
        if (codes.length === 0) {
            return 0;
        }
        firsts |= 1 << letters.length;
        innerFirsts |= codes.length >= MIN_LETTERS_IN_WORD ? 1 << (letters.length + LETTERS) : 0;
        letters.push(...codes.slice(0, Math.floor((LETTERS - letters.length) / (terms.length - index))));
        return inBothHalves(1 << (letters.length - 1));
    });
    const table = (valueOf: (code: number, startsWord: boolean) => number): Int32Array =>
        Int32Array.from({ length: 256 }, (_, byte) => valueOf(byte & ~STARTS_WORD, byte >= STARTS_WORD));
    return {
        matches: table(code =>
            inBothHalves(letters.reduce((bits, each, at) => (each === foldedCode(code) ? bits | (1 << at) : bits), 0))
        ),
        jumps: table((_, startsWord) => (startsWord ? FROM_WORD_STARTS : 0)),
        starts: table((_, startsWord) => (startsWord ? firsts : 0) | innerFirsts),
        keeps: table(code => (signOf(code) === Sign.Separator ? -1 : 0)),
        notFirst: ~inBothHalves(firsts),
        ends
    };
}
