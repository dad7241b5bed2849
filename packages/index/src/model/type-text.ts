import { ELABORATION, NOTHING, PRIMITIVE, QUALIFIER } from '../resolve/common-words';
import { Conventions } from '../resolve/conventions';

/** The parts of a written type that tell which members a value of it has. */
export interface TypeShape {
    /** The type's name after those that qualify it, such as `std` and `map`. It is empty if the type has a `form`. */
    path: string[];
    /** The arguments of a generic type, the element of a list, or the parts of a map, a tuple or a function's parameters. */
    typeArguments: string[];
    /** The names after the type arguments, such as `iterator` in `vector<int>::iterator`. */
    rest?: string[];
    form?: 'list' | 'map' | 'tuple' | 'function' | 'object' | 'literal';
    /** The type that a function returns. */
    result?: string;
    /** The name follows `struct`, `union` or `enum`. */
    isElaborated?: boolean;
}

const OPENERS = '<([{';
const CLOSERS = '>)]}';
const FUNCTION_POINTER = /^([^(<{]*)\(\s*\*[^()]*\)\s*\((.*)\)$/s;
const DECLARED_NAME = /^(?:(?:const|volatile|struct|union|unsigned|signed)\s+)*(?!enum\b)(\w+)/;
const QUALIFIED_NAME = /[\p{L}_$][\p{L}\p{N}_$]*(?:(?:\.|::|\\)[\p{L}_$][\p{L}\p{N}_$]*)*/gu;

/** Splits a text at those separators that are outside all brackets. */
export function splitOutsideBrackets(text: string, separators: string): string[] {
    const parts: string[] = [];
    let start = 0;
    forEachOutsideBrackets(text, index => {
        if (separators.includes(text[index])) {
            parts.push(text.slice(start, index).trim());
            start = index + 1;
        }
    });
    return [...parts, text.slice(start).trim()].filter(Boolean);
}

/** The offset of the bracket that closes the one at an offset, or the end of the text. */
export function closerIn(text: string, opener: number): number {
    let closer = text.length;
    forEachOutsideBrackets(text.slice(opener + 1), index => {
        const isArrow = text[opener + 1 + index] === '>' && /[=-]/.test(text.charAt(opener + index));
        closer = CLOSERS.includes(text[opener + 1 + index]) && !isArrow ? Math.min(closer, opener + 1 + index) : closer;
    });
    return closer;
}

function forEachOutsideBrackets(text: string, visit: (index: number) => void): void {
    for (let index = 0, depth = 0; index < text.length; index++) {
        const isArrow = text[index] === '>' ? /[=-]/.test(text.charAt(index - 1)) : text.startsWith('<-', index);
        if (depth === 0) {
            visit(index);
        }
        depth = isArrow
            ? depth
            : Math.max(0, depth + Number(OPENERS.includes(text[index])) - Number(CLOSERS.includes(text[index])));
    }
}

/** Reads the text of a type. It has one shape, or one for each part of a union or intersection. */
export function shapesOf(written: string, conventions: Conventions): TypeShape[] {
    const text = written.replace(conventions.typeNoise, '').trim();
    const declared = conventions.hasDeclarators && FUNCTION_POINTER.exec(text);
    if (declared) {
        return [{ path: [], typeArguments: splitOutsideBrackets(declared[2], ','), form: 'function', result: declared[1] }];
    }
    if (conventions.functionType?.test(text)) {
        const closer = closerIn(text, text.indexOf('('));
        const typeArguments = splitOutsideBrackets(text.slice(text.indexOf('(') + 1, closer), ',');
        return [{ path: [], typeArguments, form: 'function', result: text.slice(closer + 1).replace(/^\s*->/, '') }];
    }
    let arrow = -1;
    forEachOutsideBrackets(text, index => {
        arrow = arrow < 0 && /^[=-]>/.test(text.slice(index, index + 2)) ? index : arrow;
    });
    if (arrow >= 0) {
        const parameters = splitOutsideBrackets(/\((.*)\)/s.exec(text.slice(0, arrow))?.[1] ?? '', ',');
        const typeArguments = parameters
            .filter(each => !each.startsWith('this:'))
            .map(parameter => parameter.replace(/^[\w$.?]+:/, '').trim());
        return [{ path: [], typeArguments, form: 'function', result: text.slice(arrow + 2) }];
    }
    const parts = splitOutsideBrackets(text, conventions.unionSigns);
    return parts.filter(part => !NOTHING.test(part)).flatMap(part => shapesOfPart(part, conventions));
}

function shapesOfPart(text: string, conventions: Conventions): TypeShape[] {
    const { listType, mapType, hasDeclarators, hasNamedResults, hasPreprocessor, hasListLiterals } = conventions;
    if (mapType?.test(text)) {
        const closer = closerIn(text, text.indexOf('['));
        return [{ path: [], typeArguments: [text.slice(text.indexOf('[') + 1, closer), text.slice(closer + 1)], form: 'map' }];
    }
    const element = hasDeclarators ? undefined : listType.exec(text)?.[1];
    if (element !== undefined) {
        return [{ path: [], typeArguments: [element], form: 'list' }];
    }
    const inside = (/^&?\((.*)\)$/s.exec(text) ?? (hasListLiterals ? /^(?:readonly )?\[(.*)\]$/s.exec(text) : undefined))?.[1];
    if (inside !== undefined) {
        const name = hasNamedResults ? /^(?!chan |func )\w+ (?!\{)/ : /^\w+\??: /;
        const parts = splitOutsideBrackets(inside, ',').map(part => part.replace(name, ''));
        // In `(a, b int)`, the first name has the type of the second.
        const isName = (part: string): boolean => Boolean(hasNamedResults) && /^\w+$/.test(part) && /\w [\w*[]/.test(inside);
        const written = splitOutsideBrackets(inside, ',');
        const typeArguments = parts.map((_, index) => parts[written.findIndex((each, at) => at >= index && !isName(each))] ?? '');
        return parts.length === 1 && text.startsWith('(')
            ? shapesOf(parts[0], conventions)
            : [{ path: [], typeArguments, form: 'tuple' }];
    }
    const indexed = /^\{\s*(?:readonly )?\[\w+(?::| in) ([^\]]*)\]\??:(.*?);?\s*\}$/s.exec(text);
    if (indexed) {
        return [{ path: [], typeArguments: indexed.slice(1), form: 'map' }];
    }
    if (/^(?:[\w*\s]*\b(?:struct|union|interface)\s*)?\{/.test(text)) {
        return [{ path: [], typeArguments: [], form: 'object' }];
    }
    if (/^['"`\d]/.test(text)) {
        return [{ path: [], typeArguments: [], form: 'literal' }];
    }
    const open = text.search(/[<[(]/);
    const names = (open < 0 ? text : text.slice(0, open)).match(QUALIFIED_NAME) ?? [];
    const keyword = names.findIndex(name => ELABORATION.test(name));
    // If every word looks like a qualifier, one is the type after all. A macro such as `__user` is spelled like a built-in type.
    const lastResort = hasPreprocessor ? names.findLast(each => each.startsWith('__')) : names[0];
    const name = keyword >= 0 ? names[keyword + 1] : (names.findLast(each => !QUALIFIER.test(each)) ?? lastResort);
    if (!name) {
        return [];
    }
    const hasArguments = text[open] === '<' || (text[open] === '[' && !hasDeclarators);
    const closer = hasArguments ? closerIn(text, open) : text.length;
    const typeArguments = hasArguments ? splitOutsideBrackets(text.slice(open + 1, closer), ',') : [];
    const rest = /^(?:::|\.)([\w:.]+)/.exec(text.slice(closer + 1))?.[1].split(/\.|::/);
    return [{ path: name.split(/\.|::|\\/), typeArguments, rest, isElaborated: keyword >= 0 }];
}

/** How many pointers and arrays a type in C's style has around its name: 2 for `char *argv[]`. */
export function indirectionsIn(text: string): number {
    return /[*[]/.test(text) ? (text.replace(/<.*>|\{.*\}|\)\s*\(.*/s, '').match(/\*|\[[^\]]*\]/g)?.length ?? 0) : 0;
}

/** The name in a type in C's style, such as `page` in `const struct page *`. A built-in type has none. */
export function declaredTypeName(text: string): string | undefined {
    const name = DECLARED_NAME.exec(text)?.[1];
    return name && !PRIMITIVE.test(name) ? name : undefined;
}

/** `ns::Base<T>` becomes `Base`. */
export function plainTypeName(text: string): string {
    return /^\w+$/.test(text)
        ? text
        : (text
              .replace(/[<[(].*/s, '')
              .match(/[\p{L}\p{N}_$-]+/gu)
              ?.at(-1) ?? text);
}
