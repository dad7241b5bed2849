import { ExpressionParser } from './expression';
import { caseOf, inCase } from './letter-case';
import { GroupNames, groupReader, MatchValues, ReplacementError } from './match-values';
import { toText } from './values';

interface Piece {
    /**
     * Whether the user has typed this text, which then takes the match's letter case. Groups and computed values keep their own.
     */
    isTyped: boolean;
    text(values: MatchValues): string;
}

/** Without a regexp only a few sequences are special, because a backslash is mostly meant literally, as in `printf("\n")`. */
const PLAIN_SPECIAL = /\\\\(?=[&#]|[,@]\()|\\[&#]|\\[,@]\(/g;
const REGEXP_SPECIAL = /\\[,@]\(|\\k<[^>]*>?|\\.?|\$(?:[$&]|[1-9]\d?|<[^>]*>)/gsu;
const ESCAPES = new Map(Object.entries({ '\\\\': '\\', '\\n': '\n', '\\t': '\t', '\\$': '$', $$: '$' }));

/** The text that replaces each match. The constructor throws a `ReplacementError` if the text is invalid. */
export class Replacement {
    protected readonly pieces: Piece[] = [];

    constructor(
        readonly source: string,
        protected readonly names: GroupNames | undefined
    ) {
        const special = new RegExp(names ? REGEXP_SPECIAL : PLAIN_SPECIAL);
        let end = 0;
        for (let match; (match = special.exec(source)); special.lastIndex = end) {
            this.addText(source.slice(end, match.index));
            end = this.addSpecial(match[0], match.index);
        }
        this.addText(source.slice(end));
    }

    /** Works out the text for one match. Throws if an expression has no value for that match. */
    textFor(values: MatchValues, keepsCase: boolean): string {
        const letterCase = keepsCase ? caseOf(values.groups[0] ?? '') : undefined;
        let hasLetter = false;
        const texts = this.pieces.map(piece => {
            const text = piece.text(values);
            const isFirst = !hasLetter;
            hasLetter ||= /\p{L}/u.test(text);
            return piece.isTyped ? inCase(text, letterCase, isFirst) : text;
        });
        return texts.join('');
    }

    protected addText(text: string): void {
        if (text) {
            this.pieces.push({ isTyped: true, text: () => text });
        }
    }

    /** Adds the piece that starts with a special token, and returns the offset at which that piece ends. */
    protected addSpecial(token: string, start: number): number {
        const end = start + token.length;
        if (token === '\\,(') {
            const parser = new ExpressionParser(this.source, end, this.names);
            const expression = parser.parse();
            this.pieces.push({ isTyped: false, text: values => toText(expression(values)) });
            return parser.end;
        }
        if (token === '\\@(') {
            return this.addList(start, end);
        }
        if (/^\$\d\d$/.test(token) && !groupReader(token, this.names)) {
            return this.addSpecial(token.slice(0, 2), start);
        }
        const group = /^[\\$](?:&|\d+|k?<.*>)$/.test(token) && groupReader(token, this.names);
        if (group || token === '\\#') {
            this.pieces.push({ isTyped: false, text: group || (({ counter }) => String(counter)) });
        } else if (ESCAPES.has(token) || token.startsWith('$')) {
            // As in JavaScript, `$1` without such a group is text.
            this.addText(ESCAPES.get(token) ?? token);
        } else {
            const isOpen = end === this.source.length && /^\\(?:[,@k]?|k<[^>]*)$/.test(token);
            const cause = isOpen
                ? `${token} is unfinished`
                : /^\\(?:\d|k<)/.test(token)
                  ? `the pattern has no group ${token}`
                  : `${token} means nothing, and a backslash is written \\\\`;
            throw new ReplacementError(cause, start, end, isOpen);
        }
        return end;
    }

    /** Adds a list `\@(…)`, whose entries are plain text. Brackets that pair up need no backslash. */
    protected addList(start: number, first: number): number {
        const entries = [''];
        let depth = 0;
        for (const { 0: token, index } of this.source.slice(first).matchAll(/\\[|()\\]|./gsu)) {
            depth += token === '(' ? 1 : token === ')' ? -1 : 0;
            if (depth < 0) {
                this.pieces.push({ isTyped: true, text: ({ counter }) => entries[counter % entries.length] });
                return first + index + 1;
            }
            entries.push(token === '|' && depth === 0 ? '' : entries.pop() + token.replace(/^\\(?=.)/, ''));
        }
        throw new ReplacementError('a list \\@( is open', start, this.source.length, true);
    }
}
