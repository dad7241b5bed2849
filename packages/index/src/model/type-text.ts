import { ELABORATION, NOTHING, QUALIFIER } from '../resolve/common-words';
import { Conventions } from '../resolve/conventions';

/** The parts of a written type that tell which members a value of it has. */
export interface TypeShape {
    /** The type's name after those that qualify it, such as `std` and `map`. It is empty if the type has a `form`. */
    path: string[];
    /** The arguments of a generic type, the element of a list, or the types of a function's parameters. */
    typeArguments: string[];
    form?: 'list' | 'function' | 'object';
    /** The type that a function returns. */
    result?: string;
    /** The name follows `struct`, `union` or `enum`. */
    isElaborated?: boolean;
}

const OPENERS = '<([{';
const CLOSERS = '>)]}';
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

function forEachOutsideBrackets(text: string, visit: (index: number) => void): void {
    for (let index = 0, depth = 0; index < text.length; index++) {
        const isArrow = text[index] === '>' && /[=-]/.test(text.charAt(index - 1));
        if (depth === 0) {
            visit(index);
        }
        depth = Math.max(0, depth + Number(OPENERS.includes(text[index])) - Number(CLOSERS.includes(text[index]) && !isArrow));
    }
}

/** Reads the text of a type. It has one shape, or one for each part of a union or intersection. */
export function shapesOf(written: string, conventions: Conventions): TypeShape[] {
    const text = written.replace(conventions.typeNoise, '').trim();
    let arrow = -1;
    forEachOutsideBrackets(text, index => {
        arrow = arrow < 0 && /^[=-]>/.test(text.slice(index, index + 2)) ? index : arrow;
    });
    if (arrow >= 0) {
        const parameters = splitOutsideBrackets(/\((.*)\)/s.exec(text.slice(0, arrow))?.[1] ?? '', ',');
        const typeArguments = parameters.map(parameter => parameter.replace(/^[\w$.?]+:/, '').trim());
        return [{ path: [], typeArguments, form: 'function', result: text.slice(arrow + 2) }];
    }
    const parts = splitOutsideBrackets(text, conventions.unionSigns);
    return parts.filter(part => !NOTHING.test(part)).flatMap(part => shapesOfPart(part, conventions));
}

function shapesOfPart(text: string, conventions: Conventions): TypeShape[] {
    const { listType, hasDeclarators, hasNamedResults, hasPreprocessor } = conventions;
    const element = hasDeclarators ? undefined : listType.exec(text)?.[1];
    if (element !== undefined) {
        return [{ path: [], typeArguments: [element], form: 'list' }];
    }
    if (text.startsWith('(') && text.endsWith(')')) {
        // Of several results of a function, the first is the one that matters.
        const [first = ''] = splitOutsideBrackets(text.slice(1, -1), ',');
        return shapesOf(hasNamedResults ? first.replace(/^\w+ (?!\{)/, '') : first, conventions);
    }
    if (text.startsWith('{')) {
        return [{ path: [], typeArguments: [], form: 'object' }];
    }
    const open = text.search(/[<[(]/);
    const names = (open < 0 ? text : text.slice(0, open)).match(QUALIFIED_NAME) ?? [];
    const keyword = names.findIndex(name => ELABORATION.test(name));
    // If every word looks like a qualifier, one is the type after all. A macro such as `__user` is spelled like a built-in type.
    const lastResort = hasPreprocessor ? names.findLast(each => each.startsWith('__')) : names[0];
    const name = keyword >= 0 ? names[keyword + 1] : (names.findLast(each => !QUALIFIER.test(each)) ?? lastResort);
    if (!name || /^['"`]/.test(text)) {
        return [];
    }
    const hasArguments = text[open] === '<' || (text[open] === '[' && !hasDeclarators);
    const inner = hasArguments ? text.slice(open + 1, text.lastIndexOf(text[open] === '<' ? '>' : ']')) : '';
    return [{ path: name.split(/\.|::|\\/), typeArguments: splitOutsideBrackets(inner, ','), isElaborated: keyword >= 0 }];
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
