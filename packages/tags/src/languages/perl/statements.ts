import { SourceText, Span } from '../../model/source-text';
import { Parameter } from '../../model/tag';
import { spansIn } from '../../scanning/matching';
import { Token, TokenKind } from '../../scanning/token-tree';

/** A run of tokens in one group. It may go on after a block, up to the next thing that declares something. */
export interface Statement extends Span {
    first: Token;
}

const DECLARATION = /^(?:(?:package|class|use|require|our|my|field|has|extends|push|@ISA|@EXPORT|@EXPORT_OK)$|\*\w)/;

export function* statementsIn(source: SourceText, group: Token): Generator<Statement> {
    const startsAnew = (previous: Token, token: Token): boolean =>
        isNamedSub(token) ||
        (DECLARATION.test(token.text) && (previous.text === '{' || source.lineAt(previous.end) < source.lineAt(token.start)));
    for (let first = group.first; first;) {
        let last = first;
        let next = last.next;
        while (next && last.text !== ';' && !startsAnew(last, next)) {
            last = next;
            next = last.next;
        }
        yield { first, start: first.start, end: last.end };
        first = next;
    }
}

export function isNamedSub({ text, next: name }: Token): boolean {
    return (
        (text === 'sub' || text === 'method') &&
        name?.kind === TokenKind.Word &&
        ((text === 'sub' && name.text !== 'sub') || /^[({]/.test(name.next?.text ?? ''))
    );
}

/** The tokens from one on, that start before an offset. */
export function* tokensFrom(first: Token | undefined, end = Infinity): Generator<Token> {
    for (let token = first; token && token.start < end; token = token.next) {
        yield token;
    }
}

export function findToken(first: Token | undefined, end: number, text: string): Token | undefined {
    for (const token of tokensFrom(first, end)) {
        if (token.text === text) {
            return token;
        }
    }
    return undefined;
}

/** The words that strings and `qw` lists hold, also within one pair of parentheses. */
export function quotedWords({ text }: SourceText, first: Token | undefined, end: number): Span[] {
    const words: Span[] = [];
    for (const outer of tokensFrom(first, end)) {
        for (const token of outer.text === '(' ? tokensFrom(outer.first) : [outer]) {
            const opener = token.kind === TokenKind.String ? /^(?:q[qw]?\s*\S|["'])/.exec(token.text)?.[0] : undefined;
            if (opener) {
                spansIn(text, { start: token.start + opener.length, end: token.end - 1 }, /\S+/g).forEach(word =>
                    words.push(word)
                );
            }
        }
    }
    return words;
}

/** The variable, or the first of each item in a list of them. */
export function variablesOf(token: Token | undefined): Token[] {
    const variables: Token[] = [];
    let startsItem = true;
    for (const item of token?.text === '(' ? tokensFrom(token.first) : token ? [token] : []) {
        if (startsItem && item.kind === TokenKind.Variable) {
            variables.push(item);
        }
        startsItem = item.text === ',';
    }
    return variables;
}

/** What the first statements of a body take from `@_`. */
export function unpackedParameters(source: SourceText, body: Token): Parameter[] {
    const names: Token[][] = [];
    for (const { first } of statementsIn(source, body)) {
        const assignment = first.next?.next;
        const value = assignment?.next;
        const isShift = value?.text === 'shift' && !/^(?:@[^_]|->)/.test((value.next?.first ?? value.next)?.text ?? '');
        const isList = value?.text === '@_' && !first.next?.text.startsWith('$');
        if (!/^(?:my|local)$/.test(first.text) || assignment?.text !== '=' || !(isShift || isList)) {
            break;
        }
        names.push(variablesOf(first.next));
        if (isList) {
            break;
        }
    }
    return names.flat().map(({ text }) => ({ name: text }));
}
