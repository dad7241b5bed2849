import { checkNesting } from '../../model/limits';
import { SourceText, Span } from '../../model/source-text';
import { Tag, TagDetails, TagKind } from '../../model/tag';
import { Token } from '../../scanning/token-tree';
import { Definitions } from './definitions';
import {
    designated,
    Form,
    formsIn,
    headOf,
    isKeyword,
    isList,
    isString,
    itemsOf,
    optionOf,
    symbolOf,
    valueOf,
    wordOf
} from './form';
import { Dialect, lexLisp } from './lisp-lexer';

const LISP_WRAPPER =
    /^(?:prog[n12]|eval-.*|(?:static-)?(?:if|when|unless)|and|or|(?:lexical-|pcase-)?let\*?|(?:cl-)?(?:eval-when|flet\*?|labels|macrolet|symbol-macrolet)|locally|with(?:out)?-.*|condition-case|ignore-errors|handler-bind|unwind-protect)$/;
/** In Scheme, what the body of a `let` defines is local. */
const SCHEME_WRAPPER = /^(?:begin|begin-for-syntax|eval-when|if|when|unless|let(?:rec)?-syntax)$/;
const STANDARD_DEFINER = /^def(?:un|macro|method|generic|var|parameter|constant|class|struct)$/;
const IMPORT_FILTER = /^(?:only|except|prefix|rename|for)$/;

export function scanLisp(source: SourceText, dialect: Dialect): Tag[] {
    return new LispScanner(source, dialect).scan();
}

class LispScanner {
    private readonly definitions: Definitions;
    private readonly exported = new Set<string>();

    constructor(
        private readonly source: SourceText,
        private readonly dialect: Dialect
    ) {
        this.definitions = new Definitions(source, dialect);
    }

    scan(): Tag[] {
        const tags = this.collect(lexLisp(this.source, this.dialect), 0, []);
        this.protect(tags);
        return tags;
    }

    private collect(list: Token, depth: number, tags: Tag[]): Tag[] {
        checkNesting(depth);
        for (const form of formsIn(list)) {
            const head = form.isQuoted || (this.dialect === 'elisp' && form.token.text === '[') ? '' : wordOf(headOf(form));
            if (head && this.isWrapper(form, head)) {
                this.collect(form.token, depth + 1, tags);
            } else if (head === 'cond' || head === 'cond-expand') {
                itemsOf(form).forEach(clause => this.collect(clause.token, depth + 1, tags));
            } else if (head) {
                const found = this.dialect === 'scheme' ? this.schemeModuleTags(form, head, depth) : this.packageTags(form, head);
                (found ?? this.definitions.tagsOf(form, head)).forEach(tag => tags.push(tag));
            }
        }
        return tags;
    }

    /** Whether a form wraps definitions. A program's own wrapper is recognized by a standard definition among its first arguments. */
    private isWrapper(form: Form, head: string): boolean {
        if (this.dialect === 'scheme') {
            return SCHEME_WRAPPER.test(head);
        }
        const isDefinition = (item: Form): boolean => !item.isQuoted && STANDARD_DEFINER.test(wordOf(headOf(item)));
        return LISP_WRAPPER.test(head) || (!head.includes('def') && itemsOf(form, 4).some(isDefinition));
    }

    private packageTags(form: Form, head: string): Tag[] | undefined {
        const argument = (): Form | undefined => itemsOf(form, 2).at(1);
        // A bare symbol is a variable that holds the name.
        const constant = (name = argument()): Form | undefined =>
            name && !isList(name) && (name.isQuoted || isString(name) || isKeyword(name)) ? name : undefined;
        switch (head) {
            case 'require':
            case 'load':
            case 'load-file':
            case 'load-library':
                return this.tag('include', form, constant());
            case 'use-package':
                return this.tag('include', form, argument());
            case 'provide':
                return this.tag('module', form, constant());
            case 'in-package':
                return this.tag('module', form, argument(), { specifier: 'package', prototype: true });
            case 'autoload':
            case 'declare-function':
                return this.tag('function', form, head === 'autoload' ? constant() : argument(), { prototype: true });
            case 'export':
                this.export(isList(argument()) ? itemsOf(argument()) : itemsOf(form, 2).slice(1));
                return [];
            case 'defpackage':
            case 'define-package':
            case 'defsystem':
                return this.packageDefinition(form, head === 'defsystem' ? 'system' : 'package');
            default:
                return undefined;
        }
    }

    private packageDefinition(form: Form, specifier: string): Tag[] {
        const [, name, ...options] = itemsOf(form);
        this.export(optionOf(options, 'export'));
        const used = options.flatMap(option => {
            const [keyword, ...values] = itemsOf(option);
            return wordOf(keyword) === 'use' ? values : wordOf(keyword).endsWith('import-from') ? values.slice(0, 1) : [];
        });
        const dependencies = specifier === 'system' ? itemsOf(valueOf(options, 'depends-on')) : used;
        return this.tag('module', form, name, {
            specifier,
            doc: this.definitions.docOf(optionOf(options, 'documentation')[0] ?? valueOf(options, 'description')),
            children: dependencies.filter(item => !isList(item)).flatMap(item => this.tag('include', item, item))
        });
    }

    private schemeModuleTags(form: Form, head: string, depth: number): Tag[] | undefined {
        const rest = (): Form[] => itemsOf(form).slice(1);
        switch (head) {
            case 'import':
            case 'use-modules':
            case 'require':
                return rest().flatMap(item => this.imported(item));
            case 'include':
            case 'include-ci':
            case 'include-from-path':
            case 'load':
                return rest()
                    .filter(isString)
                    .flatMap(item => this.tag('include', item, item));
            case 'export':
            case 'export!':
            case 'export-syntax':
            case 'provide':
                this.export(rest());
                return [];
            case 'library':
            case 'define-library':
                return this.tag('module', form, rest()[0], {
                    specifier: 'library',
                    children: this.collect(form.token, depth + 1, [])
                });
            case 'define-module':
                return this.guileModule(form);
            default:
                return undefined;
        }
    }

    private guileModule(form: Form): Tag[] {
        const [, name, ...options] = itemsOf(form);
        const valuesOf = (keyword: RegExp): Form[] => options.filter((_, index) => keyword.test(symbolOf(options[index - 1])));
        this.export(valuesOf(/^#?:(?:export|export-syntax|replace)$/).flatMap(names => itemsOf(names)));
        return this.tag('module', form, name, {
            children: valuesOf(/^#?:(?:use-module|autoload)$/).flatMap(item => this.imported(item))
        });
    }

    /** Finds the library in `(only (srfi 1) fold)` and in `((srfi srfi-1) #:select (fold))`. */
    private imported(specification: Form): Tag[] {
        for (let name = specification; ;) {
            const [first, second] = itemsOf(name, 2);
            if (isList(first)) {
                name = first;
            } else if (second && IMPORT_FILTER.test(wordOf(first))) {
                name = second;
            } else {
                return this.tag('include', specification, name);
            }
        }
    }

    private tag(kind: TagKind, form: Span, name: Form | undefined, details?: TagDetails): Tag[] {
        const span = name && designated(name);
        return span && span.start < span.end ? [this.source.tag(kind, form, span, details)] : [];
    }

    private export(names: Form[]): void {
        // A list renames: `(inner . outer)`, `(rename inner outer)` or `(rename (inner outer))`.
        const inner = names.flatMap(name => (isList(name) ? itemsOf(name).map(item => headOf(item) ?? item) : [name]));
        for (const { start, end } of inner.map(designated)) {
            this.exported.add(this.folded(this.source.text.slice(start, end)));
        }
    }

    private folded(name: string): string {
        return this.dialect === 'commonlisp' ? name.toLowerCase() : name;
    }

    /** A Scheme module lists all that it exports, while any file may export a Common Lisp symbol. Emacs goes by `--` in a name. */
    private protect(tags: Tag[]): void {
        for (const tag of tags) {
            if (tag.kind !== 'include' && tag.kind !== 'module' && tag.specifier !== 'field' && !tag.protection) {
                if (this.exported.has(this.folded(tag.name))) {
                    tag.protection = 'public';
                } else if (
                    this.dialect === 'elisp' ? /\w--\w/.test(tag.name) : this.dialect === 'scheme' && this.exported.size > 0
                ) {
                    tag.protection = 'private';
                }
            }
            this.protect(tag.children ?? []);
        }
    }
}
