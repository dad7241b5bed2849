import { MIN_LETTERS_IN_WORD, Term } from '../matching/name-match';

/** Characters are told apart by their lowest five bits. That is enough for the letters, and makes no difference of their case. */
const CLASSES = 32;
const INITIALS = CLASSES;

/**
 * For each block of names, which letters start a word and which follow each other within one. Each letter of a term but the first
 * must do one of the two, so a search for more than a few letters can pass over most blocks.
 */
export class LetterPairs {
    private readonly rows: Int32Array;

    constructor(blocks: number) {
        this.rows = new Int32Array(blocks * (CLASSES + 1));
    }

    /** `before` is the code of the letter before it in its word, if there is one. */
    add(block: number, code: number, before: number | undefined): void {
        this.rows[block * (CLASSES + 1) + (before === undefined ? INITIALS : before % CLASSES)] |= 1 << (code % CLASSES);
    }

    mayMatch(block: number, { codes }: Term): boolean {
        const start = block * (CLASSES + 1);
        const initials = this.rows[start + INITIALS];
        for (let index = codes.length < MIN_LETTERS_IN_WORD ? 0 : 1; index < codes.length; index++) {
            const following = index > 0 ? this.rows[start + (codes[index - 1] % CLASSES)] : 0;
            if (((initials | following) & (1 << (codes[index] % CLASSES))) === 0) {
                return false;
            }
        }
        return true;
    }
}
