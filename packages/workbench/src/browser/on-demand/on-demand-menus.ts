import { CompoundMenuNode, MAIN_MENU_BAR, MenuPath } from '@theia/core';
import { ContextMatcher } from '@theia/core/lib/browser/context-key-service';
import { BrowserMainMenuFactory, BrowserMenuOptions, DynamicMenuWidget } from '@theia/core/lib/browser/menu/browser-menu-plugin';
import { injectable } from '@theia/core/shared/inversify';

/** Fills a menu of the bar only when it opens. Theia would also fill every menu whenever a key binding or an entry changes. */
@injectable()
export class OnDemandMenus extends BrowserMainMenuFactory {
    protected isFillingBar = false;

    protected override fillMenuBar(...args: Parameters<BrowserMainMenuFactory['fillMenuBar']>): void {
        this.isFillingBar = true;
        try {
            super.fillMenuBar(...args);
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
        return this.isFillingBar
            ? new BarMenu(MAIN_MENU_BAR, menu, options, matcher, this.services, args)
            : super.createMenuWidget(parentPath, menu, matcher, options, args);
    }
}

class BarMenu extends DynamicMenuWidget {
    /** This field is still undefined while the constructor of the base class runs. */
    protected readonly isConstructed?: boolean = true;

    protected override updateSubMenus(...args: Parameters<DynamicMenuWidget['updateSubMenus']>): void {
        if (this.isConstructed) {
            super.updateSubMenus(...args);
        } else {
            // The bar would not open an empty menu.
            this.addItem({ type: 'separator' });
        }
    }
}
