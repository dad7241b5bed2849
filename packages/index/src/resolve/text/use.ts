import { Usage } from '../names/name-ranking';
import { CodeText } from './code-text';
import { NameExpression } from './expression';
import { SourceUnit } from './source-unit';

/** One use of a name in a file. */
export interface Use extends Usage {
    unit: SourceUnit;
    name: string;
    at: number;
    /** The offset of the bracket before the arguments, if the name is called. */
    opener?: number;
    /** For a member, whether its receiver names a type. It is undefined if that is unknown. */
    isOnType?: boolean;
    /** For a member, the type of its receiver as it is written. */
    receiverType?: string;
}

/** A name that need not stand in a file, such as one that a user has typed. */
export type NamedUsage = Usage & Pick<Use, 'name'> & Partial<Use>;

export function useOf(unit: SourceUnit, code: CodeText, { name, at }: NameExpression): Use {
    const opener = code.argumentsAfter(at + name.length);
    const argumentCount = opener === undefined ? undefined : code.itemsIn(opener).items.length;
    return { unit, path: unit.path, name, at, opener, argumentCount, form: formOf(code, at, at + name.length) };
}

/** What kind of definition the code around a name asks for. Whether the name has a receiver is not considered. */
export function formOf(code: CodeText, start: number, end: number): 'plain' | 'elaborated' | 'type' {
    const { text, conventions } = code;
    const before = code.skipBack(start);
    // Comparing the last letter first is quicker, and rules out nearly every word.
    const isBefore = (word: string): boolean =>
        text[before - 1] === word[word.length - 1] &&
        text.endsWith(word, before) &&
        !/[\w$\u0080-\uffff]/.test(text.charAt(before - word.length - 1));
    if (conventions.typeKeywords?.some(isBefore)) {
        return 'elaborated';
    }
    return conventions.qualifiesWithColons && text.startsWith('::', end) && text[end + 2] !== '<' ? 'type' : 'plain';
}
