export type Pair = [open: string, close: string];

/** What the editor needs to toggle comments, match brackets and close quotes. */
export interface Punctuation {
    lineComment?: string;
    blockComment?: Pair;
    brackets: Pair[];
    quotes: string[];
}

const BRACKETS: Pair[] = [
    ['{', '}'],
    ['[', ']'],
    ['(', ')']
];

export function comments(lineComment?: string, blockComment?: Pair, quotes: string[] = ['"', "'"]): Punctuation {
    return { lineComment, blockComment, brackets: BRACKETS, quotes };
}

export const NONE: Punctuation = { brackets: [], quotes: [] };
export const SLASHES = comments('//', ['/*', '*/']);
export const SLASHES_AND_BACKTICKS = comments('//', ['/*', '*/'], ['"', "'", '`']);
export const HASH = comments('#');
export const MARKUP = comments(undefined, ['<!--', '-->'], ['"']);
export const LISP = comments(';;', undefined, ['"']);
export const TEX = comments('%', undefined, []);
/** A shell's `case` labels close parentheses that were never opened. */
export const SHELL: Punctuation = { ...HASH, brackets: BRACKETS.slice(0, 2) };
