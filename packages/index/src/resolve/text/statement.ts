import { CodeText } from './code-text';
import { Expression, operandBefore } from './expression';

export interface CallSite {
    callee: Expression;
    opener: number;
    /** Which argument the offset is in, from 0. */
    index: number;
}

export interface Assignment {
    /** The offset at which the statement starts. */
    start: number;
    /** The offset at which the left side ends. */
    end: number;
}

const ASSIGNMENT = /(?:[-+*/%&|^:]|<<|>>|\?\?|\|\||&&|(?<![=!<>]))=$/;
/** A line that ends in one of these characters continues in the next line. */
const CONTINUES = /[-+*/%&|^=,.([?:<>\\]/;

/** The innermost call whose arguments hold an offset, within its statement. Its bracket need not be closed. */
export function callAround(code: CodeText, offset: number): CallSite | undefined {
    let call: CallSite | undefined;
    let index = 0;
    code.walkBack(offset, (character, at) => {
        const callee = character === '(' ? operandBefore(code, at) : undefined;
        call = callee && { callee, index, opener: at };
        index = /[([]/.test(character) ? 0 : index + Number(character === ',');
        return call !== undefined || character === ';' || character === '{';
    });
    return call;
}

/** The call whose arguments start at a bracket, with the number of the argument that holds an offset. */
export function callAt(code: CodeText, opener: number, offset: number): CallSite | undefined {
    const callee = operandBefore(code, opener);
    const { items } = callee ? code.itemsIn(opener) : { items: [] };
    const index = items.findIndex(({ end }) => end >= offset);
    return callee && { callee, opener, index: index < 0 ? items.length : index };
}

/** The assignment whose right side holds an offset. */
export function assignmentAround(code: CodeText, offset: number): Assignment | undefined {
    let end: number | undefined;
    let start = 0;
    code.walkBack(offset, (character, at) => {
        if (end === undefined && character === '=' && !/[=>]/.test(code.text.charAt(at + 1))) {
            const operator = ASSIGNMENT.exec(code.text.slice(Math.max(0, at - 3), at + 1))?.[0];
            end = operator === undefined ? undefined : at + 1 - operator.length;
        }
        start = at + 1;
        const endsLine =
            character === '\n' && !CONTINUES.test(code.characterBefore(at)) && !/[-+*/&|.?:)]/.test(code.characterAfter(at));
        return endsLine || character === ';' || character === '{' || (end !== undefined && /[(,]/.test(character));
    });
    return end === undefined ? undefined : { start, end };
}
