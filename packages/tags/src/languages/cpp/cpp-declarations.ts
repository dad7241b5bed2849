import { Protection, Tag } from '../../model/tag';
import { oneLine } from '../../reading/syntax';
import { matchAt } from '../../scanning/matching';
import { skipExpression, skipGroup } from '../c/groups';
import { readName } from '../c/names';
import { isMacroPart, Part } from '../c/parts';
import { Scope } from '../c/scope';
import { ScopeReader } from '../c/scope-reader';
import { isWord, Token } from '../c/tokens';

const MODULE_LINE =
    /(?:export[ \t]+)?(?:module[ \t]+(?<module>\w[\w.:]*)|import[ \t]*(?:\b(?<name>\w[\w.:]*)|(?<part>:[\w.]+)|[<"](?<header>[^>"\n]+)[>"]))[ \t]*;/dy;

/** Reads a line such as `export module shapes;` or `import std;`. */
export function readModuleLine({ lexer, source }: ScopeReader, scope: Scope): boolean {
    const groups = lexer.depth === 0 ? matchAt(MODULE_LINE, source.text, lexer.start)?.indices?.groups : undefined;
    if (!groups) {
        return false;
    }
    const [start, end] = groups.module ?? groups.name ?? groups.part ?? groups.header;
    const line = { start: lexer.start, end: MODULE_LINE.lastIndex };
    scope.tags.push(source.tag(groups.module ? 'module' : 'include', line, { start, end }));
    lexer.skipTo(line.end);
    return true;
}

/** Reads a namespace, an access label, an alias or a concept. `start` is the offset before any template head. */
export function readCppDeclaration(reader: ScopeReader, scope: Scope, start: number): boolean {
    const { lexer } = reader;
    if (lexer.at(Token.Namespace)) {
        readNamespace(reader, scope, start);
    } else if (lexer.at(Token.Access)) {
        scope.protection &&= lexer.text.slice(lexer.start, lexer.end) as Protection;
        // Qt has `public slots:`.
        do {
            lexer.next();
        } while (isWord(lexer.token) && lexer.lineBreaks === 0);
        lexer.accept(Token.Colon);
    } else if (lexer.at(Token.Using) || lexer.atText('concept')) {
        readAlias(reader, scope, start);
    } else {
        return false;
    }
    return true;
}

function readNamespace(reader: ScopeReader, scope: Scope, start: number): void {
    const { lexer, source } = reader;
    const { indent } = lexer;
    lexer.next();
    const words = readWords(reader, indent);
    const name = words.find(({ kind }) => !isMacroPart(kind)) ?? words[0];
    const details = { specifier: 'namespace', owner: name?.owner };
    if (lexer.accept(Token.Assign)) {
        const type = readValue(reader, indent);
        reader.add(
            scope,
            name && source.tag('module', { start, end: lexer.previousEnd }, name.name ?? name, { ...details, type })
        );
    } else if (lexer.at(Token.OpenBrace)) {
        const children: Tag[] = name ? [] : scope.tags;
        reader.inBraces(() => reader.readScope({ tags: children }));
        reader.add(
            scope,
            name && source.tag('module', { start, end: lexer.previousEnd }, name.name ?? name, { ...details, children })
        );
    }
}

function readAlias(reader: ScopeReader, scope: Scope, start: number): void {
    const { lexer, source } = reader;
    const { indent } = lexer;
    const isConcept = !lexer.at(Token.Using);
    lexer.next();
    const [name] = readWords(reader, indent);
    const hasValue = lexer.accept(Token.Assign);
    // `using namespace std;` and `using Base::operator=;` define nothing.
    const isDefinition = hasValue && name !== undefined && !name.name;
    const type = readValue(reader, indent);
    if (isDefinition) {
        const details = isConcept ? { specifier: 'concept' } : { specifier: 'typedef', type };
        reader.add(scope, source.tag('type', { start, end: lexer.previousEnd }, name, details));
    }
}

/** Names, without the attributes and macro calls among them. */
function readWords({ lexer, dialect }: ScopeReader, indent: number): Part[] {
    const words: Part[] = [];
    while (!lexer.isOutdented(indent)) {
        if (isWord(lexer.token)) {
            const word = readName(lexer, dialect, indent);
            if (word.end > (word.name?.start ?? word.start) && (!lexer.at(Token.OpenParen) || words.length === 0)) {
                words.push(word);
            }
        } else if (lexer.at(Token.OpenParen) || lexer.at(Token.OpenBracket)) {
            skipGroup(lexer, indent);
        } else if (!lexer.accept(Token.Attribute)) {
            break;
        }
    }
    return words;
}

function readValue({ lexer }: ScopeReader, indent: number): string {
    const { start } = lexer;
    do {
        skipExpression(lexer, indent, true);
    } while (lexer.accept(Token.Comma));
    const value = oneLine(lexer.text.slice(start, lexer.previousEnd));
    lexer.accept(Token.Semicolon);
    return value;
}
