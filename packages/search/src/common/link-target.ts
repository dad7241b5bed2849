const LINK = /\[((?:[^[\]]|\[[^[\]]*\])*)\](?:\(\s*(?:<([^>]*)>|((?:[^\s()]|\([^\s()]*\))*))[^()]*\)|\[([^[\]]*)\])?/g;
const DEFINITION = /^ {0,3}\[([^\]\n]+)\]:[ \t]*<?([^\s>]+)/gm;
/** Only this many characters on each side of the column are examined, because finding links can take quadratic time. */
const REACH = 1000;

/** Where the Markdown link at a column leads. A reference is looked up in the whole text. */
export function linkTargetAt(line: string, column: number, wholeText: () => string): string | undefined {
    const from = Math.max(0, column - REACH);
    const at = column - from;
    const link = [...line.slice(from, column + REACH).matchAll(LINK)].find(
        ({ 0: text, index }) => index <= at && at < index + text.length
    );
    if (!link) {
        return undefined;
    }
    const [, text, inBrackets, inline = inBrackets, reference] = link;
    const key = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();
    return inline ?? [...wholeText().matchAll(DEFINITION)].find(([, label]) => key(label) === key(reference || text))?.[2];
}
