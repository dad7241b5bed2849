import { CodeText } from './code-text';
import { NameExpression } from './expression';
import { Usage } from './name-ranking';
import { SourceUnit } from './source-unit';

/** A name where it stands. */
export interface Use extends Usage {
    unit: SourceUnit;
    name: string;
    at: number;
}

const TYPE_KEY = /^(?:struct|union|enum)$/;

export function useOf(unit: SourceUnit, code: CodeText, { name, at }: NameExpression): Use {
    const { family } = unit.conventions;
    const end = at + name.length;
    const opener = code.argumentsAfter(end);
    const argumentCount = opener === undefined ? undefined : code.itemsIn(opener).items.length;
    // The last letter rules out nearly every word before it is read.
    const isElaborated = family === 'c' && 'tnm'.includes(code.characterBefore(at)) && TYPE_KEY.test(code.wordBefore(at));
    const isQualifier = (family === 'c' || family === 'rust') && code.text.startsWith('::', end) && code.text[end + 2] !== '<';
    return { unit, path: unit.path, name, at, argumentCount, form: isElaborated ? 'elaborated' : isQualifier ? 'type' : 'plain' };
}
