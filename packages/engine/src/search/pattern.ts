import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { regexpHasCapital } from './regexp-rules';

export { escapeRegexp };

/** What the user looks for. */
export interface Pattern {
    text: string;
    isRegexp?: boolean;
    isWord?: boolean;
    /** If this is not set, letter case counts only if the text has a capital. */
    ignoresCase?: boolean;
}

/** A pattern, and the id of the predicate that its matches must pass. */
export interface Query extends Pattern {
    predicate?: string;
}

const WORD_CHARACTERS = String.raw`\p{L}\p{M}\p{N}_`;
const WORD = `[${WORD_CHARACTERS}]`;
const WORD_CHARACTER = new RegExp(`^${WORD}$`, 'u');
/**
 * Matches where at least one side is no word character. The test for the left side comes first, because it fails quickly inside a
 * word.
 */
const WORD_EDGE = `(?:(?<!${WORD})|(?!${WORD}))`;

export function isWordCharacter(character: string | undefined): boolean {
    return WORD_CHARACTER.test(character ?? '');
}

export function ignoresCase(pattern: Pattern): boolean {
    return pattern.ignoresCase ?? !(pattern.isRegexp ? regexpHasCapital(pattern.text) : /\p{Lu}/u.test(pattern.text));
}

/**
 * Toggles whether letter case counts. If the new state is the one that the text's own capitals imply, the pattern returns to
 * smart case.
 */
export function withCaseToggled<P extends Pattern>(pattern: P): P {
    const smart = { ...pattern, ignoresCase: undefined };
    return ignoresCase(smart) === ignoresCase(pattern) ? { ...pattern, ignoresCase: !ignoresCase(pattern) } : smart;
}

/** The regexp that a pattern means, which is the same for every kind of search. It must run on texts whose line ends are LF. */
export function regexpOf(pattern: Pattern): RegExp {
    const { text, isRegexp, isWord } = pattern;
    const source = !isWord
        ? isRegexp
            ? text
            : escapeRegexp(text)
        : isRegexp
          ? `${WORD_EDGE}(?:${text})${WORD_EDGE}`
          : wordsSource(text);
    return new RegExp(source, ignoresCase(pattern) ? 'gimu' : 'gmu');
}

/** Between words, a space stands for any punctuation and line breaks. */
function wordsSource(text: string): string {
    const characters = [...(text.trim() || text)];
    const words = escapeRegexp(characters.join('')).replace(/\s+/g, `[^${WORD_CHARACTERS}]+`);
    const before = isWordCharacter(characters[0]) ? `(?<!${WORD})` : '';
    return before + words + (isWordCharacter(characters.at(-1)) ? `(?!${WORD})` : '');
}

/** Whether a pattern can take very long. Any other pattern takes no longer than comparing its text at each offset. */
export function canBacktrack({ text, isRegexp, isWord }: Pattern): boolean {
    return isRegexp === true || (isWord === true && /\s/.test(text));
}

export function patternName({ text, isRegexp }: Pattern): string {
    return isRegexp ? `/${text}/` : `"${text}"`;
}

/** The next word after an offset, with all that leads up to it on its line. */
export function nextWord(text: string, offset: number): string {
    return Object.assign(new RegExp(`[^${WORD_CHARACTERS}\\n]*${WORD}*`, 'uy'), { lastIndex: offset }).exec(text)?.[0] ?? '';
}

/** The start of the word that touches an offset, or the offset itself if there is no such word. */
export function wordStart(text: string, offset: number): number {
    const before = Object.assign(new RegExp(`(?<=(${WORD}*))`, 'uy'), { lastIndex: offset }).exec(text)?.[1] ?? '';
    return offset - before.length;
}
