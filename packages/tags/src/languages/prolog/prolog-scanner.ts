import { SourceText } from '../../model/source-text';
import { Tag, withDetails } from '../../model/tag';
import { docFrom } from '../../scanning/matching';
import { TokenKind } from '../../scanning/token-tree';
import { Clause, clausesOf } from './clause-lexer';
import { Predicates } from './predicates';
import { callableOf, contentOf, cut, itemsOf, spanOf, split, Term, unquoted, unwrapped } from './terms';

const INCLUDE = /^(?:use_module|ensure_loaded|consult|include|reexport|autoload|load_files|use_foreign_library)$/;
const DYNAMIC = /^(?:dynamic|thread_local)$/;

export function scanProlog(source: SourceText): Tag[] {
    return new PrologScanner(source).scan();
}

class PrologScanner {
    private readonly predicates: Predicates;
    /** The exported predicates as `name/arity`. It is undefined outside a module. */
    private exported?: Set<string>;

    constructor(private readonly source: SourceText) {
        this.predicates = new Predicates(source);
    }

    scan(): Tag[] {
        const tags: Tag[] = [];
        let previousEnd = 0;
        for (const clause of clausesOf(this.source, 'prolog')) {
            const isDirective = /^[:?]-$/.test(clause.tokens[0].text);
            const found = isDirective ? this.directive(clause) : this.predicate(clause, previousEnd);
            if (isDirective && found.length > 0) {
                this.predicates.interrupt();
            }
            found.forEach(tag => tags.push(tag));
            previousEnd = clause.end;
        }
        return tags;
    }

    private predicate(clause: Clause, previousEnd: number): Tag[] {
        const [left, , neck] = cut(unwrapped(clause.tokens), ':-', '-->', '=>', '==>');
        // A guard or a pushback list may follow the head.
        const head = callableOf(cut(left, ',')[0]);
        if (!head) {
            return [];
        }
        const isGrammarRule = neck === '-->' || neck === '==>';
        const arity = head.arguments.length + (isGrammarRule ? 2 : 0);
        const tag = this.predicates.addClause(clause, head, String(arity), {
            specifier: isGrammarRule ? 'nonterminal' : undefined
        });
        if (!tag) {
            return [];
        }
        const protection = head.module ? undefined : this.protectionOf(`${tag.name}/${arity}`);
        return [withDetails(tag, { protection, doc: structuredComment(this.source.text.slice(previousEnd, clause.start)) })];
    }

    private protectionOf(indicator: string): Tag['protection'] {
        return this.exported && (this.exported.has(indicator) ? 'public' : 'private');
    }

    private directive(clause: Clause): Tag[] {
        const body = unwrapped(clause.tokens.slice(1));
        if (DYNAMIC.test(body[0]?.text ?? '')) {
            return this.dynamicPredicates(clause, body[0].text, body[1]?.text === '(' ? contentOf(body[1]) : body.slice(1));
        }
        return split(body, ',').flatMap(([functor, list]) => {
            const [first, second] = itemsOf(list);
            if (functor.text === 'module' && first?.[0].kind === TokenKind.Word) {
                const doc = this.exported ? undefined : moduleComment(this.source.text);
                this.exported = new Set(itemsOf(second?.[0]).map(item => this.indicatorOf(item) ?? ''));
                return [this.source.tag('module', clause, unquoted(first[0]), { doc })];
            }
            const files = functor.text === '[' ? [functor] : INCLUDE.test(functor.text) ? first : undefined;
            return (files?.[0].text === '[' ? itemsOf(files[0]) : files ? [files] : [])
                .filter(file => file[0].kind !== TokenKind.Variable)
                .map(file => this.source.tag('include', clause, file.length === 1 ? unquoted(file[0]) : spanOf(file)));
        });
    }

    /** Such a declaration is often all that the source has of a predicate. */
    private dynamicPredicates(clause: Clause, specifier: string, list: Term): Tag[] {
        const items = list[0]?.text === '[' ? itemsOf(list[0]) : split(list, ',');
        return items.flatMap(item => {
            const owner = item[1]?.text === ':' ? item[0].text : undefined;
            const unqualified = item.slice(owner ? 2 : 0);
            const indicator = this.indicatorOf(unqualified);
            if (!indicator) {
                return [];
            }
            const protection = owner ? undefined : this.protectionOf(indicator);
            const span = items.length > 1 ? spanOf(item) : clause;
            return [
                this.source.tag('function', span, unquoted(unqualified[0]), { specifier, prototype: true, owner, protection })
            ];
        });
    }

    /** A nonterminal's `name//arity` counts two hidden arguments. */
    private indicatorOf([first, slash, arity]: Term): string | undefined {
        if (!arity || !/^\/\/?$/.test(slash.text)) {
            return undefined;
        }
        const { start, end } = unquoted(first.first ?? first);
        return `${this.source.text.slice(start, end)}/${Number(arity.text) + (slash.text === '//' ? 2 : 0)}`;
    }
}

function moduleComment(text: string): string | undefined {
    const opener = /\/\*\* *<module>/.exec(text);
    const start = opener ? opener.index + opener[0].length : 0;
    return opener ? docFrom(text.slice(start, Math.max(text.indexOf('*/', start), start))) : undefined;
}

/** PlDoc's comments start with `%!` or `%%`, and unlike others stand a blank line above their predicate. */
function structuredComment(gap: string): string | undefined {
    const comment =
        gap
            .trimEnd()
            .split(/\n[ \t]*(?=\n)/)
            .at(-1) ?? '';
    const isStructured = /^\n?%[!%]\s+[a-z']/.test(comment);
    return isStructured ? docFrom(comment.replace(/^%[!%]?/gm, mark => ' '.repeat(mark.length))) : undefined;
}
