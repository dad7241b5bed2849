import type { Parameter } from '@ecb/tags/lib/model/tag';

/** Reads the text between a signature's parentheses. The language is unknown, so only `name: type` is taken apart. */
export function parameterList(text: string): Parameter[] {
    return splitList(text).map(parameter => {
        const typed = /^([^\s:(]+) ?: ?([^:=].*)$/.exec(parameter);
        return typed ? { name: typed[1], type: typed[2] } : { name: parameter };
    });
}

/** Splits at the commas and semicolons that are outside brackets and strings. */
export function splitList(text: string): string[] {
    const items = [''];
    let depth = 0;
    for (const [token] of text.matchAll(/"[^"]*"|[-=]>|[^]/g)) {
        depth = Math.max(0, depth + Number('([{<'.includes(token)) - Number(')]}>'.includes(token)));
        if (depth === 0 && ',;'.includes(token)) {
            items.push('');
        } else {
            items[items.length - 1] += token;
        }
    }
    return items.map(item => item.replace(/\s+/g, ' ').trim()).filter(Boolean);
}

/** Takes `name(a, b) -> type` apart. Any part but the parentheses may be missing. */
export function splitSignature(text: string): { before: string; parameters: Parameter[]; type: string } | undefined {
    const open = text.indexOf('(');
    let depth = 0;
    for (let index = open; index >= 0 && index < text.length; index++) {
        depth += Number(text[index] === '(') - Number(text[index] === ')');
        if (depth === 0) {
            return {
                before: text.slice(0, open).trim(),
                parameters: parameterList(text.slice(open + 1, index)),
                type: text
                    .slice(index + 1)
                    .replace(/^\s*(:|[-=]>)?/, '')
                    .trim()
            };
        }
    }
    return undefined;
}
