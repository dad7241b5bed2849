import { Literal } from '../../literals/literal';
import { scanLiterals } from '../../literals/scanned-literals';
import { SourceText } from '../../model/source-text';
import { ForwardSearch } from '../../scanning/matching';

/** Code spans are found only to be passed over. */
const OPENERS = /<!--|`[^`\n]+`/g;

export function htmlComments({ text }: SourceText): Literal[] {
    const closers = new ForwardSearch(text, /-->/g);
    return scanLiterals(text, OPENERS, /^</, (opener, start) =>
        opener === '<!--' && closers.from(start) < text.length ? closers.from(start) + '-->'.length : start
    );
}
