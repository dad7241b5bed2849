import { QuickPick, QuickPickItem, QuickPickSeparator } from '@theia/core';

/** For `onDidChangeValue` of a quick pick of names. Monaco ignores letter case, so typing "work" could choose the name "Work". */
export function activateExactLabel<T extends QuickPickItem>(pick: QuickPick<T>, typed: string): void {
    const exact = pick.items.find((item): item is T => !QuickPickSeparator.is(item) && item.label === typed.trim());
    if (exact) {
        pick.activeItems = [exact];
    }
}
