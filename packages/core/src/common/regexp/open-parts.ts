/** A bracket, escape or repeat count that a regexp has begun and not ended. */
export interface OpenPart {
    /** The offset at which the part begins. */
    index: number;
    /** What the part is, in words for the user. */
    what: string;
    closer: string;
}

const TOKEN = /\\[pPu]\{[^}]*\}?|\\k<[^>]*>?|\\[xu][\da-fA-F]*|\\c.?|\\.?|\{[\d,]*$|[[\]()]/gsu;
const UNFINISHED_ESCAPE = /^\\(?:[ckpP]?|[pPu]\{[^}]*|k<[^>]*|x.?|u[\da-fA-F]{0,3})$/s;

/** The parts that are open at the end of a regexp, with the outermost first. */
export function openParts(source: string): OpenPart[] {
    const open: OpenPart[] = [];
    for (const { 0: token, index } of source.matchAll(TOKEN)) {
        const isInClass = open.at(-1)?.closer === ']';
        if (token === open.at(-1)?.closer) {
            open.pop();
        } else if (UNFINISHED_ESCAPE.test(token)) {
            open.push({ index, what: `the escape ${token} is unfinished`, closer: '' });
        } else if (!isInClass && token === '[') {
            open.push({ index, what: 'a character class [ is open', closer: ']' });
        } else if (!isInClass && token === '(') {
            open.push({ index, what: 'a group ( is open', closer: ')' });
        } else if (!isInClass && token.startsWith('{')) {
            open.push({ index, what: 'a repeat count { is open', closer: '' });
        }
    }
    return open;
}
