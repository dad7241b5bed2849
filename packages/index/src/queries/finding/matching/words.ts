// How a name falls into words: `uv_timer_start` has three, and so have `NullPointerException` and `HTTPServer2`.

export const enum Sign {
    /** It stands between words, as `_` does. The start and the end of a name count as separators too. */
    Separator,
    Lower,
    Upper,
    Digit,
    /** Other punctuation, such as the `+` of `operator+`. Each is a word of its own. */
    Symbol,
    /** An accent that is stored apart from its letter. */
    Accent
}

/** The letters of a name, without separators, letter case or accents. The lists have one item for each letter. */
export interface Letters {
    codes: number[];
    offsets: number[];
    /** The number of the word that the letter is in. */
    words: number[];
}

const ASCII_SIGNS = Uint8Array.from({ length: 128 }, (_, code) => signOfCharacter(String.fromCharCode(code)));

/** `code` is a UTF-16 code unit, or `NaN` beyond the ends of a name. */
export function signOf(code: number): Sign {
    return code < 128 ? ASCII_SIGNS[code] : Number.isNaN(code) ? Sign.Separator : signOfCharacter(String.fromCharCode(code));
}

export function startsWord(before: Sign, sign: Sign, after: Sign): boolean {
    if (sign === Sign.Upper) {
        return before !== Sign.Upper || after === Sign.Lower;
    }
    if (sign === Sign.Lower) {
        return before !== Sign.Lower && before !== Sign.Upper;
    }
    return sign === Sign.Symbol || (sign === Sign.Digit && before !== Sign.Digit);
}

/** The same letter in lower case and without an accent. */
export function foldedCode(code: number): number {
    if (code < 128) {
        return code >= 65 && code <= 90 ? code + 32 : code;
    }
    const [base, accent = '\u0300'] = String.fromCharCode(code).normalize('NFD');
    return /\p{M}/u.test(accent) ? base.toLowerCase().charCodeAt(0) : code;
}

export function lettersOf(name: string): Letters {
    const letters: Letters = { codes: [], offsets: [], words: [] };
    let before = Sign.Separator;
    let word = -1;
    for (let offset = 0; offset < name.length; offset++) {
        const code = name.charCodeAt(offset);
        const sign = signOf(code);
        if (sign !== Sign.Separator && sign !== Sign.Accent) {
            word += Number(startsWord(before, sign, signOf(name.charCodeAt(offset + 1))));
            letters.codes.push(foldedCode(code));
            letters.offsets.push(offset);
            letters.words.push(word);
        }
        before = sign === Sign.Accent ? before : sign;
    }
    return letters;
}

function signOfCharacter(character: string): Sign {
    const patterns: [Sign, RegExp][] = [
        [Sign.Separator, /[\s\0_\-./\\:]/],
        [Sign.Upper, /\p{Lu}/u],
        [Sign.Lower, /[\p{L}\p{Cs}]/u],
        [Sign.Digit, /\p{N}/u],
        [Sign.Accent, /\p{M}/u]
    ];
    return patterns.find(([, pattern]) => pattern.test(character))?.[0] ?? Sign.Symbol;
}
