import { literalAt, Span } from '@ecb/tags';
import { NAMES_ITS_RESULT, NULL_WORD, TRUTH_WORD } from '../common-words';
import { CodeText } from './code-text';

/** A name. If it has an `object`, it is a member of that, as `size` is in `box.size`. */
export interface NameExpression {
    form: 'name';
    start: number;
    name: string;
    at: number;
    object?: Expression;
    /** The sign between the object and the name. */
    operator?: string;
}

export type CallExpression = { form: 'call'; start: number; callee: Expression; opener: number; typeArguments?: string };

/** The parts of an expression that its type depends on. `start` is the offset of its first character. */
export type Expression =
    | NameExpression
    | CallExpression
    /** `index` is the text between the brackets, with what stands in further brackets blanked. */
    | { form: 'element'; start: number; of: Expression; index: string }
    /** A cast, or a literal that names its type. */
    | { form: 'typed'; start: number; type: string }
    /** A value of a built-in type, such as `string`, `int`, `boolean` or `null`. */
    | { form: 'literal'; start: number; type: string }
    /** Braces that spell out an object. */
    | { form: 'object'; start: number }
    | { form: 'list' | 'tuple'; start: number; items: Span[] }
    | { form: 'function'; start: number; end: number }
    /** The value that the braces at `start` initialize. */
    | { form: 'initialized'; start: number }
    /** The first parameter of a component, whose members the attributes of its markup set. */
    | { form: 'attributes'; start: number; of: Expression }
    /** What `await`, `?` or `*` takes out of a value, and the pointer that `&` makes of it. */
    | { form: 'content' | 'address'; start: number; of: Expression }
    | { form: 'arithmetic'; start: number; operands: Span[] }
    /** An expression in parentheses, or one with several outcomes. Each is read only when its type is needed. */
    | { form: 'either'; start: number; options: Span[] }
    | { form: 'unknown'; start: number };

const MAX_DEPTH = 60;
const NUMBER = /(?<![\w.])(?:\d[\w']*(?:\.\d\w*)?|\.\d\w*)$/;

/** The name at an offset, together with its receiver if it has one. */
export function nameExpressionAt(code: CodeText, offset: number): NameExpression | undefined {
    const name = code.nameAt(offset);
    return name && nameExpression(code, name, 0);
}

/** Like `nameExpressionAt`, but with only the part of the name before the offset. That part may be empty. */
export function prefixAt(code: CodeText, offset: number): NameExpression {
    return nameExpression(code, { start: code.nameAt(offset)?.start ?? offset, end: offset }, 0);
}

/**
 * The operand that ends at an offset. It is read backwards and without a grammar, since a grammar makes no sense of the very
 * line that is being typed.
 */
export function expressionBefore(code: CodeText, offset: number, depth = 0): Expression {
    const end = code.skipBack(offset);
    const last = code.text[end - 1];
    if (depth > MAX_DEPTH) {
        return { form: 'unknown', start: end };
    }
    const name = code.nameBefore(end);
    if (name) {
        return wordExpression(code, name, depth);
    }
    if (last === '!' || last === '?' || /^(?:\+\+|--)$/.test(code.text.slice(end - 2, end))) {
        const of = expressionBefore(code, end - (last === '!' || last === '?' ? 1 : 2), depth + 1);
        return last === '?' && code.conventions.hasTryOperator ? { form: 'content', start: of.start, of } : of;
    }
    if (last === '"') {
        const start = literalAt(code.literals, end - 1)?.start ?? end - 1;
        const isCharacter = code.source[start] === "'" && !code.conventions.hasDynamicMembers;
        return { form: 'literal', start, type: isCharacter ? 'char' : 'string' };
    }
    if (/\w/.test(last ?? '')) {
        return numberBefore(code, end, depth);
    }
    const opener = /[)\]}]/.test(last) ? code.openerAround(end - 1) : code.angleBefore(end);
    if (opener === undefined) {
        return { form: 'unknown', start: end };
    }
    const inside = { start: opener + 1, end: end - 1 };
    switch (last) {
        case ')':
            return parentheses(code, inside, depth + 1);
        case ']':
            return squareBrackets(code, inside, depth + 1);
        case '}':
            return braces(code, opener);
        default:
            return expressionBefore(code, code.text.startsWith('::', opener - 2) ? opener - 2 : opener, depth + 1);
    }
}

function wordExpression(code: CodeText, span: Span, depth: number): Expression {
    const named = nameExpression(code, span, depth);
    const { name, object, start } = named;
    if (object) {
        return name === 'await' && code.conventions.hasTryOperator ? { form: 'content', start, of: object } : named;
    }
    return NULL_WORD.test(name) || TRUTH_WORD.test(name)
        ? { form: 'literal', start, type: TRUTH_WORD.test(name) ? 'boolean' : 'null' }
        : named;
}

/** A number, or the item of a tuple that a number names, as in `pair.0`. */
function numberBefore(code: CodeText, end: number, depth: number): Expression {
    const before = code.text.slice(Math.max(0, end - 40), end);
    const number = NUMBER.exec(before)?.[0];
    if (number && !/[)\]]\.\d+$/.test(before)) {
        const isFraction = !/^0[xX]/.test(number) && /[.eEfFdD]/.test(number);
        const type = isFraction ? (/[fF]$/.test(number) ? 'float' : 'double') : /[lL]$/.test(number) ? 'long' : 'int';
        return { form: 'literal', start: end - number.length, type };
    }
    const index = /\.(\d+)$/.exec(before)?.[1];
    const of = index && expressionBefore(code, end - index.length - 1, depth + 1);
    return of ? { form: 'element', start: of.start, of, index } : { form: 'unknown', start: end };
}

function squareBrackets(code: CodeText, inside: Span, depth: number): Expression {
    const opener = inside.start - 1;
    const of = operandBefore(code, opener, depth);
    if (of && !(of.form === 'name' && code.text[opener - 1] === '!' && code.conventions.hasTryOperator)) {
        return { form: 'element', start: of.start, of, index: code.outerTextOf(inside).trim() };
    }
    return { form: 'list', start: of?.start ?? opener, items: itemsOfCollection(code, opener) };
}

/** The items in brackets. Of a comprehension such as `[f(x) for x in all]`, it is the expression that makes each item. */
export function itemsOfCollection(code: CodeText, opener: number): Span[] {
    const { items } = code.itemsIn(opener);
    const loop = items.length > 0 ? code.outerTextOf(items[0]).search(/\s(?:async\s+)?for\s/) : -1;
    return loop < 0 ? items : [{ start: items[0].start, end: items[0].start + loop }];
}

function braces(code: CodeText, opener: number): Expression {
    const word = code.nameBefore(opener);
    if (word && /^(?:else|unsafe)$/.test(code.slice(word))) {
        // A block has the value of its last expression.
        return { form: 'either', start: word.start, options: code.itemsIn(opener, ';').items.slice(-1) };
    }
    return typeBeforeBraces(code, opener) ?? { form: 'object', start: opener };
}

/** The type that stands before a literal's braces: `T{`, `[]*p.T{`, `struct{…}{`, `new T(…) {`, `(struct T){`. */
export function typeBeforeBraces(code: CodeText, opener: number): Expression | undefined {
    const { text, conventions } = code;
    if (conventions.hasUntypedLiterals || conventions.hasCollectionLiterals) {
        return undefined;
    }
    let end = code.skipBack(opener);
    if (text[end - 1] === ')') {
        const parenthesis = code.openerAround(end - 1) ?? 0;
        if (!/[\w>]/.test(code.characterBefore(parenthesis)) || code.wordBefore(parenthesis) === 'return') {
            return conventions.hasPrefixCasts
                ? { form: 'typed', start: parenthesis, type: text.slice(parenthesis + 1, end - 1) }
                : undefined;
        }
        end = parenthesis;
    }
    const start = startOfType(code, end);
    const type = text.slice(start, end);
    const isMade = end === code.skipBack(opener) || code.wordBefore(start) === 'new';
    return /\w/.test(type) && isMade && type !== 'new' && !conventions.keywords.test(type)
        ? { form: 'typed', start, type }
        : undefined;
}

/** Walks back over the names, stars and brackets of a type that has no spaces outside its brackets. */
function startOfType(code: CodeText, end: number): number {
    const { text } = code;
    let start = end;
    for (;;) {
        const last = text.charAt(start - 1);
        const opener = last === ']' || last === '}' ? code.openerAround(start - 1) : code.angleBefore(start);
        if (opener !== undefined && (last !== '}' || /^(?:struct|interface)$/.test(code.wordBefore(opener)))) {
            start = last === '}' ? code.skipBack(opener) : opener;
        } else if (/[\w.\u0080-\uffff]/.test(last) || (last === '*' && /[\]*]/.test(text.charAt(start - 2)))) {
            start--;
        } else if (text.endsWith('::', start)) {
            start -= 2;
        } else {
            return start;
        }
    }
}

/** The expression that a bracket calls or indexes. It is undefined if the bracket only groups, or follows a keyword. */
export function operandBefore(code: CodeText, opener: number, depth = 0): Expression | undefined {
    const end = code.text.startsWith('?.', opener - 2) ? opener - 2 : code.skipBack(opener);
    const last = code.text.charAt(end - 1);
    const isPostfix =
        last === '!' || last === '?' ? end === opener && /[\w)\]]/.test(code.text.charAt(end - 2)) : /[)\]"]/.test(last);
    const follows = isPostfix ? end >= opener - 2 && !followsHead(code, end) : code.nameBefore(end) || code.angleBefore(end);
    const operand = follows && !startsStatement(code, end, opener) ? expressionBefore(code, end, depth) : undefined;
    const isKeyword = operand?.form === 'name' && !operand.object && code.conventions.keywords.test(operand.name);
    return isKeyword || operand?.form === 'unknown' ? undefined : operand;
}

/** Whether an offset follows the parentheses of a statement such as `if (ready)`. */
function followsHead(code: CodeText, end: number): boolean {
    return code.text[end - 1] === ')' && /^(?:if|while|for)$/.test(code.wordBefore(code.openerAround(end - 1) ?? 0));
}

/** Whether a bracket is the first thing on its line, in a language in which a line break can end a statement. */
function startsStatement({ text, conventions }: CodeText, end: number, opener: number): boolean {
    return !conventions.hasPrefixCasts && text.slice(end, opener).includes('\n');
}

/** A quick test that rules out a receiver for most names, from the characters beside the name. */
export function mayHaveReceiver(code: CodeText, { start, end }: Span): boolean {
    const before = code.characterBefore(start);
    const mayBeKey = (before === '{' || before === ',') && code.conventions.keySign !== undefined;
    return (
        mayBeKey || before === '.' || before === '>' || before === ':' || (code.text[end] === '=' && !!code.conventions.hasMarkup)
    );
}

/** Like `nameExpressionAt`, for a name whose span is already known. */
export function nameExpression(code: CodeText, span: Span, depth = 0): NameExpression {
    const name = code.slice(span);
    const at = span.start;
    const end = code.skipBack(span.start);
    const operator = code.conventions.operators.find(each => code.text.endsWith(each, end));
    const named = (object?: Expression, start = at): NameExpression => ({
        form: 'name',
        start,
        name,
        at,
        object,
        operator: object && operator
    });
    if (!operator || code.text.endsWith('..', end)) {
        const opener = isKey(code, span) ? code.openerAround(span.start) : undefined;
        return named(
            opener !== undefined && code.text[opener] === '{' ? { form: 'initialized', start: opener } : markupAround(code, span)
        );
    }
    const operatorAt = end - operator.length;
    const opener = operator === '.' && isDesignator(code, operatorAt) ? code.openerAround(operatorAt) : undefined;
    if (opener !== undefined) {
        return named({ form: 'initialized', start: opener });
    }
    // `::name` with nothing before it is a global name.
    if (operator === '::' && !/[\w>)\]]/.test(code.text.charAt(operatorAt - 1))) {
        return { ...named(undefined, operatorAt), operator };
    }
    const object = expressionBefore(code, operatorAt, depth + 1);
    return named(object, object.start);
}

/** Whether a dot starts an item of an initializer, as in `{ .size = 1 }`. A directive may stand between two items. */
function isDesignator(code: CodeText, dot: number): boolean {
    const end = code.skipBack(dot);
    const line = code.conventions.hasPreprocessor ? code.text.lastIndexOf('\n', end - 1) + 1 : -1;
    const followsDirective = line >= 0 && code.characterAfter(line) === '#' && code.text.slice(end, dot).includes('\n');
    return /[{,]/.test(code.text.charAt(end - 1)) || followsDirective;
}

function isKey(code: CodeText, { start, end }: Span): boolean {
    const { keySign } = code.conventions;
    if (!keySign || !/[{,]/.test(code.characterBefore(start))) {
        return false;
    }
    if (keySign === '=') {
        const opener = /^\s*=[^=>]/.test(code.text.slice(end, end + 8)) ? code.openerAround(start) : undefined;
        const type = opener === undefined ? undefined : typeBeforeBraces(code, opener);
        return type !== undefined && code.wordBefore(type.start) === 'new';
    }
    const line = code.text.slice(Math.max(code.text.lastIndexOf('\n', start) + 1, start - 200), start);
    return /^:[^:=]/.test(code.text.slice(end, end + 2)) && !/^\s*case\s[^:{]*$/.test(line);
}

/** The component that a name is an attribute of, as `size` is in `<Box size={1} />`. */
function markupAround(code: CodeText, { start, end }: Span): Expression | undefined {
    let of: Expression | undefined;
    if (code.conventions.hasMarkup && /^=["{]/.test(code.text.slice(end, end + 2))) {
        code.walkBack(start, (character, at) => {
            const length = character === '<' ? /^[\w.]+(?=\s)/.exec(code.text.slice(at + 1, at + 100))?.[0].length : undefined;
            of = length ? expressionBefore(code, at + 1 + length) : undefined;
            return /[<>;({[]/.test(character);
        });
    }
    return of && { form: 'attributes', start: of.start, of };
}

function parentheses(code: CodeText, inside: Span, depth: number): Expression {
    const opener = inside.start - 1;
    const { hasTypeAssertions, typeTakingFunctions } = code.conventions;
    if (hasTypeAssertions && code.text[opener - 1] === '.') {
        const [of, type] = [expressionBefore(code, opener - 1, depth), code.slice(inside)];
        // In a switch over types, the variable has the type of the value until a case says more.
        return type === 'type' ? of : { form: 'typed', start: of.start, type };
    }
    const callee = operandBefore(code, opener, depth);
    if (!callee) {
        return { form: 'either', start: opener, options: [inside] };
    }
    const end = code.skipBack(opener);
    const angle = code.angleBefore(end);
    const typeArguments = angle === undefined ? undefined : code.text.slice(angle + 1, end - 1);
    const name = callee.form === 'name' ? callee.name : '';
    const type = typeTakingFunctions?.includes(name)
        ? code.source.slice(code.itemsIn(opener).items[0]?.start ?? opener, code.itemsIn(opener).items[0]?.end ?? opener)
        : NAMES_ITS_RESULT.test(name) && typeArguments;
    return type
        ? { form: 'typed', start: callee.start, type }
        : { form: 'call', start: callee.start, callee, opener, typeArguments };
}
