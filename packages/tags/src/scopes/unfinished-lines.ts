import { endOfLine, indentAt } from '../reading/characters';
import { skip } from '../scanning/matching';

export interface Insertion {
    at: number;
    text: string;
    /** Whether the insertion ends a line outside parentheses, where a statement may lack its end too. */
    endsStatement?: boolean;
}

/** Stands for the name or value that is still to be typed. */
const PLACEHOLDER = 'x';
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
/** Matches brackets, line ends, and a member operator that has no name after it. */
const TOKEN = /[()[\]{}\n]|$|(?:\??\.|->|::)(?<=(?:[^\s\d.]|[A-Za-z_]\d{1,9})(?:\.|->|::))(?=[ \t]*(?:[)\]},;\n]|$))/g;
const LACKS_OPERAND = /(?:[-+*/%&|,]|=>?|->)$/;
const IS_CUT_SHORT = /(?:=|\w\?\.|[\w)\]>](?:\.|->|::))$/;

/** The insertions that would finish the lines that are being typed, in order. The text must have no comments and strings. */
export function finishingsOf(code: string): Insertion[] {
    const unclosed = unclosedBrackets(code);
    const insertions: Insertion[] = [];
    const open: string[] = [];
    let closers = '';
    let lineStart = 0;
    let dangles = false;
    for (const { 0: token, index } of code.matchAll(TOKEN)) {
        if (token === '\n' || token === '') {
            const line = code.slice(lineStart, index).trimEnd();
            const end = line.slice(-3);
            if (closers || (IS_CUT_SHORT.test(end) && (dangles || end.endsWith('=')) && !isContinued(code, lineStart))) {
                const text = (dangles || LACKS_OPERAND.test(end) ? PLACEHOLDER : '') + closers;
                insertions.push({ at: lineStart + line.length, text, endsStatement: (open.at(-1) ?? '{') === '{' });
            }
            [closers, lineStart, dangles] = ['', index + 1, false];
        } else if (unclosed.has(index) && token !== '{') {
            closers = CLOSERS[token] + closers;
        } else if (CLOSERS[token]) {
            open.push(token);
        } else if (token === CLOSERS[open.at(-1) ?? '']) {
            open.pop();
        } else if (!')]}'.includes(token)) {
            const at = index + token.length;
            dangles = /^\n?$/.test(code.charAt(skip(/[ \t]*/y, code, at)));
            insertions.push(...(dangles ? [] : [{ at, text: PLACEHOLDER }]));
        }
    }
    return open.length > 0 ? [...insertions, { at: code.length, text: `\n${'}'.repeat(open.length)}` }] : insertions;
}

/**
 * The offsets of the opening brackets that are never closed. A closing brace also ends every bracket that was opened since its
 * opening brace.
 */
function unclosedBrackets(code: string): Set<number> {
    const unclosed = new Set<number>();
    const open: number[] = [];
    for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
        while (bracket === '}' && open.length > 0 && code[open[open.length - 1]] !== '{') {
            unclosed.add(open.pop() as number);
        }
        if (CLOSERS[bracket]) {
            open.push(index);
        } else if (bracket === CLOSERS[code[open[open.length - 1]]]) {
            open.pop();
        }
    }
    open.forEach(offset => unclosed.add(offset));
    return unclosed;
}

/** Whether the next line with code is indented further, or opens an initializer. */
function isContinued(code: string, lineStart: number): boolean {
    const next = skip(/\s*/y, code, endOfLine(code, lineStart));
    return code[next] === '{' || indentAt(code, code.lastIndexOf('\n', next) + 1) > indentAt(code, lineStart);
}
