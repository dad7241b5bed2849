import { Palette } from '@ecb/colours';
import { Definition } from '@ecb/index';
import { CodeText } from '@ecb/index/lib/resolve/text/code-text';
import { Span, Word } from '@ecb/tags';

/** The TextMate scope that a theme knows each kind of token by. */
const SCOPES = {
    comment: 'comment',
    string: 'string',
    number: 'constant.numeric',
    control: 'keyword.control',
    keyword: 'storage.modifier',
    function: 'entity.name.function',
    type: 'entity.name.type',
    macro: 'entity.name.function.preprocessor',
    constant: 'variable.other.constant',
    variable: 'variable.other.readwrite'
};
type Token = keyof typeof SCOPES;

const CONTROL = new Set(
    `as assert await begin break case catch continue default defer del do done elif else elseif elsif end ensure esac except export
    fallthrough fi finally for foreach from go goto if import in loop match next pass raise range redo repeat rescue retry return
    select switch then throw try unless until using when while with yield`.split(/\s+/)
);
const NUMBER = /(?<![\w$.\u0080-\uffff])\.?\d(?:[eEpP][+-]\d|['.]\d|\w)*/g;
const TYPE_KEY = /^(?:struct|union|enum|class|new)$/;

/** Colours a language that has a grammar: its literals, its keywords, and each name by what it means. */
export class GrammarStyles {
    readonly styles: Uint32Array;
    private readonly of: Record<Token, number>;

    constructor(
        private readonly code: CodeText,
        palette: Palette
    ) {
        const entries = Object.entries(SCOPES).map(([token, scope]) => [token, palette.styleOf([scope])]);
        this.of = Object.fromEntries(entries) as Record<Token, number>;
        this.styles = new Uint32Array(code.text.length);
        for (const { 0: number, index } of code.text.matchAll(NUMBER)) {
            this.paint({ start: index, end: index + number.length }, 'number');
        }
        code.literals.forEach(literal => this.paint(literal, literal.kind));
    }

    paintKeyword(word: Word): void {
        const isControl = word.role === 'directive' || CONTROL.has(this.code.slice(word));
        // The editor shows `int` of C# as a keyword.
        const isType = word.role === 'built-in type' && this.code.conventions.family !== 'csharp';
        this.paint(word, isType ? 'type' : isControl ? 'control' : 'keyword');
    }

    /** Colours a name by its meaning. `isType` says whether the grammar takes it for a type. */
    paintName(name: Span, meant: Definition | undefined, isType: boolean): void {
        const token = meant && meant.kind !== 'include' ? this.tokenOf(name, meant) : this.guessedToken(name, isType);
        if (token) {
            this.paint(name, token);
        }
    }

    private tokenOf(name: Span, { kind, specifier }: Definition): Token {
        if (kind === 'variable') {
            return specifier === 'enumerator' || specifier === 'constant'
                ? 'constant'
                : this.isCalled(name)
                  ? 'function'
                  : 'variable';
        }
        return kind === 'function' || kind === 'macro' ? kind : 'type';
    }

    private guessedToken(name: Span, isType: boolean): Token | undefined {
        const { code } = this;
        if (isType || code.text.endsWith('_t', name.end)) {
            return 'type';
        }
        const before = code.characterBefore(name.start);
        if ('tnmsw'.includes(before) && TYPE_KEY.test(code.wordBefore(name.start))) {
            return 'type';
        }
        const { text, conventions } = code;
        // The tags and attributes of JSX.
        if (conventions.family === 'javascript' && /^(?:[\s(>"}]<|<\/)$/.test(text.slice(name.start - 2, name.start))) {
            return 'keyword';
        }
        const isVariable =
            text.startsWith('="', name.end) ||
            text.startsWith('={', name.end) ||
            before === '.' ||
            before === '$' ||
            code.text.endsWith('->', name.start) ||
            code.text.endsWith('${', name.start);
        return this.isCalled(name) ? 'function' : isVariable ? 'variable' : undefined;
    }

    private isCalled({ end }: Span): boolean {
        const { text } = this.code;
        return text[end] === '(' || (text[end] === ' ' && text[end + 1] === '(');
    }

    private paint({ start, end }: Span, token: Token): void {
        this.styles.fill(this.of[token], start, end);
    }
}
