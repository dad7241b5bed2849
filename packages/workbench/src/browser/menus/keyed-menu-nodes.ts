import { CommandMenu, environment, MenuAction } from '@theia/core';
import { ActionMenuNode } from '@theia/core/lib/browser/menu/action-menu-node';
import { BrowserMenuNodeFactory } from '@theia/core/lib/browser/menu/browser-menu-node-factory';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ShownKeys } from './shown-keys';

/** Gives each entry of a menu the key that `ShownKeys` chooses. */
@injectable()
export class KeyedMenuNodes extends BrowserMenuNodeFactory {
    @inject(ShownKeys) protected readonly keys!: ShownKeys;

    override createCommandMenu(action: MenuAction): CommandMenu {
        const node = new ActionMenuNode(action, this.commandRegistry, this.keybindingRegistry, this.contextKeyService);
        node.getAccelerator = context => {
            const binding = this.keys.of(action.commandId, context);
            return binding ? this.keybindingRegistry.acceleratorFor(binding, '+', environment.electron.is()) : [];
        };
        return node;
    }
}
