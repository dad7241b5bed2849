import { Tag } from '../../model/tag';
import { skipExpression, skipGroup, startsNextDeclaration } from './groups';
import { PartKind } from './parts';
import { Reader } from './scope';
import { isMacroLike, isWord, Token } from './tokens';
import { TypeHead } from './type-head';

export interface TypeBody {
    key: string;
    /** The type's tag, which an anonymous type lacks. */
    tag?: Tag;
    members: Tag[];
    /** Whether the body has its closing brace. */
    isClosed: boolean;
}

/** Reads from a type's opening brace to its closing brace. `start` and `indent` are those of its declaration. */
export function readTypeBody(reader: Reader, start: number, indent: number, head: TypeHead): TypeBody {
    const { lexer, dialect, source } = reader;
    const { key, name, parents } = head;
    const span = name?.name ?? name;
    const members: Tag[] = [];
    const isClosed = reader.inBraces(() => {
        if (key === 'enum') {
            return readEnumerators(reader, members, indent);
        }
        reader.readScope({
            tags: members,
            typeIndent: indent,
            className: dialect.hasClasses && span ? source.text.slice(span.start, span.end) : undefined,
            protection: dialect.hasClasses ? (key === 'class' ? 'private' : 'public') : undefined
        });
    }, indent);
    const details = { specifier: key, owner: name?.owner, parents, children: members };
    const tag =
        span && name?.kind !== PartKind.Foreign
            ? source.tag('type', { start, end: lexer.previousEnd }, span, details)
            : undefined;
    return { key, tag, members, isClosed };
}

function readEnumerators({ lexer, source, dialect }: Reader, tags: Tag[], indent: number): void {
    lexer.preprocessor.inList = true;
    while (!lexer.at(Token.CloseBrace) && !lexer.at(Token.End) && !(lexer.lenient && startsNextDeclaration(lexer, indent))) {
        const { token, start, end } = lexer;
        if (token === Token.OpenParen || token === Token.OpenBracket) {
            skipGroup(lexer, indent);
            continue;
        }
        if (token === Token.OpenBrace) {
            skipExpression(lexer, indent, false);
            continue;
        }
        lexer.next();
        // A word with arguments is a macro that makes enumerators.
        if (!isWord(token) || lexer.at(Token.OpenParen)) {
            continue;
        }
        if (lexer.lineBreaks === 0 || lexer.at(Token.Assign) || (isMacroLike(lexer.token) && lexer.indent > indent + 8)) {
            skipExpression(lexer, indent, dialect.hasClasses);
        }
        tags.push(source.tag('variable', { start, end: lexer.previousEnd }, { start, end }, { specifier: 'enumerator' }));
    }
    lexer.preprocessor.inList = false;
}
