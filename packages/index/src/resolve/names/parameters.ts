import { Local } from '@ecb/tags';
import { CodeText } from '../text/code-text';
import { occurrencesOf } from '../text/occurrences';
import { SourceUnit } from '../text/source-unit';

/** The parameter that a name means, in a language without a query of scopes. Its tags still list the parameters of functions. */
export function parameterOfTag(unit: SourceUnit, code: CodeText, name: string, at: number): Local | undefined {
    const written = sigilBefore(code, at) + name;
    const tag = unit
        .tagsAround(at)
        .findLast(({ kind, parameters }) => kind !== 'type' && parameters?.some(each => each.name === written));
    if (!tag) {
        return undefined;
    }
    const scope = unit.spanAfterNameOf(tag);
    const head = code.text.slice(scope.start, Math.min(at + name.length + 1, scope.start + 2000));
    const [offset] = occurrencesOf(head, name, unit.language);
    const namesFunction =
        unit.conventions.separatesFunctionNames && scope.start + offset !== at && "('".includes(code.text[at - 1]);
    const type = tag.parameters?.find(each => each.name === written)?.type;
    return offset === undefined || namesFunction ? undefined : { name, role: 'parameter', at: scope.start + offset, scope, type };
}

/** The sign that marks the name at an offset as a variable, or else an empty text. */
export function sigilBefore(code: CodeText, at: number): string {
    return code.text[at - 1] === code.conventions.variableSigil ? code.text.charAt(at - 1) : '';
}

/** Whether a name is that of an argument, as `b` is in `f(a, b=1)`. A parameter with a default value looks the same. */
export function isArgumentName(code: CodeText, start: number, end: number): boolean {
    const { argumentSign, namesOnlyAnnotationArguments } = code.conventions;
    const isAssigned =
        argumentSign && code.characterAfter(end) === argumentSign && !'=:'.includes(code.text[code.skipForward(end) + 1]);
    const opener = isAssigned && '(,'.includes(code.characterBefore(start)) ? (code.openerAround(start) ?? -1) : -1;
    const isAllowed = (): boolean =>
        !namesOnlyAnnotationArguments || /@[\w.]+\s*$/.test(code.text.slice(Math.max(0, opener - 100), opener));
    return code.text[opener] === '(' && isAllowed();
}
