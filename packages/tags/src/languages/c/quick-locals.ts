import { Span } from '../../model/source-text';
import { matchAt } from '../../scanning/matching';
import { Local } from '../../scopes/scopes';
import { withoutSurplusWords } from './surplus-words';

/** Matches a place after which a statement may start, or the start of a directive. */
const BOUNDARY = /[{};#]|\bfor\s*\(/g;
const DIRECTIVE = /#(?:[^\n\\]|\\[^])*/y;
const WORDS_AND_STARS = /\s*([A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff\s*]*)/y;
const LAST_WORD = /[\w$\u0080-\uffff]+(?=\s*$)/;
const NEXT_DECLARATOR = /,([\s*]*(?:const\b[\s*]*)?)([A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*)?/y;
const POINTER = /(\(\s*\*[\s*]*(?:const\s+)?)(\w+)\s*(?:\[[^\]]*\]\s*)?\)\s*[([]/y;
/** Matches what stands before the parameters. Old code wraps them in a macro: `f PARAMS((int a))` or `DECLARE(f, (int a))`. */
const BEFORE_PARAMETERS = /\s*(\w+\s*\(\s*|,\s*)?\(/y;
/** Linux's way to write the head of a system call, with a comma between each type and its name. */
const SYSTEM_CALL = /(?:SYSCALL_DEFINE|BPF_CALL_)\d$/;
const TYPE_AND_NAME = /,([^,()]*),\s*(\w+)/y;
const DECLARED_BY_MACRO = /(\(\s*)([A-Za-z_]\w*)\s*[,)]/y;
const DECLARING_MACRO = /^(?:static\s+)?(?:DEFINE_\w*|DECLARE_\w*|H?LIST_HEAD)\s*$/;
const STATEMENT = /^(?:if|else|for|while|do|switch|case|default|return|goto|break|continue|sizeof|extern|asm|__asm__)\b/;
const NO_NAME = /^(?:void|char|short|int|long|float|double|signed|unsigned|const|volatile|bool|_Bool)$/;
const NO_TYPE = /^(?:(?:const|volatile|static|register|struct|union|enum)\s+)*$/;
const STORAGE = /\b(?:static|register|inline|_Thread_local)\s+/g;
/** Three words or more, some of which may be macros. */
const MANY_WORDS =
    /^(?:(?:const|static|struct|union|enum|unsigned|register)\s+)*(?!const|static|struct|union|enum|unsigned|register)\w+[\s*]+\w+[\s*]+\w/;
const UNUSUAL = /\b(?:typedef|_*typeof_*|__auto_type|auto|__attribute_*|__label__)\b/;

/** One error object is reused, because capturing a stack trace costs more than reading most functions does. */
const UNUSUAL_CODE = new Error('unusual code');

/**
 * Reads the locals of a C function without the grammar, which would take twenty times as long. It has no answer for a function
 * with anything unusual, such as a type of its own. Comments and strings in `code` must be blank.
 */
export function quickLocals(code: string, nameEnd: number, end: number): Local[] | undefined {
    // A macro may stand for the parameters of a prototype.
    if (/^[\s)]*;/.test(code.slice(nameEnd, nameEnd + 8))) {
        return [];
    }
    try {
        return new LocalReader(code, end).read(nameEnd);
    } catch (error) {
        if (error === UNUSUAL_CODE) {
            return undefined;
        }
        throw error;
    }
}

class LocalReader {
    private readonly locals: Local[] = [];

    constructor(
        private readonly code: string,
        private readonly end: number
    ) {}

    read(nameEnd: number): Local[] {
        const { code, end, locals } = this;
        let at = this.readParameters(nameEnd);
        if (code[end - 1] === ';') {
            return locals;
        }
        /** For each open block, how many locals came before it. */
        const blocks: number[] = [];
        while (at < end) {
            // The parameters of an old-style definition are declared before its body.
            at = this.readDeclaration(at, blocks.length > 0 ? 'variable' : 'parameter', blocks.length > 0 ? undefined : nameEnd);
            BOUNDARY.lastIndex = at;
            const start = BOUNDARY.exec(code)?.index ?? end;
            at = start < end ? BOUNDARY.lastIndex : end;
            if (code[start] === '{') {
                blocks.push(locals.length);
            } else if (code[start] === '}') {
                this.close(blocks.pop() ?? this.giveUp(), at);
            } else if (code[start] === '#') {
                at = matchAt(DIRECTIVE, this.code, start) ? DIRECTIVE.lastIndex : at;
            } else if (code[start] === 'f' && start < end) {
                const first = locals.length;
                const after = this.readDeclaration(at, 'variable');
                this.close(first, first < locals.length ? this.skipTo(';}', this.skipTo(')', at) + 1, true) + 1 : end);
                at = after;
            }
        }
        return blocks.length === 0 ? locals : this.giveUp();
    }

    /** Reads the parameters, and gives the offset after their list. */
    private readParameters(nameEnd: number): number {
        const { code } = this;
        const wrapping = matchAt(BEFORE_PARAMETERS, this.code, nameEnd) ?? this.giveUp();
        let at = BEFORE_PARAMETERS.lastIndex - 1;
        if (SYSTEM_CALL.test(code.slice(Math.max(0, nameEnd - 20), nameEnd))) {
            for (at = this.skipTo(',)', at + 1); code[at] === ','; at = this.skipTo(',)', at)) {
                const [{ length }, type, name] = matchAt(TYPE_AND_NAME, this.code, at) ?? this.giveUp();
                this.add(name, 'parameter', (at += length) - name.length, withoutSurplusWords(`${type} x;`).slice(0, -2));
            }
        }
        while (at < this.end && this.code[at] !== ')') {
            this.readDeclarator(at + 1, 'parameter', ',)[');
            at = this.skipTo(',)', at + 1);
        }
        return wrapping[1] ? this.skipTo(')', at + 1) + 1 : at + 1;
    }

    /** Reads a declaration and gives the offset of its end, or the same offset if no declaration starts there. */
    private readDeclaration(start: number, role: Local['role'], scopeStart?: number): number {
        const first = this.locals.length;
        const type = this.readDeclarator(start, role, '=;,[');
        if (type === undefined) {
            return start;
        }
        let at = this.skipTo(',;', start);
        for (let next = matchAt(NEXT_DECLARATOR, this.code, at); next; next = matchAt(NEXT_DECLARATOR, this.code, at)) {
            const [{ length }, stars, name = this.giveUp()] = next;
            if (!/^\s*\(/.test(this.code.slice(at + length, at + length + 4))) {
                this.add(name, role, at + length - name.length, `${type.replace(/\*[^]*/, '')} ${stars}`);
            }
            at = this.skipTo(',;', at + 1);
        }
        this.locals.slice(first).forEach(({ scope }) => (scope.start = scopeStart ?? scope.start));
        return at;
    }

    /** Reads the first declarator of a declaration, which one of the `followers` must follow, and gives its type. */
    private readDeclarator(start: number, role: Local['role'], followers: string): string | undefined {
        let words = matchAt(WORDS_AND_STARS, this.code, start)?.[1];
        const end = WORDS_AND_STARS.lastIndex;
        if (words === undefined || STATEMENT.test(words)) {
            return undefined;
        }
        const next = this.code[end];
        if (
            UNUSUAL.test(words) ||
            (next === '{' && /\b(?:struct|union|enum)\b/.test(words)) ||
            (next === '(' && /[\s*]__\w+$/.test(words))
        ) {
            this.giveUp();
        }
        if (next === '(') {
            return this.readParenthesized(words, end, role);
        }
        words = MANY_WORDS.test(words) ? withoutSurplusWords(`${words};`).slice(0, -1) : words;
        const name = followers.includes(next) ? LAST_WORD.exec(words) : undefined;
        const type = words.slice(0, name?.index);
        if (!name || NO_TYPE.test(type.trimStart()) || NO_NAME.test(name[0])) {
            return undefined;
        }
        this.add(name[0], role, end - words.length + name.index, type);
        return type;
    }

    /** Reads a pointer to a function or an array, or a variable that a macro declares by Linux's convention. */
    private readParenthesized(words: string, opener: number, role: Local['role']): undefined {
        const isMacro = DECLARING_MACRO.test(words);
        const [, before, name] = matchAt(isMacro ? DECLARED_BY_MACRO : POINTER, this.code, opener) ?? [];
        if (name) {
            const at = opener + before.length;
            this.add(
                name,
                role,
                at,
                isMacro ? undefined : words + before + this.code.slice(at + name.length, this.skipTo('=,;)', opener))
            );
        }
        if (name && !isMacro && this.code[POINTER.lastIndex - 1] === '(') {
            const first = this.locals.length;
            this.close(first, this.readParameters(POINTER.lastIndex - 1));
        }
    }

    private add(name: string, role: Local['role'], at: number, written: string | undefined): void {
        const end = at + name.length;
        const brackets =
            written !== undefined && this.code[end] === '[' && !written.includes('(')
                ? this.code.slice(end, this.skipTo('=,;) _', end))
                : '';
        const type = written && (written + brackets).replace(STORAGE, '').replace(/\s+/g, ' ').trim();
        this.locals.push({ name, role, at, scope: { start: at, end: this.end }, type });
    }

    /** Ends the scopes of the locals from the index `first` on, unless they have already ended. */
    private close(first: number, end: number): void {
        for (let index = first; index < this.locals.length; index++) {
            const scope: Span = this.locals[index].scope;
            scope.end = Math.min(scope.end, end);
        }
    }

    /** Skips to the first of some characters outside brackets. With `endsAtBlock`, it also stops at the end of a block. */
    private skipTo(stops: string, start: number, endsAtBlock = false): number {
        for (let at = start, depth = 0; at < this.end; at++) {
            const character = this.code[at];
            if (depth === 0 && stops.includes(character)) {
                return at;
            }
            depth +=
                character === '(' || character === '[' || character === '{'
                    ? 1
                    : character === ')' || character === ']' || character === '}'
                      ? -1
                      : 0;
            if (depth < 0 || (character === '#' && stops === ',)')) {
                this.giveUp();
            }
            if (endsAtBlock && depth === 0 && character === '}' && !/^\s*else\b/.test(this.code.slice(at + 1, at + 80))) {
                return at;
            }
        }
        return this.giveUp();
    }

    private giveUp(): never {
        throw UNUSUAL_CODE;
    }
}
