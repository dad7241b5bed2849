import { Span } from '../../model/source-text';
import { Parameter, Protection, Tag } from '../../model/tag';
import { oneLine } from '../../reading/syntax';
import { matchAt } from '../../scanning/matching';
import { skipBody } from '../c/body';
import { skipAngles, skipExpression, skipGroup } from '../c/groups';
import { Lexer } from '../c/lexer';
import { Scope } from '../c/scope';
import { ScopeReader } from '../c/scope-reader';
import { isMacroLike, isWord, isWordOrKeyword, Token } from '../c/tokens';

const CONTAINERS = new Map([
    ['@interface', 'class'],
    ['@implementation', 'implementation'],
    ['@protocol', 'protocol']
]);

const NAME_IN_MACRO = /\([ \t]*(\w+)[ \t]*,/dy;

/** Reads a method, or any declaration that starts with `@`. */
export function readObjcDeclaration(reader: ScopeReader, scope: Scope): boolean {
    const { lexer, source } = reader;
    if (lexer.at(Token.Sign)) {
        reader.add(scope, readMethod(reader));
        return true;
    }
    if (!lexer.at(Token.AtWord)) {
        return false;
    }
    const { start, indent } = lexer;
    const keyword = tokenText(lexer);
    lexer.next();
    const specifier = CONTAINERS.get(keyword);
    if (specifier) {
        reader.add(scope, readContainer(reader, start, specifier));
    } else if (keyword === '@property') {
        readProperty(reader, scope, start);
    } else if (/^@(public|protected|private|package)$/.test(keyword)) {
        scope.protection &&= keyword.slice(1) as Protection;
    } else if (!/^@(end|optional|required)$/.test(keyword)) {
        const name = { start: lexer.start, end: skipList(lexer, indent) };
        if (keyword === '@import' && name.end > name.start) {
            reader.add(scope, source.tag('include', { start, end: lexer.previousEnd }, name));
        }
    }
    return true;
}

function readContainer(reader: ScopeReader, start: number, plainSpecifier: string): Tag | undefined {
    const { lexer, source } = reader;
    const { indent } = lexer;
    if (!isWord(lexer.token) || lexer.isOutdented(indent)) {
        return undefined;
    }
    const name = readContainerName(lexer, indent);
    if (lexer.at(Token.Semicolon) || lexer.at(Token.Comma)) {
        skipList(lexer, indent);
        return undefined;
    }
    let parents = readProtocols(lexer, indent);
    const category = lexer.at(Token.OpenParen) ? readParenthesized(lexer, indent) : undefined;
    if (lexer.accept(Token.Colon) && isWord(lexer.token)) {
        // Brackets before the colon held type parameters.
        parents = [tokenText(lexer)];
        lexer.next();
    }
    parents.push(...readProtocols(lexer, indent), ...readProtocols(lexer, indent));
    const children: Tag[] = [];
    const ends = (): boolean => lexer.at(Token.AtWord) && (lexer.atText('@end') || CONTAINERS.has(tokenText(lexer)));
    if (lexer.at(Token.OpenBrace)) {
        const protection = plainSpecifier === 'class' ? 'protected' : 'private';
        const endsVariables = (): boolean => ends() || lexer.at(Token.Sign) || lexer.atText('@property');
        reader.inBraces(() => reader.readScope({ tags: children, typeIndent: -1, protection, ends: endsVariables }));
    }
    reader.readScope({ tags: children, ends });
    if (lexer.atText('@end')) {
        lexer.next();
    }
    const specifier = category === undefined || plainSpecifier !== 'class' ? plainSpecifier : 'category';
    return source.tag('type', { start, end: lexer.previousEnd }, name, { specifier, parents, type: category, children });
}

/** In `GENERIC(Array, Element)`, which cannot be a category, the macro's first argument is the name. */
function readContainerName(lexer: Lexer, indent: number): Span {
    const inMacro = lexer.at(Token.Capitals) ? matchAt(NAME_IN_MACRO, lexer.text, lexer.end)?.indices?.[1] : undefined;
    const word = takeToken(lexer);
    if (!inMacro) {
        return word;
    }
    skipGroup(lexer, indent);
    return { start: inMacro[0], end: inMacro[1] };
}

function readProperty(reader: ScopeReader, scope: Scope, start: number): void {
    const { lexer, source } = reader;
    if (lexer.at(Token.OpenParen)) {
        skipGroup(lexer, lexer.indent);
    }
    const tags: Tag[] = [];
    if (!lexer.at(Token.AtWord) && !lexer.at(Token.Sign)) {
        reader.readDeclaration({ tags });
    }
    for (const tag of tags) {
        if (tag.kind === 'variable') {
            tag.specifier = 'property';
            tag.range.start = source.positionAt(start);
        }
        reader.add(scope, tag);
    }
}

/** Reads a method. Its name is the whole selector, such as `moveTo:speed:`, but the range of the name covers only the first keyword. */
function readMethod({ lexer, source }: ScopeReader): Tag | undefined {
    const { start, indent } = lexer;
    const specifier = lexer.atText('+') ? 'class method' : undefined;
    const continues = (): boolean => !lexer.isOutdented(indent) || lexer.text[lexer.end] === ':';
    lexer.next();
    const type = lexer.at(Token.OpenParen) ? readParenthesized(lexer, indent) : undefined;
    if (!isWordOrKeyword(lexer.token) || (lexer.lineBreaks > 1 && !continues())) {
        return undefined;
    }
    const mayBeMacro = isMacroLike(lexer.token);
    let first = takeToken(lexer);
    if (mayBeMacro && isWord(lexer.token) && !isMacroLike(lexer.token) && continues()) {
        first = takeToken(lexer);
    }
    const parameters: Parameter[] = [];
    let selector = source.text.slice(first.start, first.end);
    for (let keyword = ''; lexer.at(Token.Colon);) {
        first.end = parameters.length === 0 && lexer.start === first.end ? lexer.end : first.end;
        selector += `${keyword}:`;
        lexer.next();
        const parameterType = lexer.at(Token.OpenParen) ? readParenthesized(lexer, indent) : undefined;
        const name = isWordOrKeyword(lexer.token) && continues() ? textOf(lexer, takeToken(lexer)) : '';
        parameters.push(parameterType ? { name, type: parameterType } : { name });
        // Any attributes stand between a parameter and the next keyword.
        for (keyword = ''; isWordOrKeyword(lexer.token) && continues();) {
            keyword = textOf(lexer, takeToken(lexer));
            if (lexer.at(Token.OpenParen)) {
                skipGroup(lexer, indent);
            }
        }
    }
    while (![Token.Semicolon, Token.OpenBrace, Token.CloseBrace, Token.End].includes(lexer.token) && continues()) {
        if (lexer.at(Token.Ellipsis)) {
            parameters.push({ name: '...' });
        }
        lexer.next();
    }
    const prototype = lexer.accept(Token.Semicolon) && !lexer.at(Token.OpenBrace);
    if (lexer.at(Token.OpenBrace)) {
        skipBody(lexer, indent);
    }
    const tag = source.tag('function', { start, end: lexer.previousEnd }, first, { specifier, prototype, parameters, type });
    return { ...tag, name: selector };
}

function readProtocols(lexer: Lexer, indent: number): string[] {
    const { start } = lexer;
    const found = lexer.at(Token.Less) && skipAngles(lexer, indent);
    return found ? textOf(lexer, { start: start + 1, end: lexer.previousEnd - 1 }).split(/ ?, ?/) : [];
}

function readParenthesized(lexer: Lexer, indent: number): string {
    const start = lexer.end;
    const { isCut } = skipGroup(lexer, indent);
    return textOf(lexer, { start, end: lexer.previousEnd - (isCut ? 0 : 1) });
}

/** Skips a list and its semicolon, and gives the offset before the semicolon. */
function skipList(lexer: Lexer, indent: number): number {
    do {
        skipExpression(lexer, indent, false);
    } while (lexer.accept(Token.Comma));
    const end = lexer.previousEnd;
    lexer.accept(Token.Semicolon);
    return end;
}

function takeToken(lexer: Lexer): Span {
    const { start, end } = lexer;
    lexer.next();
    return { start, end };
}

function tokenText(lexer: Lexer): string {
    return lexer.text.slice(lexer.start, lexer.end);
}

function textOf(lexer: Lexer, { start, end }: Span): string {
    return oneLine(lexer.text.slice(start, end));
}
