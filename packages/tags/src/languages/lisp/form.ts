import { Span } from '../../model/source-text';
import { Token, TokenKind } from '../../scanning/token-tree';

/** A datum, without the prefixes before it. */
export interface Form extends Span {
    token: Token;
    /** Whether a quote or the like makes it data. */
    isQuoted: boolean;
}

/** A header, a lambda list or a list of slots never has more items than this. */
const MAX_ITEMS = 5000;

/** The data in a list, without reader conditionals and without what `#;` or `#+nil` comments out. */
export function* formsIn(list: Token): Generator<Form> {
    let isQuoted = false;
    let skipped = 0;
    for (let token = list.first; token; token = token.next) {
        if (token.kind !== TokenKind.Operator) {
            if (skipped > 0) {
                skipped--;
            } else {
                yield { token, isQuoted, start: token.start, end: token.end };
            }
            isQuoted = false;
        } else if (token.text === '#;') {
            skipped++;
        } else if (token.text === '#+' || token.text === '#-') {
            skipped += isNeverRead(token) ? 2 : 1;
        } else {
            isQuoted = true;
        }
    }
}

function isNeverRead({ text, next: feature }: Token): boolean {
    if (feature?.isGroup) {
        return feature.first?.text === (text === '#+' ? 'or' : 'and') && !feature.first.next;
    }
    return text === '#+' && /^(nil|ignore)$/i.test(feature?.text ?? '');
}

export function itemsOf(form: Form | undefined, limit = MAX_ITEMS): Form[] {
    const items: Form[] = [];
    for (const item of form?.token.isGroup ? formsIn(form.token) : []) {
        if (items.push(item) === limit) {
            break;
        }
    }
    return items;
}

export function isList(form: Form | undefined): boolean {
    return form?.token.isGroup ?? false;
}

export function isString(form: Form | undefined): boolean {
    return form?.token.kind === TokenKind.String;
}

/** The text of a symbol, or an empty string for any other form. */
export function symbolOf(form: Form | undefined): string {
    return form?.token.kind === TokenKind.Word ? form.token.text : '';
}

/** A symbol in lower case, without its package or the colon of a keyword. */
export function wordOf(form: Form | undefined): string {
    const symbol = symbolOf(form);
    return symbol.slice(symbol.lastIndexOf(':') + 1).toLowerCase();
}

export function isKeyword(form: Form | undefined): boolean {
    return /^#?:/.test(symbolOf(form));
}

export function headOf(form: Form | undefined): Form | undefined {
    return itemsOf(form, 1)[0];
}

/** The name in a place where it may stand alone or as `(name options...)`. */
export function nameIn(form: Form | undefined): Form | undefined {
    const name = isList(form) ? headOf(form) : form;
    return symbolOf(name) ? name : undefined;
}

/** The value of `:keyword value`. */
export function valueOf(items: Form[], keyword: string): Form | undefined {
    const index = items.findIndex(item => isKeyword(item) && wordOf(item) === keyword);
    return index < 0 ? undefined : items[index + 1];
}

/** The values of all `(:keyword values...)`. */
export function optionOf(items: Form[], keyword: string): Form[] {
    return items
        .filter(item => isKeyword(headOf(item)) && wordOf(headOf(item)) === keyword)
        .flatMap(item => itemsOf(item).slice(1));
}

/** What a string, a symbol or a keyword names, or the words of a Scheme library's name. */
export function designated({ token, start, end }: Form): Span {
    const { text, kind } = token;
    if (kind === TokenKind.String) {
        return { start: start + 1, end: text.length > 1 && text.endsWith('"') ? end - 1 : end };
    }
    if (token.isGroup) {
        return { start: start + 1, end: kind === TokenKind.Group ? end - 1 : end };
    }
    return { start: start + (/^#?:/.exec(text)?.[0].length ?? 0), end };
}
