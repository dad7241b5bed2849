import type { Finding, Stretch } from '@ecb/index/lib/model/finding';

/** A text with the pieces that a quick pick highlights. */
export interface MarkedText {
    text: string;
    marks: { start: number; end: number }[];
}

/** The name of a result, and what a row says beside it: the kind, the scope and the place. */
export function labelsOf({ definition, shownPath, position, matched }: Finding): { label: MarkedText; description: MarkedText } {
    if (!definition) {
        const at = shownPath.lastIndexOf('/') + 1;
        const line = position ? `:${position.line + 1}${position.character > 0 ? `:${position.character + 1}` : ''}` : '';
        return {
            label: joined([shownPath.slice(at), matched.name], [line]),
            description: joined([shownPath.slice(0, at > 1 ? at - 1 : at), matched.path])
        };
    }
    const { name, kind, specifier = kind, prototype, scope, line } = definition;
    return {
        label: joined([name, matched.name]),
        description: joined(
            [`${specifier}${prototype ? ' declaration' : ''}${scope ? ' in ' : ''}`],
            [scope ?? '', matched.scope],
            [' · '],
            [shownPath, matched.path],
            [`:${line + 1}`]
        )
    };
}

/** A quick pick needs its highlights in order, and without overlaps. */
function joined(...pieces: [string, Stretch[]?][]): MarkedText {
    const whole: MarkedText = { text: '', marks: [] };
    for (const [text, stretches = []] of pieces) {
        for (const [from, to] of stretches.toSorted((left, right) => left[0] - right[0])) {
            const start = Math.max(whole.text.length + from, whole.marks.at(-1)?.end ?? 0);
            const end = whole.text.length + Math.min(to, text.length);
            whole.marks.push(...(start < end ? [{ start, end }] : []));
        }
        whole.text += text;
    }
    return whole;
}
