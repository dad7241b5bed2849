import { CompoundMenuNode, MAIN_MENU_BAR, MenuPath } from '@theia/core';
import { ContextMatcher } from '@theia/core/lib/browser/context-key-service';
import {
    BrowserMainMenuFactory,
    BrowserMenuOptions,
    DynamicMenuWidget,
    MenuBarWidget
} from '@theia/core/lib/browser/menu/browser-menu-plugin';
import { Menu } from '@theia/core/shared/@lumino/widgets';
import { injectable } from '@theia/core/shared/inversify';
import { keyText } from '../../common/key-text';

/** Lumino would put commas between the keys of a sequence, where they look like keys themselves. */
const RENDERER = new (class extends Menu.Renderer {
    override formatShortcut({ item }: Menu.IRenderData): string {
        return keyText(item.keyBinding?.keys ?? []);
    }
})();

/** Fills a menu of the bar only when it opens. Theia would also fill every menu whenever a key binding or an entry changes. */
@injectable()
export class OnDemandMenus extends BrowserMainMenuFactory {
    protected isFillingBar = false;

    protected override fillMenuBar(bar: MenuBarWidget): void {
        this.isFillingBar = true;
        try {
            super.fillMenuBar(bar);
            // Theia's bar ignores the condition of a whole menu.
            bar.menus.filter(menu => menu instanceof BarMenu && !menu.isOffered).forEach(menu => bar.removeMenu(menu));
        } finally {
            this.isFillingBar = false;
        }
    }

    override createMenuWidget(
        parentPath: MenuPath,
        menu: CompoundMenuNode,
        matcher: ContextMatcher,
        options: BrowserMenuOptions,
        args?: unknown[]
    ): DynamicMenuWidget {
        const rendered = { ...options, renderer: RENDERER };
        return this.isFillingBar
            ? new BarMenu(MAIN_MENU_BAR, menu, rendered, matcher, this.services, args)
            : super.createMenuWidget(parentPath, menu, matcher, rendered, args);
    }
}

class BarMenu extends DynamicMenuWidget {
    /** This field is still undefined while the constructor of the base class runs. */
    protected readonly isConstructed?: boolean = true;

    get isOffered(): boolean {
        return this.menu.isVisible(this.effectiveMenuPath, this.contextMatcher, undefined);
    }

    protected override updateSubMenus(...args: Parameters<DynamicMenuWidget['updateSubMenus']>): void {
        if (this.isConstructed) {
            super.updateSubMenus(...args);
        } else {
            // The bar would not open an empty menu.
            this.addItem({ type: 'separator' });
        }
    }
}
