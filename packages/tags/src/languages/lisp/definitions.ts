import { SourceText, Span } from '../../model/source-text';
import { Parameter, Tag, TagDetails, TagKind } from '../../model/tag';
import { docFrom, excerpt } from '../../scanning/matching';
import { Definer, definerOf } from './definers';
import {
    designated,
    Form,
    headOf,
    isKeyword,
    isList,
    isString,
    itemsOf,
    nameIn,
    optionOf,
    symbolOf,
    valueOf,
    wordOf
} from './form';
import { Dialect } from './lisp-lexer';

const PLAIN_SCHEME_DEFINER = /^define(?:-public|-private|-once|-inlinable|-inline|-integrable)?\*?(?:-public)?$/;
const LAMBDA = /^(?:case-)?lambda\*?$/;

/** Turns `def…` forms into tags. */
export class Definitions {
    constructor(
        private readonly source: SourceText,
        private readonly dialect: Dialect
    ) {}

    tagsOf(form: Form, head: string): Tag[] {
        const definer = definerOf(head);
        const [, target, ...rest] = definer ? itemsOf(form) : [];
        // A quoted list is data for an ordinary function.
        if (!definer || !target || (target.isQuoted && isList(target))) {
            return [];
        }
        if (head === 'define-values') {
            return itemsOf(target).flatMap(name => this.tag('variable', form, name));
        }
        if (definer.kind === 'type') {
            return this.tag('type', form, nameIn(target), {
                specifier: definer.specifier,
                ...this.typeDetails(definer, target, rest)
            });
        }
        if (this.dialect === 'scheme') {
            return this.schemeDefinition(form, head, definer, target, rest);
        }
        const name = /^(setf|cas)$/.test(wordOf(headOf(target))) ? target : nameIn(target);
        const details = definer.hasParameters ? this.functionDetails(definer, rest) : this.valueDetails(head, rest);
        return this.tag(definer.kind, form, name, { specifier: definer.specifier, ...details });
    }

    docOf(form: Form | undefined): string | undefined {
        if (!form || !isString(form)) {
            return undefined;
        }
        const { start, end } = designated(form);
        const text = this.source.text.slice(start, end).replace(/\\(?:\n|(["\\(']))/g, '$1');
        return docFrom(text);
    }

    private tag(kind: TagKind, form: Span, name: Form | undefined, details: TagDetails = {}): Tag[] {
        const symbol = symbolOf(name);
        if (
            !name ||
            (this.dialect !== 'scheme' && isKeyword(name)) ||
            /^(?:\.|nil|[-+]?\d[\d.]*)$/.test(symbol) ||
            (!symbol && !isList(name))
        ) {
            return [];
        }
        const qualifier = this.dialect === 'commonlisp' ? /^([^:|\\]+)::?(?=[^:])/.exec(symbol) : undefined;
        const span = { start: name.start + (qualifier?.[0].length ?? 0), end: name.end };
        return [this.source.tag(kind, form, span, { ...details, owner: details.owner ?? qualifier?.[1] })];
    }

    private functionDetails({ specifier }: Definer, rest: Form[]): TagDetails {
        // A method's qualifiers come first.
        const index = rest.findIndex(item => isList(item) || symbolOf(item) === 'nil');
        const body = rest.slice(index + 1);
        const doc = body.find(item => wordOf(headOf(item)) !== 'declare');
        return {
            ...this.signature(itemsOf(rest[index]), specifier === 'method'),
            // In Common Lisp, a string with nothing after it is the result.
            doc: this.docOf(
                optionOf(body, 'documentation')[0] ?? (this.dialect === 'elisp' || doc !== body.at(-1) ? doc : undefined)
            )
        };
    }

    private signature(items: Form[], isMethod: boolean): TagDetails {
        let isSpecialized = isMethod;
        const parameters = items.flatMap((item, index): Parameter[] => {
            if (symbolOf(item) === '.') {
                return [];
            }
            isSpecialized &&= !/^(?:&|#[:!])/.test(symbolOf(item));
            const type = isSpecialized ? itemsOf(item, 2).at(1) : undefined;
            const name = `${index > 0 && symbolOf(items[index - 1]) === '.' ? '. ' : ''}${excerpt(this.source, nameIn(item) ?? item)}`;
            return [type ? { name, type: excerpt(this.source, type) } : { name }];
        });
        const receiver = parameters[0]?.type;
        return { parameters, owner: receiver && !/^(?:\(|t$)/i.test(receiver) ? receiver : undefined };
    }

    private valueDetails(head: string, rest: Form[]): TagDetails {
        const doc = valueOf(rest, 'doc') ?? valueOf(rest, 'documentation');
        if (head === 'define-derived-mode') {
            return { parents: [symbolOf(rest[0])].filter(parent => parent && parent !== 'nil'), doc: this.docOf(rest[2]) };
        }
        return {
            prototype: head === 'defvar' && rest.length === 0,
            doc: this.docOf(doc ?? (/-mode$|skeleton$/.test(head) ? rest[0] : /obsolete/.test(head) ? rest[2] : rest[1]))
        };
    }

    private schemeDefinition(form: Form, head: string, definer: Definer, target: Form, rest: Form[]): Tag[] {
        const isPlain = PLAIN_SCHEME_DEFINER.test(head);
        const details: TagDetails = {
            specifier: isPlain ? undefined : definer.specifier,
            protection: head.endsWith('-public') ? 'public' : undefined
        };
        if (isList(target)) {
            // A curried definition has its name further in.
            let header = target;
            for (let inner = headOf(header); inner && isList(inner); inner = headOf(header)) {
                header = inner;
            }
            const [name, ...parameters] = itemsOf(header);
            const signature = this.signature(parameters, definer.specifier === 'method');
            return this.tag(definer.kind, form, name, { ...details, ...signature, doc: this.bodyDoc(rest) });
        }
        const value = definer.hasParameters && !isPlain ? [target, ...rest] : itemsOf(rest[0], 4);
        if (!LAMBDA.test(wordOf(value[0])) && (isPlain || !definer.hasParameters)) {
            return this.tag(isPlain ? 'variable' : definer.kind, form, target, details);
        }
        const [, formals, ...body] = value;
        const parameters =
            isList(formals) && !wordOf(value[0]).startsWith('case-') ? this.signature(itemsOf(formals), false) : {};
        return this.tag(definer.kind, form, target, { ...details, ...parameters, doc: this.bodyDoc(body) });
    }

    private bodyDoc(body: Form[]): string | undefined {
        return body.length > 1 ? this.docOf(body[0]) : undefined;
    }

    private typeDetails({ specifier }: Definer, target: Form, rest: Form[]): TagDetails {
        const doc = this.docOf(optionOf(rest, 'documentation')[0] ?? valueOf(rest, 'documentation') ?? rest.find(isString));
        const symbols = (forms: Form[]): string[] => forms.map(symbolOf).filter(Boolean);
        switch (specifier) {
            case 'class': {
                const options = rest.findIndex(isKeyword);
                const slots = this.dialect === 'scheme' ? rest.slice(1, options < 0 ? undefined : options) : itemsOf(rest[1]);
                return { doc, parents: symbols(itemsOf(rest[0])), children: this.slots(slots) };
            }
            case 'struct': {
                const parents = symbols(optionOf(itemsOf(target), 'include').slice(0, 1));
                return {
                    doc,
                    parents,
                    children: this.slots(this.dialect === 'scheme' && isList(rest[0]) ? itemsOf(rest[0]) : rest)
                };
            }
            case 'record': {
                const clause = (word: string): Form[] => itemsOf(rest.find(item => wordOf(headOf(item)) === word)).slice(1);
                // R6RS has `(fields x (mutable y))`, and the other standards a constructor, a predicate and `(x accessor)`.
                const isClauses = isList(target) || rest.some(item => wordOf(headOf(item)) === 'fields');
                const fields = clause('fields').flatMap(field => (isList(field) ? itemsOf(field, 2).slice(1) : [field]));
                return {
                    parents: symbols(isClauses ? clause('parent') : []),
                    children: isClauses ? this.slots(fields) : this.recordMembers(rest)
                };
            }
            default:
                return { doc };
        }
    }

    private recordMembers([constructor, predicate, ...fields]: Form[]): Tag[] {
        const procedure = (form: Form | undefined, details: TagDetails): Tag[] =>
            form && !symbolOf(form).startsWith('#') ? this.tag('function', form, nameIn(form), details) : [];
        const signature = isList(constructor) ? this.signature(itemsOf(constructor).slice(1), false) : {};
        return [
            ...procedure(constructor, { specifier: 'constructor', ...signature }),
            ...procedure(predicate, {}),
            ...fields.flatMap(field => {
                const [, getter, setter] = itemsOf(field, 3);
                const children = [...procedure(getter, { specifier: 'getter' }), ...procedure(setter, { specifier: 'setter' })];
                return this.tag('variable', field, nameIn(field), { specifier: 'field', children });
            })
        ];
    }

    private slots(slots: Form[]): Tag[] {
        return slots.flatMap(slot => {
            const options = itemsOf(slot);
            const type = valueOf(options, 'type');
            return this.tag('variable', slot, nameIn(slot), {
                specifier: 'field',
                type: type && excerpt(this.source, type),
                protection: (['public', 'protected', 'private'] as const).find(
                    word => word === wordOf(valueOf(options, 'protection'))
                ),
                doc: this.docOf(valueOf(options, 'documentation'))
            });
        });
    }
}
