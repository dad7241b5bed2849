// Reads old-style functions, such as `int add(a, b) int a; int b; { ... }`. The parameters are first read as variables,
// because only the brace after the last semicolon proves that they are parameters.
import { Tag } from '../../model/tag';
import { skipBody } from './body';
import { Ending } from './declarator-tagger';
import { Lexer } from './lexer';
import { isWordPart, Part, PartKind } from './parts';
import { OldStyleHead, Reader, Scope } from './scope';
import { Token } from './tokens';

/**
 * If the parts hold a list of names and then a declaration of one of them, this stores the function's head in the scope
 * and returns that declaration. Otherwise it returns the parts as they are.
 */
export function withoutOldStyleHead({ text, token }: Lexer, scope: Scope, parts: Part[]): Part[] {
    const textOf = ({ start, end }: Part): string => text.slice(start, end);
    const isList = (list: Part, index: number): boolean => {
        if (list.kind !== PartKind.Names || index === 0 || index > parts.length - 3) {
            return false;
        }
        const names: string[] = textOf(list).match(/\w+/g) ?? [];
        return parts.slice(index + 1).some(part => isWordPart(part.kind) && names.includes(textOf(part)));
    };
    const list = token === Token.Semicolon || token === Token.Comma ? parts.findLastIndex(isList) : -1;
    if (list < 0) {
        return parts;
    }
    // In `int (*handler(a))()`, the head goes on after the list.
    const end = list + (parts[list + 1].kind === PartKind.Close ? 3 : 1);
    scope.oldStyle = { parts: parts.slice(0, end), name: textOf(parts[list - 1]), tagCount: scope.tags.length };
    return parts.slice(parts.at(end)?.kind === PartKind.Break ? end + 1 : end);
}

export function readOldStyleBody(reader: Reader, scope: Scope, { parts, tagCount }: OldStyleHead, indent: number): Tag[] {
    const { lexer, tagger } = reader;
    const declarations = scope.tags.splice(tagCount);
    scope.oldStyle = undefined;
    skipBody(lexer, indent);
    const reading = tagger.read(parts, Ending.Body);
    const tag = reading && tagger.tag(parts, reading, Ending.Body, lexer.previousEnd, false);
    for (const parameter of tag?.parameters ?? []) {
        const type = declarations.find(({ name }) => name === parameter.name)?.type;
        if (type) {
            parameter.type = type;
        }
    }
    return tag ? [tag] : [];
}
