import { Literal } from '../../literals/literal';
import { interpolated, lexedLiterals } from '../../literals/scanned-literals';
import { SourceText } from '../../model/source-text';
import { skip } from '../../scanning/matching';
import { TokenKind } from '../../scanning/token-tree';
import { lexPerl } from './perl-lexer';

const WITHOUT_VARIABLES = /'|(?:qw?|tr|y)\b|(?:m|qr|qx|s)'/y;
const VARIABLE = /\\[^]|[$@]\$?(?:\{\w+\}|[A-Za-z_]\w*(?:::\w+){0,50})/g;

export function perlLiterals(source: SourceText): Literal[] {
    const { text } = source;
    const { root, rawHeredocs } = lexPerl(source);
    // Of the tokens that are literals, only the opener of a here-document is no number.
    const literals = lexedLiterals(
        root,
        ({ kind, start }) => kind === TokenKind.String || (kind === TokenKind.Literal && text[start] === '<')
    );
    return literals.flatMap(literal => {
        const { kind, start } = literal;
        const isPlain = kind === 'comment' || rawHeredocs.has(start) || skip(WITHOUT_VARIABLES, text, start) > start;
        return isPlain ? literal : interpolated(text, literal, VARIABLE);
    });
}
