import { CancellationToken, Command, QuickPickItem, QuickPicks, QuickPickSeparator } from '@theia/core';
import { QuickCommandService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Titled, withExactTitle } from '../../common/exact-title';
import { ShownKeys } from '../menus/shown-keys';

/**
 * Puts the command whose title was typed at the top of the palette. Theia lists recently used commands first and the rest by
 * the alphabet, so "Store Window Sizes" and Enter would run Restore Window Sizes.
 */
@injectable()
export class ExactFirstPalette extends QuickCommandService {
    @inject(ShownKeys) protected readonly keys!: ShownKeys;

    protected readonly titles = new WeakMap<QuickPickItem | QuickPickSeparator, Titled>();

    override toItem(command: Command): QuickPickItem {
        const binding = this.keys.of(command.id);
        const item = { ...super.toItem(command), keySequence: binding && this.keybindingRegistry.resolveKeybinding(binding) };
        this.titles.set(item, { label: command.label ?? '', category: command.category });
        return item;
    }

    override getPicks(filter: string, token: CancellationToken): QuickPicks {
        const picks = super.getPicks(filter, token);
        const commands = picks.flatMap(pick => (this.titles.has(pick) ? { ...this.titles.get(pick)!, pick } : []));
        const exact = withExactTitle(commands, filter).map(({ pick }) => pick);
        const others = picks.filter(pick => !exact.includes(pick));
        // A heading is dropped if no command is left below it.
        return [...exact, ...others.filter((pick, index) => this.titles.has(pick) || this.titles.has(others[index + 1]))];
    }
}
