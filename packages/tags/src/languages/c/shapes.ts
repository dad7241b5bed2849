// A declaration has one type and one name, so any other word in it is a macro. Each choice of the two is a reading, and has a
// cost for how unusual it is. The cheapest reading that the grammar accepts wins.
import type { Parser } from 'web-tree-sitter';
import { isGroupPart, isMacroPart, isWordPart, PartKind } from './parts';
import { parseDeclaration } from './shape-grammar';

export const enum Role {
    Declaration = 'd',
    /** A body follows. */
    Definition = 'D',
    Parameter = 'p'
}

/** One way to read a declaration. Its numbers are indexes of parts. */
export interface Reading {
    /** The first part. What stands before it is another declaration, which lacks its semicolon. */
    first: number;
    type?: number;
    name?: number;
    /** The list of parameters, if the name is a function's. */
    parameters?: number;
    /** A type after `->`. */
    result?: number;
    /** The first part that is not shared with further declarators. */
    declarator: number;
    /** The parts that are shown as the type of a variable, or as the result of a function. */
    shown: number[];
    isStatic?: boolean;
    isExtern?: boolean;
    isTypedef?: boolean;
    isFriend?: boolean;
}

interface Choice {
    first: number;
    type?: number;
    name?: number;
    cost: number;
}

const COST_OF_DROPPING: Record<string, number | undefined> = {
    [PartKind.Reserved]: 2,
    [PartKind.Capitals]: 3,
    [PartKind.Word]: 5,
    [PartKind.TypeWord]: 7
};
const COST_OF_DROPPING_PARAMETERS = 6;
const COST_OF_PLAIN_WORD_AFTER_NAME = 3;
const COST_OF_MISSING_SEMICOLON = 5.5;
const COST_OF_NO_TYPE = 3;
const COST_OF_NO_NAME = 4;
const COST_OF_MACRO_CALL_AS_TYPE = 2;
const COST_OF_PLAIN_CALL_AS_TYPE = 7;
const COST_OF_MACRO_CALL_AS_FUNCTION = 5;
const COST_OF_MACRO_AS_VARIABLE: Record<string, number | undefined> = { [PartKind.Reserved]: 3, [PartKind.Capitals]: 2 };
/** A cost that only settles ties, by position. */
const TINY_COST = 0.001;

const FOR_THE_GRAMMAR: Record<string, string | undefined> = {
    [PartKind.Pointer]: '*',
    [PartKind.Reference]: '&',
    [PartKind.Block]: '^',
    [PartKind.Open]: '(',
    [PartKind.Close]: ')',
    [PartKind.Array]: '[]',
    [PartKind.Parameters]: '(void)',
    [PartKind.Names]: '(void)',
    [PartKind.Arguments]: '(void)'
};

/** More words than this in a row are prose, and no declaration. */
const MAX_WORDS = 12;
const MAX_TRIES = 12;
const MAX_CACHED_SHAPES = 20_000;
/** The readings are cached by shape. A whole kernel has only a few thousand shapes, so the grammar is rarely asked. */
const caches = new WeakMap<Parser, Map<string, Reading | null>>();

export function readShape(parser: Parser, kinds: string, role: Role): Reading | undefined {
    let cache = caches.get(parser);
    if (!cache || cache.size > MAX_CACHED_SHAPES) {
        caches.set(parser, (cache = new Map<string, Reading | null>()));
    }
    const key = role + kinds;
    let reading = cache.get(key);
    if (reading === undefined) {
        cache.set(key, (reading = bestReading(parser, [...kinds] as PartKind[], role) ?? null));
    }
    return reading ?? undefined;
}

function bestReading(parser: Parser, shape: PartKind[], role: Role): Reading | undefined {
    const choices = choicesFor(shape, role).sort((left, right) => left.cost - right.cost);
    for (const choice of choices.slice(0, MAX_TRIES)) {
        const kept = keptParts(shape, choice);
        const offsets = new Map<number, number>();
        let text = 'int ';
        for (const index of kept) {
            offsets.set(text.length, index);
            text += index === choice.name ? 'x' : (FOR_THE_GRAMMAR[shape[index]] ?? '');
        }
        const declared = parseDeclaration(parser, text, role === Role.Parameter);
        const isFunction = declared?.parameters !== undefined;
        const mustBeFunction = role === Role.Definition || choice.type === undefined;
        if (declared?.hasName === (choice.name !== undefined) && (isFunction || !mustBeFunction)) {
            const parameters = offsets.get(declared.parameters ?? -1);
            const has = (kind: PartKind): boolean => shape.includes(kind, choice.first);
            return {
                first: choice.first,
                type: choice.type,
                name: choice.name,
                parameters,
                result: has(PartKind.Result) ? shape.lastIndexOf(PartKind.Result) : undefined,
                declarator: kept[0] ?? shape.length,
                shown: shownParts(shape, choice, kept, parameters),
                isStatic: has(PartKind.Static),
                isExtern: has(PartKind.Extern),
                isTypedef: has(PartKind.Typedef),
                isFriend: has(PartKind.Friend)
            };
        }
    }
    return undefined;
}

function choicesFor(shape: PartKind[], role: Role): Choice[] {
    const indexes = shape.map((_, index) => index);
    const firsts = role === Role.Parameter ? [0] : indexes.filter(index => index === 0 || shape[index - 1] === PartKind.Break);
    return firsts.flatMap(first => {
        const words = indexes.filter(index => index >= first && isNameOrType(shape[index]));
        if (words.length > MAX_WORDS || shape.includes(PartKind.Foreign, first)) {
            return [];
        }
        const types = [...words.filter(index => isWordPart(shape[index]) || shape[index] === PartKind.Type), undefined];
        const names = [...words.filter(index => shape[index] !== PartKind.Type), ...(role === Role.Parameter ? [undefined] : [])];
        return types
            .flatMap(type =>
                names.map(name => ({ first, type, name, cost: costOf(shape, words, { first, type, name, cost: 0 }) }))
            )
            .filter(choice => choice.cost < Infinity && (role !== Role.Parameter || choice.type !== undefined));
    });
}

function costOf(shape: PartKind[], words: number[], { first, type, name }: Choice): number {
    if (type !== undefined && name !== undefined && (type >= name || shape[name] === PartKind.Typeless)) {
        return Infinity;
    }
    const isTypedef = shape.includes(PartKind.Typedef, first);
    let cost = costOfType(shape, type, name) + costOfName(shape, name);
    if (first > 0) {
        // A line with a macro call alone is more often an annotation than a declaration without a type.
        cost += COST_OF_MISSING_SEMICOLON * (type === undefined && isMacroPart(shape[name ?? 0]) ? 2 : 1) + first * TINY_COST;
    }
    for (const index of words.filter(word => word !== type && word !== name)) {
        // `__read_mostly` tends to follow a variable's name, where `EXPORT` and a typedef's annotations come before.
        const tendsToFollow = shape[index] === PartKind.Reserved && !isTypedef;
        cost += (COST_OF_DROPPING[shape[index]] ?? Infinity) + (tendsToFollow ? -index : index) * TINY_COST;
        cost += index > (name ?? Infinity) && !isMacroPart(shape[index]) ? COST_OF_PLAIN_WORD_AFTER_NAME : 0;
        cost += shape[index + 1] === PartKind.Parameters ? COST_OF_DROPPING_PARAMETERS : 0;
    }
    return cost;
}

function costOfType(shape: PartKind[], type: number | undefined, name: number | undefined): number {
    if (type === undefined) {
        return name !== undefined && shape[name] === PartKind.Typeless ? 0 : COST_OF_NO_TYPE;
    }
    if (!isCall(shape, type) || name === undefined) {
        return 0;
    }
    if (isMacroPart(shape[type])) {
        return COST_OF_MACRO_CALL_AS_TYPE * (shape[type + 1] === PartKind.Parameters ? 2 : 1);
    }
    // `Api_Func(int)` holds a type, where `module_init(start)` on a line of its own is a statement.
    const isStatement = shape[type + 2] === PartKind.Break && (shape[type + 1] !== PartKind.Parameters || !isCall(shape, name));
    return isStatement || shape[type + 1] === PartKind.Arguments ? Infinity : COST_OF_PLAIN_CALL_AS_TYPE;
}

function costOfName(shape: PartKind[], name: number | undefined): number {
    if (name === undefined) {
        return COST_OF_NO_NAME;
    }
    if (!isGroupPart(shape[name + 1])) {
        return COST_OF_MACRO_AS_VARIABLE[shape[name]] ?? 0;
    }
    return isMacroPart(shape[name]) && shape[name + 1] !== PartKind.Parameters ? COST_OF_MACRO_CALL_AS_FUNCTION : 0;
}

/** The parts of the declarator: the name, and the punctuation that does not belong to a macro or the type. */
function keptParts(shape: PartKind[], { first, name }: Choice): number[] {
    const kept: number[] = [];
    for (let index = first; index < shape.length; index++) {
        const isMacroArguments = isGroupPart(shape[index]) && isWordPart(shape[index - 1]) && index - 1 !== name;
        // In `JOIN(a, b)(void)`, the macro makes the name. A `&` after the name is a method's qualifier.
        const makesName = index - 1 === name && isGroupPart(shape[index]) && isGroupPart(shape[index + 1]);
        const isQualifier = shape[index] === PartKind.Reference && name !== undefined && index > name;
        if (index === name || (FOR_THE_GRAMMAR[shape[index]] && !isMacroArguments && !makesName && !isQualifier)) {
            kept.push(index);
        }
    }
    return kept;
}

/** The parts that are shown as the type. A word that was taken for a macro is still shown where it might be the real type. */
function shownParts(shape: PartKind[], { first, type, name }: Choice, kept: number[], parameters: number | undefined): number[] {
    const shown: number[] = [];
    const last = Math.max(kept.at(-1) ?? 0, name ?? shape.length);
    for (let index = first; type !== undefined && index <= last && index < shape.length; index++) {
        const kind = shape[index];
        const mightBeType = shape[type] !== PartKind.Type && (isMacroPart(shape[type]) || !isMacroPart(kind));
        const isBeforeDeclarator = index < (kept[0] ?? shape.length);
        const isOnLineAbove = index < type && shape[index + 1] === PartKind.Break;
        const isShownWord = isWordPart(kind) && mightBeType && isBeforeDeclarator && !isCall(shape, index) && !isOnLineAbove;
        const isPartOfType = index === type || (index === type + 1 && isCall(shape, type));
        if (
            (kept.includes(index) && index !== name && index !== parameters) ||
            kind === PartKind.Qualifier ||
            isShownWord ||
            isPartOfType
        ) {
            shown.push(index);
        }
    }
    // What is left of `(name)`.
    const isEmptyPair = (at: number): boolean => shape[shown[at]] === PartKind.Open && shape[shown[at + 1]] === PartKind.Close;
    return shown.filter((_, at) => !isEmptyPair(at) && !isEmptyPair(at - 1));
}

function isNameOrType(kind: PartKind): boolean {
    return isWordPart(kind) || kind === PartKind.Type || kind === PartKind.Typeless || kind === PartKind.Operator;
}

function isCall(shape: PartKind[], index: number): boolean {
    return isWordPart(shape[index]) && isGroupPart(shape[index + 1]);
}
