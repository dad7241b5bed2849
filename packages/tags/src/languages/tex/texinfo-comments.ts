import { Literal } from '../../literals/literal';
import { endAfter, scanLiterals } from '../../literals/scanned-literals';
import { SourceText } from '../../model/source-text';
import { endOfLine } from '../../reading/characters';

const OPENERS = /@(?:@|(?:c|comment|ignore)(?![\w-]))/g;

export function texinfoComments({ text }: SourceText): Literal[] {
    return scanLiterals(text, OPENERS, /^@/, (opener, start) =>
        opener === '@@' ? start : opener === '@ignore' ? endAfter(text, '@end ignore', start) : endOfLine(text, start)
    );
}
