import { Span } from '@ecb/tags';
import { CodeText } from './code-text';
import { nameExpression } from './expression';
import { SourceUnit } from './source-unit';

const ASSIGNS = /^\s*(?:\+\+|--|(?:[-+*/%&|^:]|\*\*|\/\/|<<|>>>?|&\^|\?\?|\|\||&&)?=(?![=>]))/;
/** Matches the further targets of an assignment to several, as in `a.x, b[0] = f()`, with their brackets blanked. */
const MORE_TARGETS = /^(?:\s*,\s*[\w.*[\]() ]+)+?\s*:?=(?![=>])/;
const CONSTRUCTED = /^(?:\s*<[^;(){}]*>\s*|\s+)(?!const\b|override\b|noexcept\b)[A-Za-z_]\w*\s*[({]/;
/** Matches the head of a loop up to one of its targets. */
const BEFORE_LOOP_TARGET = /\bfor\s+(?:[\w.]+\s*,\s*)*$/;
const BEFORE_OUTPUT = /[(,:]\s*(?:out|ref)\s+$/;
const BEFORE_UNARY = /(?:[^\w)\]"\s&]|\breturn|^)\s*$/;

/** Whether the code gives a new value to the name in a span, or to one of its elements. */
export function isWritten(code: CodeText, span: Span): boolean {
    const { text, conventions } = code;
    let end = span.end;
    while (text[end] === '[') {
        end = (code.itemsIn(end).closer ?? end) + 1;
    }
    const after = text.slice(end, end + 200);
    if (/^\s*(?:[.([]|->|\?\.|::)/.test(after)) {
        return false;
    }
    const { start, object } = nameExpression(code, span);
    const before = text.slice(Math.max(0, start - 40), start);
    if (object?.form === 'initialized' || /(?:\+\+|--|\bdel\s|\bdelete\s(?=\s*$))\s*$/.test(before)) {
        return !/delete\s*$/.test(before) || Boolean(conventions.hasDynamicMembers);
    }
    const isParenthesized = /(?:^|[;{}\n])\s*\(\s*$/.test(before) && ASSIGNS.test(/^\s*\)([^]*)/.exec(after)?.[1] ?? '');
    const isAnnotated =
        conventions.hasCollectionLiterals && /(?:^|[\n;])[ \t]*$/.test(before) && /^[ \t]*:[^=\n]+=(?!=)/.test(after);
    const isTarget = BEFORE_OUTPUT.test(before) || (BEFORE_LOOP_TARGET.test(before) && /^(?:\s*,\s*[\w.]+)*\s+in\b/.test(after));
    if (isParenthesized || isTarget || (isAnnotated && code.openerAround(start) === undefined)) {
        return true;
    }
    // `*pointer = 1` reads the pointer.
    if (ASSIGNS.test(after)) {
        return !before.endsWith('*') || /^\s*(?:\+\+|--)/.test(after);
    }
    const opener = code.openerAround(start);
    const isStatement = opener === undefined || (text[opener] === '{' && !conventions.hasCollectionLiterals);
    const line = code.outerTextOf({ start: end, end: end + after.search(/\n|$/) });
    const unpacks = conventions.hasCollectionLiterals || conventions.hasNamedResults;
    return Boolean(unpacks) && isStatement && /(?:^|[\n,{;])[ \t]*$/.test(before) && MORE_TARGETS.test(line);
}

/** Whether a name stands in the list before a constructor's body, where `size(0)` initializes a member. */
export function isMemberInitializer(unit: SourceUnit, code: CodeText, at: number): boolean {
    const mayBe =
        unit.conventions.hasDeclarators &&
        !unit.conventions.hasFlatNames &&
        /(?<!:):$|,$/.test(code.text.slice(code.skipBack(at) - 2, code.skipBack(at)));
    const around = mayBe ? unit.tagsAround(at).at(-1) : undefined;
    return (
        around?.specifier === 'constructor' &&
        at > unit.nameOffsetOf(around) &&
        (code.openerAround(at) ?? -1) < unit.nameOffsetOf(around)
    );
}

/** For the type in a function's statement such as `Lock lock(mutex);` or `Lock lock{mutex};`, the bracket before the arguments. */
export function constructionAt(unit: SourceUnit, code: CodeText, { start, end }: Span): number | undefined {
    const { hasDeclarators, hasFlatNames } = unit.conventions;
    const rest = hasDeclarators && !hasFlatNames ? CONSTRUCTED.exec(code.text.slice(end, end + 200))?.[0] : undefined;
    const around = rest === undefined ? undefined : unit.tagsAround(start).at(-1);
    return around?.kind === 'function' && unit.nameOffsetOf(around) < start ? end + rest!.length - 1 : undefined;
}

/** Whether the code takes the address of the name in a span, as in `&box->size`. */
export function isAddressTaken(code: CodeText, span: Span): boolean {
    const { start } = nameExpression(code, span);
    const before = code.text.slice(Math.max(0, start - 40), start);
    const sign = /&(?:mut\s)?\s*$/.exec(before);
    const isLast = !/^\s*(?:[.(]|->|::)/.test(code.text.slice(span.end, span.end + 20));
    // After a cast, `(char *)&size` looks like a binary operation.
    return sign !== null && isLast && (BEFORE_UNARY.test(before.slice(0, sign.index)) || /\*\s*\)\s*&$/.test(before));
}
