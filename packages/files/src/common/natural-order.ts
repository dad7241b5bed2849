const collator = new Intl.Collator('en', { numeric: true });

/** `part2` before `part10`, and dot-files after the code. Letter case decides only between names that are otherwise equal. */
export function compareNames(left: string, right: string): number {
    const hiddenLast = Number(left.startsWith('.')) - Number(right.startsWith('.'));
    return hiddenLast || collator.compare(left, right) || (left < right ? -1 : Number(left > right));
}
