export interface Titled {
    label: string;
    category?: string;
}

/**
 * The commands whose whole title is the typed text. Those that match with their category come before those that match without it,
 * and otherwise the order stays. Letter case, the colon after the category and a closing ellipsis do not count.
 */
export function withExactTitle<T extends Titled>(commands: readonly T[], typed: string): T[] {
    const wanted = normalize(typed);
    if (!wanted) {
        return [];
    }
    const inFull = commands.filter(({ label, category = '' }) => normalize(`${category} ${label}`) === wanted);
    return [...inFull, ...commands.filter(({ label, category }) => category && normalize(label) === wanted)];
}

function normalize(title: string): string {
    return title
        .toLowerCase()
        .replace(/[\s:]+/g, ' ')
        .trim()
        .replace(/ ?(\.{1,3}|…)$/, '');
}
