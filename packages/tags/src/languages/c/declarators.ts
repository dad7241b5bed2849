import { Tag } from '../../model/tag';
import { skipBody } from './body';
import { Ending } from './declarator-tagger';
import { skipAngles, skipExpression, skipGroup, startsNextDeclaration } from './groups';
import { Lexer } from './lexer';
import { readOldStyleBody, withoutOldStyleHead } from './old-style';
import { isGroupPart, isMacroPart, isWordPart, Part, PartKind } from './parts';
import { Reader, Scope } from './scope';
import { isWordOrKeyword, Token } from './tokens';

/** Reads the rest of a declaration whose first declarator is in `firstParts`, and gives a tag for each name that it declares. */
export function readDeclarators(reader: Reader, scope: Scope, firstParts: Part[], indent: number): Tag[] {
    const { lexer, tagger, source } = reader;
    const isMember = scope.typeIndent !== undefined;
    if (firstParts.length === 0 && lexer.at(Token.OpenBrace) && scope.oldStyle) {
        return readOldStyleBody(reader, scope, scope.oldStyle, indent);
    }
    const tags: Tag[] = [];
    let parts = isMember ? firstParts : withoutOldStyleHead(lexer, scope, firstParts);
    let shared: Part[] | undefined;
    let ending: Ending;
    for (;;) {
        ending = readEnding(reader, parts, indent, isMember);
        const end = ending === Ending.Nothing ? (parts.at(-1)?.end ?? 0) : lexer.previousEnd;
        const reading = tagger.read(parts, ending);
        if (reading && reading.first > 0 && !shared) {
            reader.addUnfinished(scope, parts.slice(0, reading.first));
        }
        const tag = reading && tagger.tag(parts, reading, ending, end, isMember);
        if (tag) {
            tags.push(tag);
        }
        if (ending === Ending.Body || !lexer.accept(Token.Comma)) {
            break;
        }
        shared ??= reading ? parts.slice(reading.first, reading.declarator) : parts.filter(({ kind }) => kind === PartKind.Type);
        parts = reader.parts.read([...shared], indent);
    }
    if (ending === Ending.Body) {
        // `#if` may offer one function in both styles, with one body.
        if (scope.oldStyle && scope.oldStyle.name === tags[0]?.name) {
            scope.tags.length = scope.oldStyle.tagCount;
        }
        scope.oldStyle = undefined;
    }
    const endsWithBody = ending === Ending.Body && lexer.previous === Token.CloseBrace;
    if (!endsWithBody && (lexer.accept(Token.Semicolon) || tags.length > 1)) {
        for (const tag of tags) {
            tag.range.end = source.positionAt(lexer.previousEnd);
        }
    }
    return tags;
}

/** Skips what follows a declarator, up to a comma or a semicolon. */
function readEnding({ lexer, dialect: { hasClasses } }: Reader, parts: Part[], indent: number, isMember: boolean): Ending {
    if (lexer.at(Token.Semicolon)) {
        return Ending.Semicolon;
    }
    const isFunction = parts.some(({ kind }) => isGroupPart(kind));
    if (lexer.accept(Token.Colon)) {
        const isWidth = lexer.at(Token.Literal);
        const onlyWords = parts.every(({ kind }) => isWordPart(kind) || kind === PartKind.Break);
        if (!isWidth && onlyWords && (lexer.lineBreaks > 0 || parts.length < 2)) {
            // A label, such as Qt's `signals:`.
            return Ending.Nothing;
        }
        if (hasClasses && !isWidth && (isFunction || !isMember)) {
            skipInitializers(lexer, indent);
        } else {
            skipExpression(lexer, indent, hasClasses);
        }
    }
    if (lexer.accept(Token.Assign)) {
        const isDefinition = isFunction && (lexer.atText('default') || lexer.atText('delete'));
        skipExpression(lexer, indent, hasClasses);
        return isDefinition ? Ending.Body : Ending.Value;
    }
    const hasBraces = lexer.at(Token.OpenBrace);
    if (hasBraces) {
        skipBody(lexer, indent);
    }
    const isEnded = lexer.at(Token.Semicolon) || lexer.at(Token.Comma);
    if (!hasBraces) {
        return isEnded ? Ending.Semicolon : Ending.Nothing;
    }
    // In `Point origin{0, 0};` the braces hold a value, also if the type is written as a macro call.
    const last = parts.at(-1)?.kind;
    return hasClasses && isEnded && (!isFunction || (isWordPart(last) && !isMacroPart(last))) ? Ending.Value : Ending.Body;
}

/** Skips from the colon after a constructor's parameters to its body. */
function skipInitializers(lexer: Lexer, indent: number): void {
    while (![Token.Semicolon, Token.CloseBrace, Token.End].includes(lexer.token)) {
        const { token, previous } = lexer;
        if (token === Token.OpenBrace) {
            if (!isWordOrKeyword(previous) && previous !== Token.Greater) {
                return;
            }
            const brace = lexer.mark();
            skipBody(lexer, indent);
            // After a macro that stands for initializers, the brace opens the body after all.
            if (![Token.Comma, Token.OpenBrace, Token.Ellipsis].includes(lexer.token)) {
                return lexer.reset(brace);
            }
        } else if (token === Token.OpenParen) {
            skipGroup(lexer, indent);
        } else if (startsNextDeclaration(lexer, indent)) {
            return;
        } else if (token !== Token.Less || !skipAngles(lexer, indent)) {
            lexer.next();
        }
    }
}
