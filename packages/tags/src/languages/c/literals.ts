import { Literal } from '../../literals/literal';
import { endAfter, scanLiterals } from '../../literals/scanned-literals';
import { SourceText } from '../../model/source-text';
import { endOfLine, skipComment, skipQuoted } from '../../reading/characters';

const COMMENT = /\/[/*]/;
/** Matches the opening of a string, including the delimiter of a raw string. */
const STRING = /"(?:(?<=\b(?:u8|[uUL])?R")[^\s()\\"]{0,16}\()?/;
/** Matches the quote that opens a character, but not one that separates digits, as in `1'000`. */
const CHARACTER = /'(?<!\b\d[\w.']{0,80}')/;
const PATH = /<(?<=(?:#[ \t]*(?:include|include_next|import)|__has_include\()[ \t]*<)[^<>\n]*>/;
const OPENERS = new RegExp([COMMENT, STRING, CHARACTER, PATH].map(({ source }) => source).join('|'), 'g');

export function cLiterals({ text }: SourceText): Literal[] {
    return scanLiterals(text, OPENERS, /^\//, (opener, start) => {
        switch (opener[0]) {
            case '/':
                return opener === '//' ? endOfContinuedLine(text, start) : skipComment(text, start);
            case '<':
                return start + opener.length;
            default:
                return opener.length > 1
                    ? endAfter(text, `)${opener.slice(1, -1)}"`, start + opener.length)
                    : skipQuoted(text, start);
        }
    });
}

function endOfContinuedLine(text: string, start: number): number {
    let end = endOfLine(text, start);
    while (end < text.length && text[end - 1] === '\\') {
        end = endOfLine(text, end + 1);
    }
    return end;
}
