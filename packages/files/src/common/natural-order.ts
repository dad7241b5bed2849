const collator = new Intl.Collator('en', { numeric: true });

/** `part2` before `part10`, with letter case deciding only between names that are otherwise equal. */
export function compareNames(left: string, right: string): number {
    return collator.compare(left, right) || (left < right ? -1 : Number(left > right));
}
