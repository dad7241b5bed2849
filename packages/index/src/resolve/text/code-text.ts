import { Literal, literalAt, nameAt, Span, TagLanguage, withoutLiterals } from '@ecb/tags';
import { Conventions } from '../conventions';
import { Brackets } from './brackets';

/** A search for a bracket ends after this many characters, so that a bracket without a partner costs little time. */
const MAX_REACH = 20_000;
/** A bracket within this distance is found by walking back. Beyond it, a table of all brackets pays. */
const NEAR = 2000;
const CALL = /^\s*(?:(?:::)?<[^;(){}]*>|!|\?\.)?\s*\(/;
const OPENERS = '([{';
const CLOSERS = ')]}';

/**
 * The text of a file in which comments are replaced by spaces and strings by rows of `"`, with methods to step through it. The
 * text may be half typed.
 */
export class CodeText {
    readonly text: string;

    private brackets: Brackets | undefined;

    constructor(
        readonly source: string,
        readonly literals: readonly Literal[],
        readonly language: TagLanguage | undefined,
        readonly conventions: Conventions
    ) {
        this.text = withoutLiterals(source, literals);
    }

    /** Whether what is typed at an offset goes into a comment or string. */
    isInLiteral(offset: number): boolean {
        const literal = literalAt(this.literals, offset - 1);
        const continuesComment = literal?.kind === 'comment' && /^\n?$/.test(this.text.charAt(offset));
        return continuesComment || offset < (literal?.end ?? 0);
    }

    /** The name that holds the offset or ends at it. */
    nameAt(offset: number): Span | undefined {
        return nameAt(this.text, offset, this.language);
    }

    /** The name that ends at the offset, or that only white space separates from it. */
    nameBefore(offset: number): Span | undefined {
        const end = this.skipBack(offset);
        const name = end > 0 ? this.nameAt(end - 1) : undefined;
        return name?.end === end ? name : undefined;
    }

    wordBefore(offset: number): string {
        return this.slice(this.nameBefore(offset));
    }

    slice(span: Span | undefined): string {
        return span ? this.text.slice(span.start, span.end) : '';
    }

    skipBack(offset: number): number {
        let end = offset;
        while (end > 0 && this.text.charCodeAt(end - 1) <= 32) {
            end--;
        }
        return end;
    }

    skipForward(offset: number): number {
        let start = offset;
        while (this.text.charCodeAt(start) <= 32) {
            start++;
        }
        return start;
    }

    characterBefore(offset: number): string {
        return this.text.charAt(this.skipBack(offset) - 1);
    }

    characterAfter(offset: number): string {
        return this.text.charAt(this.skipForward(offset));
    }

    /**
     * Calls `visit` for each character before an offset, going backwards and skipping pairs of brackets, until it returns true.
     */
    walkBack(offset: number, visit: (character: string, at: number) => boolean | void, reach = MAX_REACH): void {
        for (let at = offset - 1, depth = 0; at >= Math.max(0, offset - reach); at--) {
            const character = this.text[at];
            if (depth === 0 && visit(character, at)) {
                return;
            }
            depth = Math.max(0, depth + Number(CLOSERS.includes(character)) - Number(OPENERS.includes(character)));
        }
    }

    /** The innermost bracket that is open at an offset. */
    openerAround(offset: number): number | undefined {
        let opener: number | undefined;
        this.walkBack(offset, (character, at) => OPENERS.includes(character) && (opener = at) >= 0, NEAR);
        return opener ?? (this.brackets ??= new Brackets(this.text)).openerAround(offset);
    }

    /** The text of a span with all that is inside brackets blanked, and with only the start of a long one. */
    outerTextOf({ start, end }: Span): string {
        let [outer, depth] = ['', 0];
        for (let at = start; at < Math.min(end, start + MAX_REACH); at++) {
            const character = this.text[at];
            depth -= Number(depth > 0 && CLOSERS.includes(character));
            outer += depth > 0 ? ' ' : character;
            depth += Number(OPENERS.includes(character));
        }
        return outer;
    }

    /**
     * Splits what is between a bracket and its partner at the separators. `closer` is the offset of the partner, if it has one.
     */
    itemsIn(opener: number, separators = ','): { items: Span[]; closer?: number } {
        const items: Span[] = [];
        const end = Math.min(this.text.length, opener + 10 * MAX_REACH);
        for (let at = opener + 1, start = at, depth = 0; at < end; at++) {
            const character = this.text[at];
            const closes = depth === 0 && CLOSERS.includes(character);
            if (closes || (depth === 0 && separators.includes(character))) {
                items.push(...(this.skipForward(start) < at ? [{ start: this.skipForward(start), end: this.skipBack(at) }] : []));
                start = at + 1;
            }
            if (closes) {
                return { items, closer: at };
            }
            depth += Number(OPENERS.includes(character)) - Number(CLOSERS.includes(character));
        }
        return { items };
    }

    /** The offset of the `<` that opens the type arguments which end at an offset. */
    angleBefore(end: number): number | undefined {
        let depth = 0;
        let angle: number | undefined;
        if (this.text[end - 1] === '>') {
            this.walkBack(end, (character, at) => {
                const isArrow = character === '>' && /[=-]/.test(this.text[at - 1]);
                depth += Number(character === '>' && !isArrow) - Number(character === '<');
                angle = depth === 0 && character === '<' ? at : undefined;
                return depth === 0 || end - at > 300 || /[;({[]/.test(character);
            });
        }
        return angle;
    }

    /** The offset of the `(` that opens the arguments, if the name that ends at an offset is called. */
    argumentsAfter(end: number): number | undefined {
        const call = ':<!?('.includes(this.characterAfter(end)) && CALL.exec(this.text.slice(end, end + 200));
        return call ? end + call[0].length - 1 : undefined;
    }
}
