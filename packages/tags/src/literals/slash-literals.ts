import { SourceText } from '../model/source-text';
import { skipComment, skipQuoted } from '../reading/characters';
import { skip } from '../scanning/matching';
import { Literal } from './literal';
import { endAfter, scanLiterals } from './scanned-literals';

const OPENERS = /\/[/*]|"""|["'`]/g;
const TEXT_BLOCK = /"""[^]*?(?:(?<!\\)(?:\\\\)*"""|$)/y;

/** The literals of Java and Go. Only Java has text blocks, and only Go has backquotes. */
export function slashLiterals({ text }: SourceText): Literal[] {
    return scanLiterals(text, OPENERS, /^\//, (opener, start) => {
        switch (opener) {
            case '"""':
                return skip(TEXT_BLOCK, text, start);
            case '`':
                return endAfter(text, opener, start + 1);
            default:
                return opener.startsWith('/') ? skipComment(text, start) : skipQuoted(text, start);
        }
    });
}
