import { CommentSyntax, ScannedLanguage } from '../language';
import { clauseLiterals } from './clause-lexer';
import { scanProlog } from './prolog-scanner';

export const PERCENT_COMMENTS: CommentSyntax = { line: ['%'], block: ['/*', '*/'] };

/** A directive, the head of a rule, or a fact. */
const PROLOG_LINE =
    /^(?::-\s*[a-z[(]|[a-z][\w:]{0,200}(?:\(.{0,400}\))?[ \t]*(?::-|-->)|[a-z]\w{0,200}\([^$\n]{0,400}\)\.[ \t]*(?:%.*)?$)/gm;
const PERL_LINE =
    /^(?:[ \t]*(?:(?:my|our|local)[ \t]*[$@%(]|(?:use|package|require)[ \t]+[\w:.]+[^\n;]{0,200};|sub[ \t]+\w|\$\w)|#|=head\d)/gm;

/** Either language may quote the other, so the lines that are typical of each are counted. */
function isProlog(text: string): boolean {
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    return count(PROLOG_LINE) > count(PERL_LINE);
}

export const prolog: ScannedLanguage = {
    id: 'prolog',
    extensions: ['.prolog', '.pl'],
    interpreters: ['swipl'],
    recognizes: isProlog,
    parameterStyle: 'name: type',
    literals: source => clauseLiterals(source, 'prolog'),
    comments: PERCENT_COMMENTS,
    scan: scanProlog
};
