import type { URI } from '@theia/core';

/** Chooses a theme colour, `ecb.code.ROLE`. */
export type CodeRole = 'function' | 'type' | 'variable' | 'constant' | 'macro' | 'keyword' | 'string';

/** Without a role it is drawn faintly, as punctuation is. */
export interface Span {
    text: string;
    role?: CodeRole;
    /** In place of a role: the classes that an editor would give it. */
    className?: string;
}

/** A state that shows at the end of a row. */
export interface Decoration {
    /** In words. A row lists it among its `states`. */
    state: string;
    /** The name of a codicon. */
    icon?: string;
    /** The id of a theme colour, for the icon and for a name that has no role. */
    colour?: string;
    /** The filter for changed files lets it pass. */
    isChange?: boolean;
}

export interface Row {
    /** Unique among the rows of one subject. Expansion and selection stay with it when the rows change. */
    key: string;
    /** What typing finds. */
    name: string;
    nameRole?: CodeRole;
    /** The name is the match in a line of code, with these classes. */
    nameClass?: string;
    /** Stands in front of the name: a type or a sign. */
    before?: readonly Span[];
    /** Follows the name directly: a signature. */
    after?: readonly Span[];
    /** Set apart from the name: where it belongs. */
    note?: string;
    /** How many rows a bucket holds. */
    count?: number;
    /** How it is read out, if not by its name and text. */
    spoken?: string;
    /** Plain text for the hover information, below the label. */
    description?: string;
    /** CSS classes. */
    icon?: string;
    /** CSS classes of a small icon in the corner of the other. */
    overlay?: string;
    /** The names of codicons that stand at the end of the row. */
    signs?: readonly string[];
    /** What the icons say, in words, for the row's label. */
    states?: readonly string[];
    decoration?: Decoration;
    dimmed?: boolean;
    /** The user has set it apart for a command. */
    marked?: boolean;
    /** For a file or directory, which Theia's file commands can then act on. */
    uri?: URI;
    /** The value of `ecbRow` in the `when` clauses of menus and keys. */
    context?: string;
    expandable?: boolean;
    /** It could have children, but has none. */
    empty?: boolean;
    /** Holds until the user expands or collapses the row. */
    startsExpanded?: boolean;
    /** Expanding the tree to a level leaves it as it starts. */
    ignoresLevels?: boolean;
    /** Opening the row also expands it. */
    expandsOnOpen?: boolean;
    /** The row only groups others, so opening it expands or collapses it. */
    bucket?: boolean;
}

/** What a row shows of a decoration further down. */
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
