import { literalAt, Span } from '@ecb/tags';
import { KEYWORD, NAMES_ITS_RESULT } from '../common-words';
import { CodeText } from './code-text';

/** A name. If it has an `object`, it is a member of that, as `size` is in `box.size`. */
export interface NameExpression {
    form: 'name';
    start: number;
    name: string;
    at: number;
    object?: Expression;
}

export type CallExpression = { form: 'call'; start: number; callee: Expression; typeArguments?: string };

/** The parts of an expression that its type depends on. `start` is the offset of its first character. */
export type Expression =
    | NameExpression
    | CallExpression
    | { form: 'element'; start: number; of: Expression }
    /** A cast, or a literal that names its type. */
    | { form: 'typed'; start: number; type: string }
    /** Braces that spell out an object. */
    | { form: 'object'; start: number }
    /** The value that the braces at `start` initialize. */
    | { form: 'initialized'; start: number }
    | { form: 'either'; start: number; options: Expression[] }
    | { form: 'unknown'; start: number };

const MAX_DEPTH = 40;
/** If one of these precedes the last operand of an expression, the whole expression has the type of that operand. */
const BEFORE_LAST_OPERAND = /(?:^|\b(?:await|new|mut|yield|else|or|range)|[&*:,]|\?\?|\|\||<-|(?<![=!<>])=)$/;
const BEFORE_ALTERNATIVE = /(?:\?\?|\|\||\bor|:)$/;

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
 * The expression that ends at an offset. It is read backwards and without a grammar, since a grammar makes no sense of the very
 * line that is being typed.
 */
export function expressionBefore(code: CodeText, offset: number, depth = 0): Expression {
    const end = code.skipBack(offset);
    const last = code.text[end - 1];
    const name = code.nameBefore(end);
    if (depth > MAX_DEPTH) {
        return { form: 'unknown', start: end };
    }
    if (name) {
        return nameExpression(code, name, depth);
    }
    if (last === '!' || last === '?') {
        return expressionBefore(code, end - 1, depth + 1);
    }
    if (last === '"') {
        return { form: 'typed', start: literalAt(code.literals, end - 1)?.start ?? end - 1, type: 'string' };
    }
    const opener = /[)\]}]/.test(last) ? code.openerAround(end - 1) : code.angleBefore(end);
    if (opener === undefined) {
        return { form: 'unknown', start: end };
    }
    const inside = { start: opener + 1, end: end - 1 };
    switch (last) {
        case ')':
            return parentheses(code, inside, depth + 1);
        case ']': {
            const of = operandBefore(code, opener, depth + 1);
            return of ? { form: 'element', start: of.start, of } : { form: 'unknown', start: opener };
        }
        case '}':
            return typeBeforeBraces(code, opener) ?? { form: 'object', start: opener };
        default:
            return expressionBefore(code, code.text.startsWith('::', opener - 2) ? opener - 2 : opener, depth + 1);
    }
}

/** The expression that fills a span. */
export function expressionIn(code: CodeText, span: Span, depth = 0): Expression {
    const start = code.skipForward(span.start);
    const cast = castIn(code, { start, end: span.end });
    if (cast || depth > MAX_DEPTH) {
        return cast ?? { form: 'unknown', start };
    }
    const end =
        span.end -
        (/\s(?:as const|satisfies [\w.<>[\]]+)\s*$/.exec(code.text.slice(Math.max(start, span.end - 100), span.end))?.[0]
            .length ?? 0);
    const last = expressionBefore(code, end, depth + 1);
    const beforeEnd = code.skipBack(last.start);
    const before = code.text.slice(Math.max(start, beforeEnd - 10), Math.max(start, beforeEnd));
    const alternative = BEFORE_ALTERNATIVE.exec(before)?.[0];
    if (alternative) {
        return { form: 'either', start, options: [expressionBefore(code, beforeEnd - alternative.length, depth + 1), last] };
    }
    return BEFORE_LAST_OPERAND.test(before) ? last : { form: 'unknown', start };
}

/** The type that stands before a literal's braces: `T{`, `new T {`, `(struct T){`. */
export function typeBeforeBraces(code: CodeText, opener: number): Expression | undefined {
    const before = code.text.slice(Math.max(0, opener - 200), code.skipBack(opener));
    const match =
        /\((?:const )?(struct \w+)\)$|((?:map)?\[\w*\][\w.*[\]]+|[\w.:]*\w(?:<[^;{}()]*>|\[[\w, .*]*\])?)(?:\(\))?$/.exec(before);
    const type = match?.[1] ?? match?.[2];
    return type && !KEYWORD.test(type) && !code.conventions.hasUntypedLiterals
        ? { form: 'typed', start: code.skipBack(opener) - (match as RegExpExecArray)[0].length, type }
        : undefined;
}

/** The expression that a bracket calls or indexes. It is undefined if the bracket only groups, or follows a keyword. */
export function operandBefore(code: CodeText, opener: number, depth = 0): Expression | undefined {
    const end = code.text.startsWith('?.', opener - 2) ? opener - 2 : code.skipBack(opener);
    const follows = /[)\]!]/.test(code.text.charAt(end - 1)) ? end >= opener - 2 : code.nameBefore(end) || code.angleBefore(end);
    const operand = follows ? expressionBefore(code, end, depth) : undefined;
    const isKeyword = operand?.form === 'name' && !operand.object && KEYWORD.test(operand.name);
    return isKeyword || operand?.form === 'unknown' ? undefined : operand;
}

/** A quick test that rules out a receiver for most names, from the one character before the name. */
export function mayHaveReceiver(code: CodeText, start: number): boolean {
    const before = code.characterBefore(start);
    const mayBeKey = (before === '{' || before === ',') && code.conventions.keySign !== undefined;
    return mayBeKey || before === '.' || before === '>' || before === ':';
}

/** Like `nameExpressionAt`, for a name whose span is already known. */
export function nameExpression(code: CodeText, span: Span, depth = 0): NameExpression {
    const name = code.slice(span);
    const at = span.start;
    const named = (object?: Expression, start = at): NameExpression => ({ form: 'name', start, name, at, object });
    const end = code.skipBack(span.start);
    const operator = code.conventions.operators.find(each => code.text.endsWith(each, end));
    if (!operator || code.text.endsWith('..', end)) {
        const opener = isKey(code, span) ? code.openerAround(span.start) : undefined;
        return opener !== undefined && code.text[opener] === '{' ? named({ form: 'initialized', start: opener }) : named();
    }
    const operatorAt = end - operator.length;
    const opener = /[{,]/.test(code.characterBefore(operatorAt)) ? code.openerAround(operatorAt) : undefined;
    if (operator === '.' && opener !== undefined) {
        return named({ form: 'initialized', start: opener });
    }
    const object = expressionBefore(code, operatorAt, depth + 1);
    // `::name` with nothing before it is a global name.
    return operator === '::' && !/[\w>]/.test(code.text.charAt(operatorAt - 1)) ? named() : named(object, object.start);
}

function isKey(code: CodeText, { start, end }: Span): boolean {
    const { keySign } = code.conventions;
    if (keySign === '=') {
        const isAssigned = /^\s*=[^=>]/.test(code.text.slice(end, end + 8)) && /[{,]/.test(code.characterBefore(start));
        const opener = isAssigned ? code.openerAround(start) : undefined;
        const type = opener === undefined ? undefined : typeBeforeBraces(code, opener);
        return type !== undefined && code.wordBefore(type.start) === 'new';
    }
    return keySign === ':' && /^:[^:=]/.test(code.text.slice(end, end + 2)) && /[{,]/.test(code.characterBefore(start));
}

function parentheses(code: CodeText, inside: Span, depth: number): Expression {
    const opener = inside.start - 1;
    const { hasTypeAssertions, typeTakingFunctions } = code.conventions;
    if (hasTypeAssertions && code.text[opener - 1] === '.') {
        return { form: 'typed', start: expressionBefore(code, opener - 1, depth).start, type: code.slice(inside) };
    }
    const callee = operandBefore(code, opener, depth);
    if (!callee) {
        return { form: 'either', start: opener, options: [expressionIn(code, inside, depth)] };
    }
    const end = code.skipBack(opener);
    const angle = code.angleBefore(end);
    const typeArguments = angle === undefined ? undefined : code.text.slice(angle + 1, end - 1);
    const name = callee.form === 'name' ? callee.name : '';
    const type = typeTakingFunctions?.includes(name)
        ? code.slice(code.itemsIn(opener).items[0])
        : NAMES_ITS_RESULT.test(name) && typeArguments;
    return type ? { form: 'typed', start: callee.start, type } : { form: 'call', start: callee.start, callee, typeArguments };
}

/** The cast that fills a span, if it is one: `(T) x` or `x as T`. */
function castIn(code: CodeText, { start, end }: Span): Expression | undefined {
    const closer = code.text[start] === '(' && code.conventions.hasPrefixCasts ? code.itemsIn(start).closer : undefined;
    if (closer !== undefined && closer + 1 < end && /[\w(&]/.test(code.characterAfter(closer + 1))) {
        return { form: 'typed', start, type: code.text.slice(start + 1, closer) };
    }
    let type: string | undefined;
    code.walkBack(end, (character, at) => {
        if (character === ' ' && at > start && code.text.startsWith(' as ', at)) {
            type = code.text.slice(at + 4, end).trim();
        }
        return at <= start || type !== undefined;
    });
    return type && type !== 'const' && !/\?\?|\|\||&&|\s\?/.test(type) ? { form: 'typed', start, type } : undefined;
}
