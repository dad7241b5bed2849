import type * as Jschardet from 'jschardet' with { 'resolution-mode': 'import' };

const WESTERN = 'windows1252';
const CENTRAL_EUROPEAN = 'windows1250';

/** The code pages that the detector may choose among, each with the detector's name and ECB's. */
const CANDIDATES: [RegExp, string][] = [
    [/1252/, WESTERN],
    [/1250/, CENTRAL_EUROPEAN],
    [/1251/, 'windows1251'],
    [/koi8/i, 'koi8r'],
    [/932|shift/i, 'shiftjis'],
    [/euc.?j/i, 'eucjp'],
    [/gb/i, 'gbk'],
    [/big5/i, 'cp950'],
    [/949|euc.?kr/i, 'euckr']
];
const ALLOWED = ['windows-1252', 'windows-1250', 'windows-1251', 'koi8-r', 'cp932', 'euc-jp', 'gb18030', 'big5', 'cp949'];

const SAMPLE_LENGTH = 4096;
const LONGEST_WORD = 256;

/** Matches three high bytes in a row, or two double-byte characters. Western words seldom have either. */
const OTHER_SCRIPT = /[\x80-\xff]{3}|([\x80-\xff][\x40-\x7e\x80-\xff]){2}/;
/** Matches a Cyrillic word, which unlike a word of double-byte characters has no ASCII letters in it. */
const CYRILLIC_WORD = /[\x80-\xff]{3}/;
/** The bytes of ś, ť, ž, ł, ą, ż, ľ, ě, ř, ő, ű and their like, inside a word. In Western text they are rare or no letters. */
const CENTRAL_LETTER =
    /[a-z][\x9a\x9c-\x9f\xb9\xbe\xbf]|[\x8a\x8c-\x8f\x9a\x9c-\x9f\xa3\xaf\xb3\xb9\xbe\xec\xf5\xf8\xfb][a-z]|[a-z]{2}\xb3/;

/**
 * Matches a text whose only other letters are German and Nordic. A list of them, such as `äöüÄÖÜß`, would otherwise look like a
 * Cyrillic word.
 */
const WESTERN_ALPHABET = /^[^\x80-\xff]*([\xc4\xd6\xdc\xe4\xf6\xfc\xdf\xc5\xe5\xc6\xe6\xd8\xf8][^\x80-\xff]*)*$/;

/** The detector often takes a short run of kana for Cyrillic. */
const SHIFT_JIS_KANA = /(\x82[\x9f-\xf1]|\x83[\x40-\x96]){3}/;
const EUC_JP_KANA = /([\xa4\xa5][\xa1-\xf6]){4}/;
const SINGLE_BYTE = /^(windows|koi8)/;

/** The likeliest code page of bytes that are not UTF-8. It is Windows-1252 unless there is clear evidence for another. */
export function guessCodePage(bytes: Uint8Array): string {
    const sample = nonAsciiWords(bytes);
    const guess = guessByStatistics(sample);
    if (!SINGLE_BYTE.test(guess)) {
        return guess;
    }
    return SHIFT_JIS_KANA.test(sample) ? 'shiftjis' : EUC_JP_KANA.test(sample) ? 'eucjp' : guess;
}

function guessByStatistics(sample: string): string {
    const hasOtherScript = OTHER_SCRIPT.test(sample) && !WESTERN_ALPHABET.test(sample);
    const hasCentralLetter = CENTRAL_LETTER.test(sample);
    if (!hasOtherScript && !hasCentralLetter) {
        return WESTERN;
    }
    const ranking = rank(sample);
    const western = ranking.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0;
    const { encoding = WESTERN, confidence = 0 } = ranking.at(0) ?? {};
    const isClear =
        encoding === CENTRAL_EUROPEAN
            ? hasCentralLetter && confidence > 1.3 * western
            : hasOtherScript && confidence > 2 * western && (!SINGLE_BYTE.test(encoding) || CYRILLIC_WORD.test(sample));
    return isClear ? encoding : WESTERN;
}

/**
 * The words that have high bytes, with one character for each byte. The code around them is left out, because it would drown them
 * in the detector's statistics.
 */
function nonAsciiWords(bytes: Uint8Array): string {
    let sample = '';
    for (let index = 0; index < bytes.length && sample.length < SAMPLE_LENGTH; index++) {
        if (bytes[index] < 0x80) {
            continue;
        }
        let start = index;
        while (index - start < LONGEST_WORD && isLetter(bytes[start - 1])) {
            start--;
        }
        // The second byte of a double-byte character is 0x40 or more.
        while (bytes[index] >= 0x40 && index - start < SAMPLE_LENGTH) {
            index++;
        }
        sample += `${String.fromCharCode(...bytes.subarray(start, index))} `;
    }
    return sample;
}

function isLetter(byte: number): boolean {
    return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

function rank(sample: string): { encoding: string | undefined; confidence: number }[] {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Its models take 0.1 s to load, and few files need them.
    const { detectAll } = require('jschardet') as typeof Jschardet;
    return detectAll(sample, { detectEncodings: ALLOWED, minimumThreshold: 0 }).map(({ encoding, confidence }) => ({
        encoding: CANDIDATES.find(([name]) => name.test(encoding ?? ''))?.[1],
        confidence
    }));
}
