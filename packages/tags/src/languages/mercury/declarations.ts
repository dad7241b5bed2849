import { SourceText, Span } from '../../model/source-text';
import { Parameter, Tag, TagDetails, TagKind } from '../../model/tag';
import { Token, TokenKind } from '../../scanning/token-tree';
import {
    Callable,
    callableOf,
    cut,
    itemsOf,
    patternsOf,
    qualified,
    spanOf,
    split,
    Term,
    textOf,
    unquoted,
    unwrapped
} from '../prolog/terms';

const MODIFIER = /^(?:impure|semipure|solver)$/;
const QUANTIFIER = /^(?:some|all)$/;

/** Turns what follows `:-` into tags. */
export class Declarations {
    constructor(private readonly source: SourceText) {}

    tagsOf(span: Span, declaration: Term): Tag[] {
        const [keyword, ...rest] = withoutPrefixes(declaration);
        if (keyword?.kind !== TokenKind.Word || rest.length === 0) {
            return [];
        }
        const specifier = keyword.text;
        switch (specifier) {
            case 'module':
                return [this.source.tag('module', span, unquoted(rest[0]))];
            case 'end_module':
                return [this.source.tag('module', span, unquoted(rest[0]), { specifier, prototype: true })];
            case 'import_module':
            case 'use_module':
            case 'include_module':
                return split(rest, ',').map(([name]) => this.source.tag('include', span, unquoted(name)));
            case 'type':
                return this.type(span, rest, declaration[0].text === 'solver' ? 'solver' : undefined);
            case 'inst':
                return this.generic(span, cut(rest, '==', '--->', 'for')[0], { specifier, type: this.text(cut(rest, '==')[1]) });
            case 'pred':
            case 'func':
            case 'mode':
                return this.signature(span, specifier, rest);
            case 'typeclass':
            case 'instance':
                return this.typeClass(span, specifier, rest);
            case 'mutable': {
                const [name, type] = itemsOf(rest[0]);
                return name ? this.tag('variable', span, callableOf(name), { specifier, type: this.text(type ?? []) }) : [];
            }
            case 'initialise':
            case 'initialize':
            case 'finalise':
            case 'finalize':
                return this.tag('function', span, callableOf(rest.slice(0, 1)), { specifier });
            case 'pragma': {
                // The rest is attributes and foreign code.
                const subjects = itemsOf(rest[1])
                    .slice(0, 2)
                    .filter(([{ text }]) => !/^\[|\n/.test(text));
                return this.tag('macro', span, callableOf(rest.slice(0, 1)), {
                    specifier,
                    parameters: patternsOf(this.source, subjects)
                });
            }
            default:
                // A promise, for one, has no name but its keyword.
                return [this.source.tag('macro', span, keyword, { specifier: 'declaration' })];
        }
    }

    private tag(kind: TagKind, span: Span, callable: Callable | undefined, details: TagDetails): Tag[] {
        return callable ? [this.source.tag(kind, span, callable.name, { owner: callable.module, ...details })] : [];
    }

    private text(term: Term): string | undefined {
        return textOf(this.source, term);
    }

    /** A type or the like, which has parameters only if it has arguments. */
    private generic(span: Span, head: Term, details: TagDetails): Tag[] {
        const callable = headOf(head);
        const parameters = callable?.arguments.length ? patternsOf(this.source, callable.arguments) : undefined;
        return this.tag('type', span, callable, { parameters, ...details });
    }

    private type(span: Span, declaration: Term, specifier: string | undefined): Tag[] {
        const [definition, , where] = cut(declaration, 'where');
        const [left, right, operator] = cut(definition, '--->', '==');
        const [head, supertype] = cut(left, '=<');
        return this.generic(span, head, {
            specifier: specifier ?? (operator === '==' ? 'typedef' : undefined),
            prototype: !operator && !where,
            type: operator === '==' ? this.text(right) : undefined,
            parents: split(supertype, ',').map(parent => this.text(parent) ?? ''),
            children: operator === '--->' ? split(right, ';').flatMap(constructor => this.dataConstructor(constructor)) : []
        });
    }

    private dataConstructor(term: Term): Tag[] {
        const bare = cut(unwrapped(withoutPrefixes(term)), '=>')[0];
        const callable = callableOf(bare);
        if (!callable?.arguments.length) {
            return this.tag('variable', spanOf(term), callable, { specifier: 'enumerator' });
        }
        const fields = callable.arguments.map(argument => ({ argument, parts: cut(argument, '::') }));
        return this.tag('function', spanOf(term), callable, {
            specifier: 'constructor',
            parameters: fields.map(({ parts: [name, type, colons] }) =>
                colons ? { name: this.text(name) ?? '', type: this.text(type) } : { name: '', type: this.text(name) }
            ),
            children: fields.flatMap(({ argument, parts: [name, type, colons] }) =>
                colons
                    ? this.tag('variable', spanOf(argument), callableOf(name), { specifier: 'field', type: this.text(type) })
                    : []
            )
        });
    }

    private signature(span: Span, specifier: string, declaration: Term): Tag[] {
        const [named, definition, equivalence] = cut(declaration, '==');
        if (specifier === 'mode' && equivalence) {
            return this.generic(span, named, { specifier, type: this.text(definition) });
        }
        const [head, result] = cut(unwrapped(cut(declaration, 'is', '<=', 'with_type', 'with_inst')[0]), '=');
        const callable = headOf(head);
        const parameters = callable?.arguments.map((argument): Parameter => ({ name: '', type: this.text(argument) }));
        return this.tag('function', span, callable, { specifier, parameters, type: this.text(result) });
    }

    private typeClass(span: Span, specifier: string, declaration: Term): Tag[] {
        const [left, [body], where] = cut(declaration, 'where');
        const [head, constraints] = cut(left, '<=');
        const isClass = specifier === 'typeclass';
        const superclasses = isClass ? split(unwrapped(constraints), ',').filter(([{ kind }]) => kind === TokenKind.Word) : [];
        return this.generic(span, head, {
            specifier,
            prototype: !where,
            parents: superclasses.map(([name]) => name.text),
            children: isClass ? itemsOf(body).flatMap(method => this.method(method)) : this.instanceMethods(body)
        });
    }

    private method(term: Term): Tag[] {
        const [keyword, ...rest] = withoutPrefixes(unwrapped(term));
        return /^(?:pred|func|mode)$/.test(keyword?.text ?? '') ? this.signature(spanOf(term), keyword.text, rest) : [];
    }

    /** Each is `pred(name/arity) is other`, or has clauses. */
    private instanceMethods(body: Token | undefined): Tag[] {
        const methods = itemsOf(body).flatMap(term => {
            const tokens = unwrapped(term);
            const head =
                cut(tokens, 'is')[2] && /^(?:pred|func)$/.test(tokens[0].text) ? itemsOf(tokens[1])[0]?.slice(0, 1) : undefined;
            return this.tag('function', spanOf(term), callableOf(head ?? cut(tokens, ':-', '-->', '=')[0]), {
                specifier: 'method'
            });
        });
        return methods.filter((method, index) => method.name !== methods[index - 1]?.name);
    }
}

/** Skips quantifiers and purity, and the parentheses that may follow a quantifier. */
function withoutPrefixes(term: Term): Term {
    let start = 0;
    for (;;) {
        const text = term[start]?.text ?? '';
        if (MODIFIER.test(text)) {
            start += 1;
        } else if (QUANTIFIER.test(text) && term[start + 1]?.text === '[') {
            start += 2;
        } else {
            return start > 0 ? unwrapped(term.slice(start)) : term;
        }
    }
}

/** `Record ^ field(Key)` and `Record ^ field := Value` define functions that go by the field's name. */
export function mercuryCallable(term: Term): Callable | undefined {
    const [access, value] = cut(unwrapped(term), ':=');
    const [record, selector] = cut(access, '^');
    const field = record.length > 0 && selector[0]?.kind === TokenKind.Word ? callableOf(selector) : undefined;
    return field ? { ...field, arguments: [...field.arguments, record, ...(value.length > 0 ? [value] : [])] } : callableOf(term);
}

/** What is half-typed still has its name first. */
function headOf(term: Term): Callable | undefined {
    return mercuryCallable(term) ?? (term[0]?.kind === TokenKind.Word ? qualified(term[0], undefined, []) : undefined);
}
