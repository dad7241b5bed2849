import { Span } from '@ecb/tags';
import { CodeText } from './code-text';
import { Expression, expressionBefore, itemsOfCollection } from './expression';

const PREFIX = /^(?:(?:await|new|mut|yield|range|typeof|not|sizeof|void)\b|\.\.\.|<-|\+\+|--|[-+~!&*])\s*/;
const FUNCTION_START = /^(?:async\s+)?(?:function\b|func\b|lambda\b|(?:move\s*)?\|)/;
const SUFFIX = /\s(?:as const|satisfies [\w.<>[\]]+)\s*$/;
const CONDITIONAL = /(?<!\?)\?(?![?.:])(?=[^]*:)/;
const ASSIGNMENT = /(?<![=!<>])=(?![=>])/;
const ALTERNATIVE = /\?\?|\|\||&&|\b(?:or|and)\b/g;
const COMPARISON = /[=!]=|\s[<>]=?\s|\s(?:instanceof|in|is)\s/;
const ARITHMETIC = /(?<=[\w)\]"]\s*)(?:<<|>>>?|-(?!>)|[+*/%|&^])/g;

/** The expression that fills a span. */
export function expressionIn(code: CodeText, span: Span): Expression {
    const start = code.skipForward(span.start);
    const suffix = SUFFIX.exec(code.text.slice(Math.max(start, span.end - 100), span.end))?.[0] ?? '';
    const end = code.skipBack(span.end - suffix.length);
    if (start >= end) {
        return { form: 'unknown', start };
    }
    const last = expressionBefore(code, end);
    const isFunction = FUNCTION_START.test(code.text.slice(start, start + 20));
    if (last.start <= start && !isFunction) {
        return last;
    }
    const prefix = PREFIX.exec(code.text.slice(start, Math.min(last.start, start + 20)))?.[0];
    if (prefix && start + prefix.length === last.start) {
        return withPrefix(prefix.trim(), last, start);
    }
    const outer = code.outerTextOf({ start, end });
    if (isFunction && /\} *\( *\)$/.test(outer)) {
        const opener = start + outer.lastIndexOf('(');
        return { form: 'call', start, callee: { form: 'function', start, end: opener }, opener };
    }
    const isLambda =
        outer.includes('=>') || (code.conventions.hasThinLambdas && outer.includes('->')) || /^\[ *\]\s*[({]/.test(outer);
    if (isFunction || (isLambda && !CONDITIONAL.test(outer.split(/[=-]>/)[0]))) {
        return { form: 'function', start, end };
    }
    return withSeveralOutcomes(code, { start, end }, outer) ?? withOperator(code, { start, end }, outer);
}

/** The parts of a span between the matches of a separator in its outer text. */
function partsOf({ start, end }: Span, outer: string, separator: RegExp): Span[] {
    const matches = [...outer.matchAll(separator)];
    return [...matches, undefined].map((match, index) => ({
        start: index > 0 ? start + matches[index - 1].index + matches[index - 1][0].length : start,
        end: match ? start + match.index : end
    }));
}

function withSeveralOutcomes(code: CodeText, span: Span, outer: string): Expression | undefined {
    const { start, end } = span;
    const { hasCollectionLiterals, hasTryOperator } = code.conventions;
    if (hasCollectionLiterals && /\sfor\s/.test(outer)) {
        return { form: 'list', start, items: itemsOfCollection(code, code.openerAround(start) ?? start) };
    }
    if ((hasCollectionLiterals || hasTryOperator) && outer.includes(',') && !outer.includes('<')) {
        return { form: 'tuple', start, items: partsOf(span, outer, /,/g) };
    }
    if (/^(?:if|match)\b/.test(outer)) {
        return outer.startsWith('if') ? expressionBefore(code, end) : { form: 'unknown', start };
    }
    const assignment = outer.search(ASSIGNMENT);
    if (assignment > 0) {
        return { form: 'either', start, options: [{ start: start + assignment + 1, end }] };
    }
    const question = hasTryOperator ? -1 : outer.search(CONDITIONAL);
    if (question > 0) {
        const rest = { start: start + question + 1, end };
        const [first, ...others] = partsOf(rest, outer.slice(question + 1), /(?<!:):(?!:)/g);
        return { form: 'either', start, options: [first, { start: others[0]?.start ?? end, end }] };
    }
    const otherwise = /\sif\s[^]*?\selse\s/.exec(outer);
    if (otherwise) {
        const options = [
            { start, end: start + otherwise.index },
            { start: start + otherwise.index + otherwise[0].length, end }
        ];
        return { form: 'either', start, options };
    }
    const options = partsOf(span, outer, ALTERNATIVE);
    if (options.length < 2) {
        return undefined;
    }
    // `a && b` gives `a` only if that is empty or false, and then its members do not matter.
    const outcomes = options.filter(option => !/^(?:&&|and)/.test(outer.slice(option.end - start)));
    const isTest = !code.conventions.hasDynamicMembers && !outer.includes('??');
    return isTest ? { form: 'literal', start, type: 'boolean' } : { form: 'either', start, options: outcomes };
}

function withOperator(code: CodeText, span: Span, outer: string): Expression {
    const { start, end } = span;
    const cast = /\sas\s(?![^]*\sas\s)/.exec(outer);
    if (cast) {
        return { form: 'typed', start, type: code.text.slice(start + cast.index + cast[0].length, end) };
    }
    if (COMPARISON.test(outer)) {
        return { form: 'literal', start, type: 'boolean' };
    }
    const castLength = code.conventions.hasPrefixCasts
        ? /^\( *\)(?=\s*[\w("&*])/.exec(outer)?.[0].length
        : /^<[^>]*>/.exec(outer)?.[0].length;
    const isProduct = castLength !== undefined && /^\s*[&*]\s/.test(outer.slice(castLength));
    const skipped = isProduct ? 0 : (castLength ?? PREFIX.exec(outer)?.[0].length ?? 0);
    const operands = partsOf(span, ' '.repeat(skipped) + outer.slice(skipped).replace(/\+\+|--/g, '  '), ARITHMETIC);
    if (operands.length > 1) {
        return { form: 'arithmetic', start, operands };
    }
    if (castLength) {
        return { form: 'typed', start, type: code.text.slice(start + 1, start + castLength - 1) };
    }
    if (/^\w{0,2}"/.test(outer) && code.text[end - 1] === '"') {
        return { form: 'literal', start, type: 'string' };
    }
    return skipped > 0
        ? withPrefix(outer.slice(0, skipped).trim(), expressionIn(code, { start: start + skipped, end }), start)
        : { form: 'unknown', start };
}

function withPrefix(prefix: string, of: Expression, start: number): Expression {
    switch (prefix) {
        case 'await':
        case '*':
            return { form: 'content', start, of };
        case '&':
            return { form: 'address', start, of };
        case '<-':
            return { form: 'element', start, of, index: '' };
        case '!':
        case 'not':
            return { form: 'literal', start, type: 'boolean' };
        case 'typeof':
            return { form: 'literal', start, type: 'string' };
        case 'sizeof':
            return { form: 'literal', start, type: 'size_t' };
        case 'new':
            return of.form === 'element' ? { form: 'list', start, items: [] } : { form: 'address', start, of };
        default:
            return prefix === 'yield' ? { form: 'unknown', start } : of;
    }
}
