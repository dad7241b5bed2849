import type { SourceText } from '@ecb/tags';
import { Condition, CONDITIONS, Definition } from './definition';

/** An include in a language with headers. */
export interface Include {
    name: string;
    /** The name stands in angle brackets, so the file is not sought beside the includer. */
    isAngled: boolean;
    condition?: Condition;
}

export function includeOf({ name, line, character, condition }: Definition, source: SourceText): Include {
    return { name, isAngled: source.text[source.startOfLine(line) + character - 1] === '<', condition };
}

/** The index stores an include as one digit and its name. */
export function encodeInclude({ name, isAngled, condition }: Include): string {
    return `${2 * CONDITIONS.indexOf(condition) + Number(isAngled)}${name}`;
}

export function decodeInclude(text: string): Include {
    const digit = Number(text[0]);
    return { name: text.slice(1), isAngled: digit % 2 === 1, condition: CONDITIONS[digit >> 1] };
}
