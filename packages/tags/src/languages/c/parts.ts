import { Span } from '../../model/source-text';
import { Token } from './tokens';

/** A declaration is a sequence of parts. Its shape is the string of their kinds, which is all that the grammar needs to know. */
export const enum PartKind {
    Word = 'w',
    /** A word that looks like a type's name, or has a qualifier or template arguments. */
    TypeWord = 't',
    Capitals = 'C',
    Reserved = 'r',
    /** Surely a type: `unsigned int`, `struct point`. */
    Type = 'T',
    /** The name of a constructor, a destructor or a conversion, which has no type before it. */
    Typeless = 'N',
    Operator = 'O',

    Pointer = '*',
    Reference = '&',
    Block = '^',
    Open = '(',
    Close = ')',
    Array = '[',
    /** `(int a, char *b)` or `()`. */
    Parameters = 'P',
    /** `(a, b)`: unnamed parameters, old-style ones, or a macro's arguments. */
    Names = 'I',
    /** `(1, &b)`. */
    Arguments = 'A',

    /** `const`, or the rest of a type of several words. */
    Qualifier = 'q',
    Static = 's',
    Extern = 'e',
    Typedef = 'y',
    Friend = 'f',
    /** `inline`, an attribute, a template's head. */
    Specifier = 'k',
    /** `-> int`. */
    Result = '>',
    /** The start of a line that is not indented as a continuation, so another declaration may start there. */
    Break = '\n',
    /** A token that no declaration can have. */
    Foreign = '?'
}

/** The tokens that are a part by themselves. */
export const PLAIN_PARTS: Partial<Record<Token, PartKind>> = {
    [Token.Qualifier]: PartKind.Qualifier,
    [Token.Static]: PartKind.Static,
    [Token.Typedef]: PartKind.Typedef,
    [Token.Friend]: PartKind.Friend,
    [Token.Specifier]: PartKind.Specifier,
    [Token.Star]: PartKind.Pointer,
    [Token.Ampersand]: PartKind.Reference,
    [Token.Caret]: PartKind.Block,
    [Token.Ellipsis]: PartKind.Qualifier
};

export interface Part extends Span {
    kind: PartKind;
    /** In `geo::Shape<T>::area<int>`, the span of `area`. */
    name?: Span;
    /** In `geo::Shape<T>::area<int>`, this is `geo::Shape`. */
    owner?: string;
    /** How the part is shown in a type, if not as it is written. */
    text?: string;
}

export function shapeOf(parts: readonly Part[]): string {
    let shape = '';
    for (const part of parts) {
        shape += part.kind;
    }
    return shape;
}

export function isWordPart(kind: PartKind | undefined): boolean {
    return kind === PartKind.Word || kind === PartKind.TypeWord || isMacroPart(kind);
}

export function isMacroPart(kind: PartKind | undefined): boolean {
    return kind === PartKind.Capitals || kind === PartKind.Reserved;
}

export function isGroupPart(kind: PartKind | undefined): boolean {
    return kind === PartKind.Parameters || kind === PartKind.Names || kind === PartKind.Arguments;
}
