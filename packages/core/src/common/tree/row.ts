import type { URI } from '@theia/core';

/** The role of a piece of code, which chooses the theme colour `ecb.code.ROLE`. */
export type CodeRole = 'function' | 'type' | 'variable' | 'constant' | 'macro' | 'keyword' | 'string';

/** A piece of a row's text. Without a role it is drawn faintly, as punctuation is. */
export interface Span {
    text: string;
    role?: CodeRole;
    /** The CSS classes that an editor would give this text. They are used instead of a role. */
    className?: string;
}

/** A state that shows at the end of a row. */
export interface Decoration {
    /** The state in words. A row lists it among its `states`. */
    state: string;
    /** The name of a codicon. */
    icon?: string;
    /** The id of a theme colour, for the icon and for a name that has no role. */
    colour?: string;
    /** Whether the filter for changed files shows a row with this decoration. */
    isChange?: boolean;
}

export interface Row {
    /** The key is unique among the rows of one subject. Expansion and selection stay with it when the rows change. */
    key: string;
    /** The text that is matched when the user types to find a row. */
    name: string;
    nameRole?: CodeRole;
    /** The CSS classes of the name, for a row whose name is the match in a line of code. */
    nameClass?: string;
    /** The text in front of the name, such as a type or a sign. */
    before?: readonly Span[];
    /** The text directly after the name, such as a signature. */
    after?: readonly Span[];
    /** A remark that is set apart from the name, such as where the row belongs. */
    note?: string;
    /** How many rows a bucket holds. */
    count?: number;
    /** What a screen reader says for the row. By default that is its name and text. */
    spoken?: string;
    /** Plain text for the hover information, below the label. */
    description?: string;
    /** The CSS classes of the row's icon. */
    icon?: string;
    /** The CSS classes of a small icon in the corner of the main one. */
    overlay?: string;
    /** The names of codicons that stand at the end of the row. */
    signs?: readonly string[];
    /** What the icons say, in words, for the row's label. */
    states?: readonly string[];
    decoration?: Decoration;
    dimmed?: boolean;
    /** Whether the user has marked the row for a command. */
    marked?: boolean;
    /** The state of the row's tick box. Without a value, the row has no box. */
    ticked?: boolean | 'mixed';
    /** The row's file or directory, on which Theia's file commands can then act. */
    uri?: URI;
    /** The value of `ecbRow` in the `when` clauses of menus and keys. */
    context?: string;
    expandable?: boolean;
    /** Whether the row could have children, but has none. */
    empty?: boolean;
    /** Whether the row is expanded until the user expands or collapses it. */
    startsExpanded?: boolean;
    /** Whether the row keeps its initial expansion when the tree is expanded to a level. */
    ignoresLevels?: boolean;
    /** Opening the row also expands it. */
    expandsOnOpen?: boolean;
    /** The row only groups others, so opening it expands or collapses it. */
    bucket?: boolean;
}

/** The decoration that a row gets when one of its descendants has this one. */
export function decoratedBelow({ state, colour }: Decoration): Decoration {
    return { state: `${state.replace(/ below$/, '')} below`, icon: 'circle-small-filled', colour };
}

export function spanText(spans: readonly Span[] = []): string {
    return spans.map(span => span.text).join('');
}

/** The row as it is drawn. */
export function rowText({ before, name, after }: Row): string {
    return spanText(before) + name + spanText(after);
}

/** The row as it is read out, which starts with its name. */
export function rowLabel(row: Row): string {
    const text = row.spoken ? [row.spoken] : [row.before?.length && row.name, rowText(row)];
    return [...text, row.note, ...(row.states ?? [])].filter(Boolean).join(', ');
}
