import { QuickPick, QuickPickItem, QuickPickSeparator } from '@theia/core';

/**
 * Selects the item whose label or id is exactly the typed text. Pass it as `onDidChangeValue` of a quick pick of names, because Monaco
 * ignores letter case, so typing "work" could choose "Work".
 */
export function activateExactLabel<T extends QuickPickItem>(pick: QuickPick<T>, typed: string): void {
    const exact = pick.items.find(
        (item): item is T => !QuickPickSeparator.is(item) && [item.label, item.id].includes(typed.trim())
    );
    if (exact) {
        pick.activeItems = [exact];
    }
}
