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
        return new KeyedNode(this.keys, action, this.commandRegistry, this.keybindingRegistry, this.contextKeyService);
    }
}

class KeyedNode extends ActionMenuNode {
    constructor(
        protected readonly keys: ShownKeys,
        ...rest: ConstructorParameters<typeof ActionMenuNode>
    ) {
        super(...rest);
    }

    override getAccelerator(context: HTMLElement | undefined): string[] {
        const binding = this.keys.of(this.id, context);
        return binding ? this.keybindingRegistry.acceleratorFor(binding, '+', environment.electron.is()) : [];
    }
}
