import { SourceText, Span } from '../../model/source-text';
import { Parameter } from '../../model/tag';
import { excerpt } from '../../scanning/matching';
import { Token, TokenKind } from '../../scanning/token-tree';

/** The tokens of a term. Operators are not parsed, so they are among them. */
export type Term = Token[];

/** `name(arguments…)`, or an operator and its operands. */
export interface Callable {
    name: Span;
    module?: string;
    arguments: Term[];
}

const MAX_GROUP_TOKENS = 100_000;

export function contentOf(group: Token | undefined): Term {
    const tokens: Term = [];
    for (let token = group?.first; token && tokens.length < MAX_GROUP_TOKENS; token = token.next) {
        tokens.push(token);
    }
    return tokens;
}

/** Splits a term at a separator, and leaves out empty parts. */
export function split(term: Term, separator: string): Term[] {
    const parts: Term[] = [[]];
    for (const token of term) {
        if (token.text === separator) {
            parts.push([]);
        } else {
            parts[parts.length - 1].push(token);
        }
    }
    return parts.filter(part => part.length > 0);
}

/** What comes before the first of some operators, what comes after it, and which it was. */
export function cut(term: Term, ...operators: string[]): [before: Term, after: Term, operator?: string] {
    const index = term.findIndex(token => operators.includes(token.text));
    return index < 0 ? [term, []] : [term.slice(0, index), term.slice(index + 1), term[index].text];
}

export function itemsOf(group: Token | undefined): Term[] {
    return split(contentOf(group), ',');
}

export function unwrapped(term: Term): Term {
    return term.length === 1 && term[0].text === '(' ? contentOf(term[0]) : term;
}

export function spanOf(term: Term): Span {
    return { start: term[0].start, end: term[term.length - 1].end };
}

export function textOf(source: SourceText, term: Term): string | undefined {
    return term.length > 0 ? excerpt(source, spanOf(term)) : undefined;
}

export function unquoted({ text, start, end }: Token): Span {
    return /^(["'`]).+\1$/s.test(text) ? { start: start + 1, end: end - 1 } : { start, end };
}

/** Arguments as they are written, since a head has patterns and no names. */
export function patternsOf(source: SourceText, terms: Term[]): Parameter[] {
    return terms.map(term => ({ name: textOf(source, term) ?? '' }));
}

export function callableOf(term: Term): Callable | undefined {
    const isQualified = term[0]?.kind === TokenKind.Word && term[1]?.text === ':';
    const tokens = unwrapped(isQualified ? term.slice(2) : term);
    const module = isQualified ? term[0].text : undefined;
    const [first, second] = tokens;
    const hasArguments = second?.text === '(' && second.start === first.end;
    if (tokens.length === (hasArguments ? 2 : 1)) {
        const name = first.text === '(' ? first.first : first;
        const isName = name?.kind === TokenKind.Word || (hasArguments && name?.kind === TokenKind.Operator);
        return name && isName ? qualified(name, module, itemsOf(second)) : undefined;
    }
    // In `Left op Right`, the operator follows one token, or one with its arguments.
    const index = hasArguments ? 2 : 1;
    const operator = tokens.at(index);
    if (operator && index + 1 < tokens.length && /^[-+*/\\^<>=~?@#&`a-z]/.test(operator.text)) {
        return qualified(operator, module, [tokens.slice(0, index), tokens.slice(index + 1)]);
    }
    return tokens.length === 2 && first.kind === TokenKind.Operator ? qualified(first, module, [[second]]) : undefined;
}

/** Takes Mercury's `module.` off a name. */
export function qualified(name: Token, module: string | undefined, terms: Term[]): Callable {
    const dot = /^\w/.test(name.text) ? name.text.lastIndexOf('.') : -1;
    return dot < 0
        ? { name: unquoted(name), module, arguments: terms }
        : { name: { start: name.start + dot + 1, end: name.end }, module: name.text.slice(0, dot), arguments: terms };
}
