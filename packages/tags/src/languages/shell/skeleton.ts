import { blank, blanked, Blank } from '../../masks/blanking';
import { DelimiterLines } from '../../masks/here-documents';
import { Span } from '../../model/source-text';
import { MaybeNode } from '../../reading/syntax';

/** What the lexer is inside of. Only `code` and `case` hold commands, and with them comments and here-documents. */
type Context = 'code' | 'case' | 'string' | 'expansion' | 'group' | 'test';

interface HereDocument {
    delimiter: string;
    indented: boolean;
    isQuoted: boolean;
}

/** The span of a line break takes in the here-documents that follow it. */
interface Token extends Span {
    token: string;
    /** Whether the text before it is in double quotes. */
    isInString: boolean;
    /** Whether these here-documents expand nothing. */
    isQuoted: boolean;
}

/** A character that can be part of a word, but never of a name. */
const FILLER = '.';

/** Operators that the grammar lacks, at least in some places. */
const RESPELLINGS = new Map([
    ['<>', '< '],
    [';&', ';;'],
    [';;&', ';; ']
]);

const ESCAPE = /\\[^]/;
// These patterns look for a closing quote after an even number of backslashes. A loop over the escapes would use stack for each
// of them.
const SINGLE_QUOTED = /\$'[^]*?(?:(?<!\\)(?:\\\\)*'|$)|'[^']*'?/;
const BACKQUOTED = /`[^]*?(?:(?<!\\)(?:\\\\)*`|$)/;
const EXPANSION = /\$\$|\$\(\(?|\$\{|"/;
const COMMAND_PARTS = [
    /(?<![^\s;&|(])#.*/,
    /<<<|<<(?<indented>-)?[ \t]*(?<delimiter>(?:'[^'\n]*'|"[^"\n]*"|[^\s;&|<>()'"])+)/,
    /(?<![^\s;&|(])(?:\[\[(?=\s)|case(?=[ \t]+\S.{0,200}?\sin\s)|esac\b|(?<keeps>source|\.|alias)(?=[ \t]))/,
    /[@!?*+](?=\([^)])\(|=\(|\(\(|<>|;;?&|[()\n]/
];

function anyOf(...parts: RegExp[]): RegExp {
    return new RegExp(parts.map(part => part.source).join('|'), 'g');
}

const COMMAND_TOKENS = anyOf(ESCAPE, SINGLE_QUOTED, BACKQUOTED, EXPANSION, ...COMMAND_PARTS);
const TOKENS: Record<Context, RegExp> = {
    code: COMMAND_TOKENS,
    case: COMMAND_TOKENS,
    string: anyOf(ESCAPE, BACKQUOTED, EXPANSION),
    expansion: anyOf(ESCAPE, /'[^'\n]*'/, BACKQUOTED, EXPANSION, /\}/),
    group: anyOf(ESCAPE, SINGLE_QUOTED, BACKQUOTED, EXPANSION, /[()]/),
    test: anyOf(ESCAPE, SINGLE_QUOTED, BACKQUOTED, EXPANSION, /(?<=[\s)])\]\](?![^\s;&|)])/)
};
const CLOSERS: Record<Context, string> = { code: ')', case: 'esac', string: '"', expansion: '}', group: ')', test: ']]' };

/**
 * Reduces a script to its commands. Each quotation, expansion, pattern, array and `[[` test becomes a plain word, and
 * here-documents are removed. The grammar fails on many of these, and then loses the functions that follow.
 */
export function skeletonOf(text: string): string {
    return blanked(text, [...new Lexer(text).replacements()]);
}

/** The word, unless a part of it was replaced. */
export function asWritten(word: MaybeNode): MaybeNode {
    return word?.text.includes(FILLER.repeat(2)) ? undefined : word;
}

export class Lexer {
    private readonly open: Context[] = [];
    private hereDocuments: HereDocument[] = [];
    private readonly delimiters: DelimiterLines;
    private position = 0;
    /** The start of the outermost construct that is open. */
    private start = 0;
    /** The arguments of `source` and `alias` become names, so the rest of their line stays. */
    private keepsLine = false;

    constructor(private readonly text: string) {
        this.delimiters = new DelimiterLines(text);
    }

    *replacements(): Generator<Blank> {
        for (let match = this.next(); match; match = this.next()) {
            const [token] = match;
            const outermost = this.open.length === 0;
            this.start = outermost ? match.index : this.start;
            if (token === '\n' || match.groups?.delimiter) {
                const start = token === '\n' ? this.position : match.index;
                this.readHereDocument(match);
                if (outermost) {
                    this.keepsLine &&= token !== '\n';
                    yield { start, end: this.position };
                }
                continue;
            }
            this.keepsLine ||= outermost && match.groups?.keeps !== undefined;
            this.follow(token);
            const ended = this.open.length === 0 && (!outermost || /^(\$?'[^]*'|`[^]*`)$/.test(token) || RESPELLINGS.has(token));
            if (ended) {
                yield* this.simplified();
            }
        }
    }

    /** The last token is empty, and stands at the end of the text. */
    *tokens(): Generator<Token> {
        for (let match = this.next(); ; match = this.next()) {
            const isInString = this.open.at(-1) === 'string';
            const isQuoted = this.hereDocuments.every(document => document.isQuoted);
            if (!match) {
                yield { token: '', start: this.text.length, end: this.text.length, isInString, isQuoted };
                return;
            }
            if (match[0] === '\n' || match.groups?.delimiter) {
                this.readHereDocument(match);
            } else {
                this.follow(match[0]);
            }
            yield { token: match[0], start: match.index, end: this.position, isInString, isQuoted };
        }
    }

    private next(): RegExpExecArray | null {
        const tokens = TOKENS[this.open.at(-1) ?? 'code'];
        tokens.lastIndex = this.position;
        const match = tokens.exec(this.text);
        this.position = tokens.lastIndex;
        return match;
    }

    private follow(token: string): void {
        const context = this.open.at(-1);
        if (context && token === CLOSERS[context]) {
            this.open.pop();
        } else if (token === '$((' || token === '((') {
            this.open.push('group', 'group');
        } else if (token === '$(' || token === '=(' || (token === '(' && context === 'code')) {
            this.open.push('code');
        } else if (/^[@!?*+]\($/.test(token) || (token === '(' && context === 'group')) {
            this.open.push('group');
        } else if (token === '"' || token === '${') {
            this.open.push(token === '"' ? 'string' : 'expansion');
        } else if (token === '[[' || (token === 'case' && context)) {
            // In a substitution, the parenthesis after a pattern of a `case` closes nothing.
            this.open.push(token === 'case' ? 'case' : 'test');
        }
    }

    /** Notes the operator of a here-document, or at the end of its line skips its body. */
    private readHereDocument({ groups }: RegExpExecArray): void {
        if (groups?.delimiter) {
            this.hereDocuments.push({
                delimiter: groups.delimiter.replace(/['"\\]/g, ''),
                indented: groups.indented === '-',
                isQuoted: /['"\\]/.test(groups.delimiter)
            });
            return;
        }
        // A here-document whose delimiter does not come is still being typed, and has no body yet.
        const ended = this.hereDocuments.filter(({ delimiter }) => this.delimiters.comesFrom(this.position, delimiter));
        for (const { delimiter, indented } of ended) {
            for (let line: string | undefined; line !== delimiter && this.position < this.text.length;) {
                const end = this.text.indexOf('\n', this.position) + 1 || this.text.length;
                line = this.text.slice(this.position, end).replace(indented ? /^\t+|\n/g : /\n/, '');
                this.position = end;
            }
        }
        this.hereDocuments = [];
    }

    private *simplified(): Generator<Blank> {
        const start = this.start + (this.text[this.start] === '=' ? 1 : 0);
        const written = this.text.slice(start, this.position);
        const oneLine = !written.includes('\n');
        if (RESPELLINGS.has(written)) {
            yield { start, end: this.position, text: RESPELLINGS.get(written) };
        } else if (!written.startsWith('((') && !(this.keepsLine && oneLine)) {
            yield {
                start,
                end: this.position,
                text: oneLine ? FILLER.repeat(written.length) : `'${blank(written.slice(1, -1))}'`
            };
        }
    }
}
