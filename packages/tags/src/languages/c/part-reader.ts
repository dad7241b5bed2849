import { Char, codeAt, skipBlanks } from '../../reading/characters';
import { skipBody } from './body';
import { Dialect } from './dialect';
import { skipAngles, skipGroup, startsNextDeclaration } from './groups';
import { Lexer } from './lexer';
import { readName } from './names';
import { isGroupPart, isMacroPart, Part, PartKind, PLAIN_PARTS } from './parts';
import { isWord, isWordOrKeyword, Token } from './tokens';
import { isTypeDefinition } from './type-head';
import { atWrappedParameters, readWrapper } from './wrappers';

/** No declaration has more parts. A text with more is something else, and reading starts afresh. */
const MAX_PARTS = 48;

/** Cuts the tokens of one declarator, and of the specifiers before it, into parts. */
export class PartReader {
    /** Whether the reader last stopped at a `struct` or the like that has a body. */
    atTypeDefinition = false;

    private parts: Part[] = [];
    private indent = 0;
    private className: string | undefined;
    private openParens = 0;
    private typeWord: Token | undefined;
    /** Whether a bracket is not closed, which ends the declaration. */
    private isCut = false;

    constructor(
        private readonly lexer: Lexer,
        private readonly dialect: Dialect
    ) {}

    /** Adds parts to `parts`, and stops at a token that ends a declarator or starts something else. */
    read(parts: Part[], indent: number, className?: string): Part[] {
        const { lexer } = this;
        this.parts = parts;
        this.indent = indent;
        this.className = className;
        this.openParens = 0;
        this.typeWord = undefined;
        this.isCut = this.atTypeDefinition = false;
        const given = parts.length;
        while (!this.isCut && parts.length < MAX_PARTS) {
            if (parts.length > 0 && lexer.isOutdented(indent) && isWordOrKeyword(lexer.token)) {
                parts.push({ kind: PartKind.Break, start: lexer.start, end: lexer.start });
                if ((lexer.lenient && lexer.indent < indent) || (given === 0 && this.endsMacroStatement())) {
                    break;
                }
            }
            if (!this.readPart()) {
                break;
            }
        }
        return parts;
    }

    /**
     * Whether the parts so far are a macro that stands alone, which needs no semicolon. A blank line or another such macro after
     * it tells it from the first words of a declaration.
     */
    private endsMacroStatement(): boolean {
        const { lexer, parts } = this;
        const isCall = isGroupPart(parts.at(-2)?.kind) && codeAt(lexer.text, lexer.end) === Char.OpenParen;
        return (
            (lexer.lineBreaks > 1 || (isCall && lexer.at(Token.Capitals))) &&
            parts.every(({ kind }) => isMacroPart(kind) || isGroupPart(kind) || kind === PartKind.Break)
        );
    }

    private readPart(): boolean {
        const { lexer, dialect } = this;
        const { token, start } = lexer;
        if (isWord(token)) {
            return this.readWord();
        }
        switch (token) {
            case Token.BaseType:
            case Token.TypeModifier:
                return this.readBuiltInType();
            case Token.TypeKey:
                return this.readTypeKey();
            case Token.OpenParen:
                return this.readParentheses();
            case Token.CloseParen:
                return this.openParens-- > 0 && this.addToken(PartKind.Close);
            case Token.OpenBracket: {
                const isAttribute = codeAt(lexer.text, lexer.end) === Char.OpenBracket;
                this.skipGroup();
                return this.add(isAttribute ? PartKind.Specifier : PartKind.Array, start);
            }
            case Token.Extern:
                lexer.next();
                return this.add(lexer.accept(Token.Literal) ? PartKind.Specifier : PartKind.Extern, start);
            case Token.Attribute:
            case Token.TypeOf:
                return this.readKeywordWithArgument();
            case Token.Template:
                lexer.next();
                // `template` without angle brackets starts an explicit instantiation, which defines nothing.
                return this.add(
                    lexer.at(Token.Less) && skipAngles(lexer, this.indent) ? PartKind.Specifier : PartKind.Foreign,
                    start
                );
            case Token.Operator:
            case Token.Tilde:
            case Token.Scope:
                return dialect.hasClasses ? this.readWord() : this.addToken(PartKind.Foreign);
            case Token.Arrow:
                return this.readResult();
            case Token.AtWord:
            case Token.Sign:
                return (
                    !(dialect.hasAtWords && (token === Token.AtWord || lexer.lineBreaks > 0)) && this.addToken(PartKind.Foreign)
                );
            case Token.Semicolon:
            case Token.Comma:
            case Token.Assign:
            case Token.Colon:
            case Token.OpenBrace:
            case Token.CloseBrace:
            case Token.Namespace:
            case Token.Using:
            case Token.Access:
            case Token.End:
                return false;
            default:
                return this.addToken(PLAIN_PARTS[token] ?? PartKind.Foreign);
        }
    }

    private add(kind: PartKind, start: number): true {
        this.parts.push({ kind, start, end: this.lexer.previousEnd });
        return true;
    }

    private addToken(kind: PartKind): true {
        const { start } = this.lexer;
        this.lexer.next();
        return this.add(kind, start);
    }

    private skipGroup(): ReturnType<typeof skipGroup> {
        const group = skipGroup(this.lexer, this.indent);
        this.isCut ||= group.isCut;
        return group;
    }

    private readWord(): boolean {
        const { lexer, parts, dialect } = this;
        if (dialect.hasClasses && parts.length > 0) {
            if (lexer.atText('requires') && this.readConstraint()) {
                return true;
            }
            if (lexer.atText('concept') && parts[0].kind === PartKind.Specifier) {
                return false;
            }
        }
        if (parts.length > 1 && lexer.token !== Token.Word && readWrapper(lexer, parts, this.indent)) {
            return true;
        }
        const part = readName(lexer, dialect, this.indent);
        const { start, end } = part.name ?? part;
        if (lexer.at(Token.OpenParen) && !part.owner && end - start === this.className?.length) {
            const startsPointer = /[*&]/.test(lexer.text[skipBlanks(lexer.text, lexer.end)]);
            part.kind = lexer.text.startsWith(this.className, start) && !startsPointer ? PartKind.Typeless : part.kind;
        }
        parts.push(part);
        return true;
    }

    /** `unsigned long int` is one type, but in `int` and `void` on two lines, each starts a declaration. */
    private readBuiltInType(): true {
        const { token } = this.lexer;
        const isNew =
            this.typeWord === undefined ||
            (token === Token.BaseType && this.typeWord === Token.BaseType) ||
            this.parts.at(-1)?.kind === PartKind.Break;
        this.typeWord = isNew || token === Token.BaseType ? token : this.typeWord;
        return this.addToken(isNew ? PartKind.Type : PartKind.Qualifier);
    }

    private readTypeKey(): boolean {
        const { lexer } = this;
        this.atTypeDefinition = isTypeDefinition(lexer, this.dialect, this.indent);
        if (this.atTypeDefinition) {
            return false;
        }
        const { start } = lexer;
        lexer.next();
        lexer.accept(Token.TypeKey);
        while (lexer.accept(Token.Attribute) && lexer.at(Token.OpenParen)) {
            this.skipGroup();
        }
        const afterMacro = lexer.at(Token.Capitals);
        if (isWord(lexer.token) || lexer.at(Token.Scope)) {
            readName(lexer, this.dialect, this.indent);
        }
        // `class EXPORT Shape;` declares no variable.
        if (afterMacro && this.dialect.hasClasses && (lexer.at(Token.TypeWord) || lexer.text.startsWith('class', start))) {
            lexer.accept(isWord(lexer.token) ? lexer.token : Token.Word);
        }
        return this.add(PartKind.Type, start);
    }

    private readKeywordWithArgument(): true {
        const { lexer } = this;
        const { token, start } = lexer;
        lexer.next();
        const hasArgument = lexer.at(Token.OpenParen);
        if (hasArgument) {
            this.skipGroup();
        }
        if (token === Token.Attribute) {
            return this.add(PartKind.Specifier, start);
        }
        if (hasArgument && lexer.at(Token.Scope) && lexer.start === lexer.previousEnd) {
            readName(lexer, this.dialect, this.indent);
        }
        return this.add(hasArgument ? PartKind.Type : PartKind.Qualifier, start);
    }

    private readParentheses(): true {
        const { lexer } = this;
        const open = lexer.mark();
        const { kind, mayBeDeclarator, isCut } = this.skipGroup();
        const macro = this.parts.at(-1);
        // In `int PREFIXED(open)(void)`, the macro makes the name.
        if (macro?.kind === PartKind.Capitals && macro.end === open.start && kind === PartKind.Names && this.opensParameters()) {
            macro.kind = PartKind.TypeWord;
            macro.end = lexer.previousEnd;
            return true;
        }
        if (!mayBeDeclarator || isCut || !this.isDeclarator(open.end, kind)) {
            return this.add(kind, open.start);
        }
        lexer.reset(open);
        this.openParens++;
        return this.addToken(PartKind.Open);
    }

    private opensParameters(): boolean {
        return this.lexer.at(Token.OpenParen) && !this.startsPointer(this.lexer.end);
    }

    private startsPointer(offset: number): boolean {
        const code: Char = this.lexer.text.charCodeAt(skipBlanks(this.lexer.text, offset));
        return code === Char.Star || code === Char.Caret;
    }

    /** Tells `(*name)` and `(name)` from parameters and arguments, mostly by what follows them. */
    private isDeclarator(inside: number, kind: PartKind): boolean {
        const { lexer } = this;
        const before = this.parts.at(-1)?.kind;
        if (before === PartKind.Typeless || before === PartKind.Operator || before === PartKind.Close) {
            return false;
        }
        if (lexer.at(Token.OpenParen)) {
            return this.opensParameters();
        }
        if (lexer.at(Token.OpenBracket)) {
            return codeAt(lexer.text, lexer.end) !== Char.OpenBracket && kind === PartKind.Arguments;
        }
        const afterType = before === PartKind.Type || before === PartKind.Pointer || before === PartKind.Qualifier;
        return this.startsPointer(inside) && (afterType || before === PartKind.TypeWord || atWrappedParameters(lexer));
    }

    private readResult(): true {
        const { lexer } = this;
        lexer.next();
        const { start } = lexer;
        for (let count = 0; count < MAX_PARTS && !this.isCut; count++) {
            const { token, previous } = lexer;
            const followsType = isWord(previous) || previous === Token.BaseType || previous >= Token.CloseParen;
            const isTrailer = isWord(token) && followsType && previous !== Token.Arrow && previous !== Token.Scope;
            if (isTrailer || (count > 0 && startsNextDeclaration(lexer, this.indent))) {
                break;
            } else if (token === Token.OpenParen || token === Token.OpenBracket) {
                this.skipGroup();
            } else if (isWordOrKeyword(token) || token === Token.Scope || token in PLAIN_PARTS) {
                lexer.next();
            } else if (token !== Token.Less || !skipAngles(lexer, this.indent)) {
                break;
            }
        }
        return this.add(lexer.previousEnd > start ? PartKind.Result : PartKind.Foreign, Math.min(start, lexer.previousEnd));
    }

    /** Reads a constraint such as `requires A<T> && (B || C)`. Older code may use `requires` as a name. */
    private readConstraint(): boolean {
        const { lexer, parts } = this;
        const { start } = lexer;
        if (parts[0].kind !== PartKind.Specifier && !parts.some(part => isGroupPart(part.kind))) {
            return false;
        }
        do {
            lexer.next();
            const isExpression = lexer.atText('requires');
            if (isWord(lexer.token) || lexer.at(Token.Scope)) {
                readName(lexer, this.dialect, this.indent);
            }
            if (lexer.at(Token.OpenParen) && (isExpression || !isWord(lexer.previous) || lexer.start > lexer.previousEnd)) {
                this.skipGroup();
            }
            if (isExpression && lexer.at(Token.OpenBrace)) {
                skipBody(lexer, this.indent);
            }
        } while (lexer.atText('&&') || lexer.atText('||'));
        return this.add(PartKind.Specifier, start);
    }
}
