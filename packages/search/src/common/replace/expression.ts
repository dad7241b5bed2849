import { FUNCTIONS } from './functions';
import { GroupNames, groupReader, MatchValues, ReplacementError } from './match-values';
import { checkLength, exact, toNumber, toText, Value } from './values';

export type Expression = (values: MatchValues) => Value;
type Operator = (left: Value, right: Value) => Value;

const MAX_TOKENS = 500;
const TOKEN = /\s*("(?:[^"\\]|\\.?)*"?|'(?:[^'\\]|\\.?)*'?|[\\$](?:\d+|[&#]|k?<[^>]*>?|k$)|\d[\w.]*|[\p{L}_]\w*|[=!<>]=|\S|$)/suy;
const ESCAPES: Record<string, string | undefined> = { n: '\n', t: '\t' };

const arithmetic =
    (operate: (left: number, right: number) => number): Operator =>
    (left, right) =>
        exact(operate(toNumber(left), toNumber(right)));
const comparison =
    (compare: (left: number, right: number) => boolean): Operator =>
    (left, right) =>
        compare(toNumber(left), toNumber(right));

/**
 * The operators, from the lowest precedence to the highest. `+` is always arithmetic, so that a group of digits cannot turn into
 * a text by surprise.
 */
const LEVELS: Record<string, Operator>[] = [
    {
        '==': (left, right) => toText(left) === toText(right),
        '!=': (left, right) => toText(left) !== toText(right),
        '<': comparison((left, right) => left < right),
        '<=': comparison((left, right) => left <= right),
        '>': comparison((left, right) => left > right),
        '>=': comparison((left, right) => left >= right)
    },
    { '&': join },
    { '+': arithmetic((left, right) => left + right), '-': arithmetic((left, right) => left - right) },
    {
        '*': arithmetic((left, right) => left * right),
        '/': arithmetic((left, right) => left / divisor(right)),
        '%': arithmetic((left, right) => left % divisor(right))
    }
];
const OPERATORS = LEVELS.map(level => new Map(Object.entries(level)));

function join(left: Value, right: Value): string {
    const text = toText(left) + toText(right);
    checkLength(text.length);
    return text;
}

function divisor(number: number): number {
    if (number === 0) {
        throw new Error('it divides by zero');
    }
    return number;
}

/** Compiles the language of `\,(…)` into closures. An expression can use nothing but the match, the counter and `FUNCTIONS`. */
export class ExpressionParser {
    protected token = '';
    protected tokenCount = 0;

    /** `end` is the offset after the opening bracket. Parsing moves it past the closing bracket. */
    constructor(
        protected readonly source: string,
        public end: number,
        protected readonly names: GroupNames | undefined
    ) {}

    parse(): Expression {
        this.advance();
        const expression = this.choice();
        this.require(')');
        return expression;
    }

    protected choice(): Expression {
        const condition = this.operation(0);
        if (!this.take('?')) {
            return condition;
        }
        const yes = this.choice();
        this.require(':').advance();
        const no = this.choice();
        return values => (condition(values) ? yes : no)(values);
    }

    protected operation(level: number): Expression {
        if (level === OPERATORS.length) {
            return this.operand();
        }
        let result = this.operation(level + 1);
        for (let operator; (operator = OPERATORS[level].get(this.token));) {
            this.advance();
            const [operate, left, right] = [operator, result, this.operation(level + 1)];
            result = values => operate(left(values), right(values));
        }
        return result;
    }

    protected operand(): Expression {
        if (this.take('-')) {
            const negated = this.operand();
            return values => -toNumber(negated(values));
        }
        const operand = this.take('(') ? this.bracketed() : /^[\p{L}_]/u.test(this.token) ? this.call() : this.atom();
        this.advance();
        return operand;
    }

    protected bracketed(): Expression {
        const inner = this.choice();
        this.require(')');
        return inner;
    }

    protected atom(): Expression {
        const { token } = this;
        if (token === '\\#') {
            return ({ counter }) => counter;
        }
        if (/^[\\$](?:[\d&]|k?<)/.test(token)) {
            return groupReader(token, this.names) ?? this.fail(`the pattern has no group ${token}`, /<[^>]*$/.test(token));
        }
        if (/^["']/.test(token)) {
            const text = /^(["'])((?:[^\\]|\\.)*)\1$/s.exec(token)?.[2] ?? this.fail('a text in quotes is open', true);
            const value = text.replace(/\\(.)/gs, (_, escaped: string) => ESCAPES[escaped] ?? escaped);
            return () => value;
        }
        const number = /^\d/.test(token) ? Number(token) : NaN;
        return Number.isNaN(number) ? this.fail('a value is missing', /^(?:\\k?|\$|0[xb])$/.test(token)) : () => exact(number);
    }

    protected call(): Expression {
        const { token: name } = this;
        const start = this.end - name.length;
        const called = FUNCTIONS.get(name) ?? this.fail(`there is no function ${name}, and a text needs quotes`, true);
        this.advance();
        this.require('(').advance();
        const args = this.token === ')' ? [] : [this.choice()];
        while (this.take(',')) {
            args.push(this.choice());
        }
        this.require(')');
        const most = called.parameters.length;
        const least = most - (called.optional ?? 0);
        if (args.length < least || args.length > most) {
            const cause = `${name} takes ${least < most ? `${least} or ` : ''}${most} argument${most > 1 ? 's' : ''}`;
            throw new ReplacementError(cause, start, this.end);
        }
        const convert = (value: Value, index: number): Value => (called.parameters[index] === 'n' ? toNumber : toText)(value);
        return values => called.call(...(args.map(argument => argument(values)).map(convert) as never[]));
    }

    protected advance(): void {
        TOKEN.lastIndex = this.end;
        this.token = TOKEN.exec(this.source)![1];
        this.end = TOKEN.lastIndex;
        if (++this.tokenCount > MAX_TOKENS) {
            this.fail(`an expression has at most ${MAX_TOKENS} parts`);
        }
    }

    protected take(token: string): boolean {
        const isThere = this.token === token;
        if (isThere) {
            this.advance();
        }
        return isThere;
    }

    protected require(token: string): this {
        const cause = this.token === '|' ? '| is no operator, and a list is written \\@(one|two)' : `${token} is missing`;
        return this.token === token ? this : this.fail(cause, /^[=!]$/.test(this.token));
    }

    /**
     * Throws a fault at the current token. With `mayGrow`, the fault counts as incomplete if the token is the last, since more
     * text could mend it.
     */
    protected fail(cause: string, mayGrow = false): never {
        const { token, end, source } = this;
        throw new ReplacementError(cause, end - token.length, end, token === '' || (mayGrow && end === source.length));
    }
}
