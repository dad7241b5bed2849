import { blanked, Blank } from './blanking';

/** The state of the code at some point: its open brackets, and its last character. */
interface Progress {
    depth: number;
    last: string;
}

interface Conditional {
    before: Progress;
    /** Where the first branch ends, once it has ended. */
    first?: Progress & { end: number };
    /** Whether the branches so far can stand one after another. */
    whole: boolean;
    /** The start of an `#if false` branch, which need not be code. */
    deadStart?: number;
}

const TOKEN = new RegExp(
    [
        /^[ \t]*#[ \t]*(?<directive>\w+).*/,
        /(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|(?![^])))/,
        /(?<quotes>"{3,})[^]*?(?:\k<quotes>|(?![^]))/,
        /@\$?"[^"]*(?:""[^"]*)*"?/,
        /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/,
        /'(?:\\.)?[^'\n]{0,8}'/,
        /\w+|\S/
    ]
        .map(part => part.source)
        .join('|'),
    'gm'
);

const BETWEEN_DEFINITIONS = ';{}],';

/**
 * Removes all directives, because the grammars know `#if` only around whole definitions and statements, and people put it
 * anywhere. Where the branches are alternatives for a part of something, only the first branch stays.
 */
export function withoutConditionals(text: string): string {
    if (!/^[ \t]*#[ \t]*if(?:n?def)?\b/m.test(text)) {
        return text;
    }
    const spans: Blank[] = [];
    const open: Conditional[] = [];
    let progress: Progress = { depth: 0, last: ';' };
    for (const { 0: token, index: start, groups } of text.matchAll(TOKEN)) {
        const directive = groups?.directive;
        if (!directive) {
            if (!groups?.comment) {
                progress = {
                    depth: progress.depth + Number('{(['.includes(token)) - Number('})]'.includes(token)),
                    last: token[0]
                };
            }
            continue;
        }
        spans.push({ start, end: start + token.length });
        const current = open.at(-1);
        if (directive.startsWith('if')) {
            const deadStart = /if\s+(?:false|0)\s*$/.test(token) ? start : undefined;
            open.push({ before: progress, whole: BETWEEN_DEFINITIONS.includes(progress.last), deadStart });
        } else if (current && ['elif', 'else', 'endif'].includes(directive)) {
            endBranch(current, progress, start, spans);
            progress = directive === 'endif' ? close(open.pop() ?? current, start, spans) : current.before;
        }
    }
    return blanked(text, spans);
}

function endBranch(conditional: Conditional, progress: Progress, end: number, spans: Blank[]): void {
    if (conditional.deadStart !== undefined) {
        spans.push({ start: conditional.deadStart, end });
        conditional.deadStart = undefined;
        return;
    }
    conditional.first ??= { ...progress, end };
    conditional.whole &&= progress.depth === conditional.before.depth && BETWEEN_DEFINITIONS.includes(progress.last);
}

function close({ before, first, whole }: Conditional, end: number, spans: Blank[]): Progress {
    if (first && !whole) {
        spans.push({ start: first.end, end });
    }
    return first ?? before;
}
