import { blank, blanked, Blank } from '../../masks/blanking';
import { withoutConditionals } from '../../masks/conditionals';
import { SourceText } from '../../model/source-text';
import { cLiterals } from './literals';
import { withoutSurplusWords } from './surplus-words';

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)[^]*?(?<!\\)$/gm;
/** Macros that say something about a declaration, and take arguments. */
const ANNOTATION =
    /^__(?:acquires|releases|must_hold|cond_acquires|printf|scanf|aligned|section|free|cleanup|attribute__|attribute)$/;
/** A type as the argument of a macro, as in `container_of(p, struct a, b)`. */
const TYPE_ARGUMENT = /\b(?:struct|union|enum)(?<=[(,]\s{0,80}\w+)(?=\s+\w+\s*[,)])/g;
/** The grammar does not take a qualified name after `struct`, as in `struct std::tm now`. */
const KEYWORD_BEFORE_QUALIFIER = /\b(?:struct|class|enum)(?= +\w*::[\w:]+[ *&]+\w)/g;
/** Linux's way to write the head of a system call, with a comma between each type and its name. */
const SYSTEM_CALL = /^((?:\w*SYSCALL_DEFINE|BPF_CALL_)\d\(\w+,?)([^(){};]*)/gm;
/** Matches an old-style definition up to its parameters. The grammar accepts one only with a result type that is no pointer. */
const OLD_STYLE_HEAD =
    /^[ \t]{0,80}\w[\w \t*]{0,200}(?:\n[\w \t*]{1,200})?(?=\([\w\s,]{1,500}\)\s*[A-Za-z][^{}=]{1,1000};\s*\{)/gm;
/**
 * Matches what is blanked: `friend`, which the grammar accepts only in a class, Linux's mark on a cast, and a macro between a
 * function's head and its body.
 */
const NOISE = /\b(?:friend(?= +[A-Za-z_]|\n)|__force\b|[A-Z_][A-Z\d_]+\b(?<=\)(?:\s+const)?\s+\w+)(?=\s*(?:\{|\n\s*: )))/g;
/** Matches a macro before a constructor. The grammar would take it for a result type, and then fail at the initializers. */
const BEFORE_CONSTRUCTOR = /\b[A-Z_][A-Z\d_]+(?=\s+\w+\([^(){};]{0,500}\)\s*:\s)/g;
const TYPE_OF = /^_*typeof_*$/;
const STATEMENT_KEYWORD = /^(?:if|for|while|switch|else|do|return|sizeof|case)$/;
const LOOP_MACRO = /for_?each|for_?all/i;

/** Makes plain C or C++ of a text with directives and macros, as far as that can be done without their definitions. */
export function maskMacros(text: string, hasClasses: boolean): string {
    const code = withoutConditionals(withEmptyLiterals(text).replace(DIRECTIVE, onlyConditional))
        .replace(TYPE_ARGUMENT, blank)
        .replace(KEYWORD_BEFORE_QUALIFIER, blank)
        .replace(NOISE, blank)
        .replace(BEFORE_CONSTRUCTOR, blank)
        .replace(SYSTEM_CALL, (_, head: string, parameters: string) => 'int f('.padEnd(head.length) + joinPairs(parameters));
    const plain = withoutSurplusWords(withoutMacroCalls(code, hasClasses));
    return hasClasses
        ? plain
        : plain.replace(OLD_STYLE_HEAD, head =>
              /^\s*\w+\s+\w+\s*$/.test(head) || head.length < 3 ? head : 't f'.padEnd(head.length)
          );
}

function withEmptyLiterals(text: string): string {
    const spans = cLiterals(new SourceText(text)).map(({ kind, start, end }): Blank => {
        const from = kind === 'string' && text[start - 1] === 'R' ? start - 1 : start;
        return { start: from, end, text: kind === 'string' && end - from > 1 ? `"${' '.repeat(end - from - 2)}"` : undefined };
    });
    return blanked(text, spans);
}

/** A conditional comes to stand on one line. */
function onlyConditional(directive: string, name: string): string {
    return /^(?:if|el|endif)/.test(name) ? directive.replaceAll('\\\n', '  ') : blank(directive);
}

function joinPairs(parameters: string): string {
    let count = 0;
    return parameters.replace(/,/g, () => (count++ % 2 === 0 ? ' ' : ','));
}

/** Blanks annotations and the operand of `typeof`, and makes a statement of a macro that stands for the head of a loop. */
function withoutMacroCalls(code: string, hasClasses: boolean): string {
    const spans: Blank[] = [];
    const open: { name: string; start: number }[] = [];
    let depth = 0;
    for (const { 0: token, 1: name = '', index } of code.matchAll(/\b(\w+)[ \t]*\(|[(){}]/g)) {
        depth += Number(token === '{') - Number(token === '}');
        if (token.endsWith('(')) {
            open.push({ name, start: index });
        }
        const call = token === ')' ? open.pop() : undefined;
        if (call && ANNOTATION.test(call.name)) {
            spans.push({ start: call.start, end: index + 1 });
        } else if (call && TYPE_OF.test(call.name)) {
            spans.push({ start: call.start + call.name.length, end: index + 1 });
        } else if (call && depth > 0 && headsLoop(call.name, code.slice(index + 1, index + 80), hasClasses)) {
            spans.push({ start: index + 1, end: index + 2, text: ';' });
        }
    }
    return blanked(code, spans);
}

/** In C++, a name and parentheses before a brace may also be a constructor. */
function headsLoop(name: string, following: string, hasClasses: boolean): boolean {
    return LOOP_MACRO.test(name)
        ? /^\s+[\w{*(]/.test(following)
        : !hasClasses && /^\s+\{/.test(following) && /^\w/.test(name) && !STATEMENT_KEYWORD.test(name);
}
