import { CompoundMenuNode, MAIN_MENU_BAR, MenuPath } from '@theia/core';
import { ContextMatcher } from '@theia/core/lib/browser/context-key-service';
import { BrowserMainMenuFactory, BrowserMenuOptions, DynamicMenuWidget } from '@theia/core/lib/browser/menu/browser-menu-plugin';
import { injectable } from '@theia/core/shared/inversify';

/** Theia fills every menu of the bar whenever a key or an entry changes, and fills it again as it opens. The last is enough. */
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
    /** It is still undefined while the base class is being constructed. */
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
