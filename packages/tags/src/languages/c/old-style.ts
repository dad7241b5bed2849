// `int add(a, b) int a; int b; { ... }`. Only the brace after the last semicolon proves that the declarations were parameters.
import { Tag } from '../../model/tag';
import { skipBody } from './body';
import { Ending } from './declarator-tagger';
import { Lexer } from './lexer';
import { isWordPart, Part, PartKind } from './parts';
import type { Scope, ScopeReader } from './scope-reader';
import { Token } from './tokens';

export interface OldStyleHead {
    /** Up to the declaration of the first parameter. */
    parts: Part[];
    name: string;
    /** How many tags the scope had before it. */
    tagCount: number;
}

/** If the parts are a list of names and then the declaration of one, notes the head in the scope and gives that declaration. */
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

export function readOldStyleBody(reader: ScopeReader, scope: Scope, { parts, tagCount }: OldStyleHead, indent: number): Tag[] {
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
