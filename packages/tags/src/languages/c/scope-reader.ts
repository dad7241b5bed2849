import { checkNesting } from '../../model/limits';
import { SourceText } from '../../model/source-text';
import { Tag } from '../../model/tag';
import { DeclaratorTagger, Ending } from './declarator-tagger';
import { readDeclarators } from './declarators';
import { Dialect } from './dialect';
import { startsNextDeclaration } from './groups';
import { Lexer } from './lexer';
import { PartReader } from './part-reader';
import { isGroupPart, Part, PartKind, shapeOf } from './parts';
import { Reader, Scope } from './scope';
import { isWordOrKeyword, Token } from './tokens';
import { readTypeBody, TypeBody } from './type-body';
import { readTypeHead, TypeHead } from './type-head';

/** A dialect together with the readers of the declarations that it adds to C. Each returns whether it has read one at the current token. */
export interface ExtendedDialect extends Dialect {
    /** Runs first, for a declaration that would otherwise pass for a variable, such as `import std;`. */
    readLine?(reader: ScopeReader, scope: Scope): boolean;
    /** Runs after the leading specifiers have been read, for a declaration such as a namespace. */
    readOwn?(reader: ScopeReader, scope: Scope, start: number): boolean;
}

/** The kinds of part that may end the line before a `struct` and still belong to its declaration. */
const LEADS_TYPE = [PartKind.Specifier, PartKind.Typedef, PartKind.Static, PartKind.Extern, PartKind.Qualifier];
/** Matches the shape of `typedef NS_ENUM(int, Name) {`. A shape has one letter for the kind of each part. */
const ENUM_MACRO = /y\n?C[PI]$/;

/** Reads one declaration after another, and each scope that they open. */
export class ScopeReader implements Reader {
    readonly parts: PartReader;

    constructor(
        readonly source: SourceText,
        readonly lexer: Lexer,
        readonly dialect: ExtendedDialect,
        readonly tagger: DeclaratorTagger
    ) {
        this.parts = new PartReader(lexer, dialect);
    }

    readScope(scope: Scope): void {
        const { lexer } = this;
        const { typeIndent } = scope;
        let isIndented = true;
        for (let count = 0; !lexer.at(Token.End) && !scope.ends?.(); count++) {
            const { start } = lexer;
            if (lexer.at(Token.CloseBrace)) {
                if (lexer.depth > 0) {
                    return;
                }
                this.noteLoneBrace();
            } else if (lexer.doubtsBraces && typeIndent !== undefined && isIndented && this.leavesType(typeIndent)) {
                // An outdented line ends the type, unless it comes right after the brace: then the members are simply not indented.
                if (count > 0 || lexer.lineBreaks > 1 || startsNextDeclaration(lexer, typeIndent)) {
                    return;
                }
                isIndented = false;
                continue;
            } else {
                this.readDeclaration(scope);
            }
            if (lexer.start === start) {
                lexer.next();
            }
        }
    }

    inBraces(read: () => void, indent = 0): boolean {
        const { lexer } = this;
        checkNesting(++lexer.depth);
        lexer.next();
        read();
        lexer.depth--;
        const closesOuter = lexer.doubtsBraces && lexer.depth > 0 && lexer.isOutdented(indent - 1);
        const isClosed = !closesOuter && lexer.accept(Token.CloseBrace);
        if (!isClosed) {
            this.noteLoneBrace();
        }
        return isClosed;
    }

    add(scope: Scope, tag: Tag | undefined): void {
        if (tag) {
            if (scope.protection) {
                tag.protection = scope.protection;
            }
            scope.tags.push(tag);
        }
    }

    readDeclaration(scope: Scope): void {
        const { lexer, source } = this;
        if (this.dialect.readLine?.(this, scope)) {
            return;
        }
        // A member on the line of its type's brace counts as indented.
        const indent = lexer.indent + Number(lexer.lenient && lexer.lineBreaks === 0 && lexer.indent === scope.typeIndent);
        let parts = this.parts.read([], indent, scope.className);
        const shape = lexer.at(Token.OpenBrace) ? shapeOf(parts) : '';
        if (shape.endsWith(PartKind.Specifier) && source.text.startsWith('extern', parts[parts.length - 1].start)) {
            this.addUnfinished(scope, parts.slice(0, -1));
            this.inBraces(() => this.readScope(scope));
            return;
        }
        const own = ownStart(parts);
        if (this.dialect.readOwn && !lexer.at(Token.Semicolon)) {
            const count = scope.tags.length;
            if (this.dialect.readOwn(this, scope, parts[own]?.start ?? lexer.start)) {
                const later = scope.tags.splice(count);
                this.addUnfinished(scope, parts.slice(0, own));
                later.forEach(tag => scope.tags.push(tag));
                return;
            }
        }
        if (ENUM_MACRO.test(shape)) {
            return this.readEnumMacro(scope, parts, indent);
        }
        let body: TypeBody | undefined;
        if (this.parts.atTypeDefinition) {
            this.addUnfinished(scope, parts.slice(0, own));
            parts = parts.slice(own);
            const { start } = lexer;
            body = readTypeBody(this, parts[0]?.start ?? start, indent, readTypeHead(lexer, this.dialect, indent) as TypeHead);
            parts.push({
                kind: PartKind.Type,
                start,
                end: lexer.previousEnd,
                text: `${body.key} ${body.tag?.name ?? ''}`.trim()
            });
            if (body.isClosed) {
                this.parts.read(parts, indent);
            }
        }
        const tags = body && !body.isClosed ? [] : readDeclarators(this, scope, parts, indent);
        (body ? withType(body, tags, parts) : tags).forEach(tag => this.add(scope, tag));
    }

    /** A lenient lexer ends scopes by their indentation, so a brace that is then left over does not count as a fault. */
    private noteLoneBrace(): void {
        if (!this.lexer.lenient) {
            this.lexer.noteLoneBrace();
        }
    }

    private leavesType(typeIndent: number): boolean {
        const { lexer } = this;
        const isLabel = lexer.at(Token.Access) || lexer.text[lexer.end] === ':';
        return lexer.isOutdented(typeIndent) && isWordOrKeyword(lexer.token) && !isLabel && !lexer.at(Token.Capitals);
    }

    addUnfinished(scope: Scope, parts: Part[]): void {
        const last = parts.findLast(({ kind }) => kind !== PartKind.Break);
        const reading = last && parts.some(({ kind }) => isGroupPart(kind)) ? this.tagger.read(parts, Ending.Nothing) : undefined;
        if (last && reading) {
            this.addUnfinished(scope, parts.slice(0, reading.first));
            this.add(scope, this.tagger.tag(parts, reading, Ending.Nothing, last.end, false));
        }
    }

    private readEnumMacro(scope: Scope, parts: Part[], indent: number): void {
        const list = parts[parts.length - 1];
        const word = /(\w+)\s*\)$/.exec(this.source.text.slice(Math.max(list.start, list.end - 200), list.end));
        const start = list.end - (word?.[0].length ?? 0);
        const name = word ? { kind: PartKind.Word, start, end: start + word[1].length } : undefined;
        const first = parts.findLast(({ kind }) => kind === PartKind.Typedef) as Part;
        this.add(scope, readTypeBody(this, first.start, indent, { key: 'enum', name, parents: [] }).tag);
    }
}

/** The index of the first part that belongs to the type or namespace that follows. The parts before it are declarations that lack their semicolon. */
function ownStart(parts: Part[]): number {
    return parts.findLastIndex(({ kind }, index) => kind === PartKind.Break && !LEADS_TYPE.includes(parts[index - 1].kind)) + 1;
}

/**
 * Combines a type with the names that are declared after its body. An anonymous type takes the first of these names.
 * If there is none, its members belong to the enclosing scope.
 */
function withType({ key, tag, members }: TypeBody, declared: Tag[], parts: Part[]): Tag[] {
    const [first] = declared;
    // In `struct header { ... } __packed;`, the last word is no variable.
    const isAnnotation = /T[rC]$/.test(shapeOf(parts)) && (tag !== undefined || key === 'struct') && !/[ys]/.test(shapeOf(parts));
    const names = isAnnotation && declared.length === 1 && (tag || first.name.startsWith('__')) ? [] : declared;
    if (tag) {
        return [tag, ...names];
    }
    if (names.length === 0 || first.kind === 'function' || (key === 'enum' && first.kind !== 'type')) {
        return [...members, ...names];
    }
    if (first.kind === 'type') {
        first.specifier = key;
        delete first.type;
    }
    if (members.length > 0) {
        first.children = members;
    }
    return names;
}
