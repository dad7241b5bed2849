import { Local } from '@ecb/tags';
import { CodeText } from '../text/code-text';
import { occurrencesOf } from '../text/occurrences';
import { SourceUnit } from '../text/source-unit';

const LISPS = /^(?:elisp|commonlisp)$/;

/** Where a language has no query of scopes, its tags still know the parameters of their functions. */
export function parameterOfTag(unit: SourceUnit, code: CodeText, name: string, at: number): Local | undefined {
    const written = isPhpVariable(code, at) ? `$${name}` : name;
    const tag = unit
        .tagsAround(at)
        .findLast(({ kind, parameters }) => kind !== 'type' && parameters?.some(each => each.name === written));
    if (!tag) {
        return undefined;
    }
    const scope = { start: unit.offsetAt(tag.selectionRange.end), end: unit.spanOf(tag).end };
    const head = code.text.slice(scope.start, Math.min(at + name.length + 1, scope.start + 2000));
    const [offset] = occurrencesOf(head, name, unit.language);
    // These keep functions and variables apart.
    const namesFunction = LISPS.test(unit.language?.id ?? '') && scope.start + offset !== at && "('".includes(code.text[at - 1]);
    const type = tag.parameters?.find(each => each.name === written)?.type;
    return offset === undefined || namesFunction ? undefined : { name, role: 'parameter', at: scope.start + offset, scope, type };
}

export function isPhpVariable(code: CodeText, at: number): boolean {
    return code.conventions.family === 'php' && code.text[at - 1] === '$';
}

/** The `b` of `f(a, b=1)`, which is no name of the caller's. A parameter with a default value looks the same. */
export function isArgumentName(code: CodeText, start: number, end: number): boolean {
    const id = code.language?.id;
    if (
        (id !== 'python' && id !== 'kotlin') ||
        code.characterAfter(end) !== '=' ||
        code.text[code.skipForward(end) + 1] === '='
    ) {
        return false;
    }
    return '(,'.includes(code.characterBefore(start)) && code.text[code.openerAround(start) ?? -1] === '(';
}
