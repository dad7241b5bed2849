/** A number with its noun, such as `1 file` or `1,200 matches`. */
export function counted(count: number, noun: string): string {
    return `${count < 1000 ? count : count.toLocaleString('en')} ${noun}${count === 1 ? '' : noun.endsWith('ch') ? 'es' : 's'}`;
}

/** Lists the first few items, and says how many more there are. */
export function listed(items: readonly string[], shown = 3): string {
    const more = items.length > shown ? [`and ${(items.length - shown).toLocaleString('en')} more`] : [];
    return [...items.slice(0, shown), ...more].join('; ');
}
