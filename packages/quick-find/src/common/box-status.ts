import type { FindingState } from '@ecb/core/lib/browser';

/** The line below the list. It says what the rows are, and why some may be missing. */
export function statusOf(text: string, { findings, isSearching, isCut, notes }: FindingState, listsIgnored: boolean): string {
    const count = findings.length;
    const ignored = listsIgnored ? ['Ignored files are included.'] : [];
    if (!text.trim()) {
        const hint = 'Type a name, a part of it or its initials, Type.method, or file:line.';
        return [count > 0 ? `Recent files. ${hint}` : hint, ...ignored].join(' ');
    }
    const summary = isSearching
        ? 'Still searching…'
        : isCut
          ? `The best ${count} matches. Type more to see others.`
          : count === 0
            ? 'Nothing matches.'
            : `${count} ${count === 1 ? 'match' : 'matches'}.`;
    return [summary, ...notes, ...ignored].join(' ');
}
