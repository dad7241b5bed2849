/**
 * Writes the steps of a key sequence as the manual does, such as `Ctrl+; j Shift+R`. A letter that is typed alone is small, so
 * that nobody presses Shift for it.
 */
export function keyText(steps: readonly string[]): string {
    return steps.map(step => (/^[A-Z]$/.test(step) ? step.toLowerCase() : step.replace(/Page(up|down)$/, pageKey))).join(' ');
}

function pageKey(_key: string, direction: string): string {
    return direction === 'up' ? 'Page Up' : 'Page Down';
}
