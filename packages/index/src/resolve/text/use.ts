import { Usage } from '../names/name-ranking';
import { CodeText } from './code-text';
import { NameExpression } from './expression';
import { SourceUnit } from './source-unit';

/** A name where it stands. */
export interface Use extends Usage {
    unit: SourceUnit;
    name: string;
    at: number;
}

const TYPE_KEY = /(?:^|[^\w$\u0080-\uffff])(?:struct|union|enum)$/;

export function useOf(unit: SourceUnit, code: CodeText, { name, at }: NameExpression): Use {
    const opener = code.argumentsAfter(at + name.length);
    const argumentCount = opener === undefined ? undefined : code.itemsIn(opener).items.length;
    return { unit, path: unit.path, name, at, argumentCount, form: formOf(code, at, at + name.length) };
}

/** Of a name, as if it had no receiver. */
export function formOf(code: CodeText, start: number, end: number): 'plain' | 'elaborated' | 'type' {
    const { text } = code;
    const { family } = code.conventions;
    const last = family === 'c' ? code.characterBefore(start) : '';
    // The last letter rules out nearly every word before it is read.
    if (
        (last === 't' || last === 'n' || last === 'm') &&
        TYPE_KEY.test(text.slice(Math.max(0, code.skipBack(start) - 7), code.skipBack(start)))
    ) {
        return 'elaborated';
    }
    return (family === 'c' || family === 'rust') && text[end] === ':' && text[end + 1] === ':' && text[end + 2] !== '<'
        ? 'type'
        : 'plain';
}
