import { MenuModelRegistry, MenuNodeFactory, MenuPath } from '@theia/core';
import { Anchor, ContextMenuRenderer } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Row } from '../../common/tree/row';

/** The last part of the context menu of every tree. A `when` clause can test `ecbWindow` and `ecbRow`. */
export const TREE_MENU: MenuPath = ['ecb-tree-menu'];

/** Shows several of Theia's menus as one. */
@injectable()
export class TreeMenu {
    @inject(MenuModelRegistry) protected readonly menus!: MenuModelRegistry;
    @inject(MenuNodeFactory) protected readonly factory!: MenuNodeFactory;
    @inject(ContextMenuRenderer) protected readonly renderer!: ContextMenuRenderer;

    show(paths: readonly MenuPath[], row: Row | undefined, anchor: Anchor, context: HTMLElement): void {
        const menu = this.factory.createGroup('ecb-tree-menus');
        [...paths, TREE_MENU].forEach((path, index) => {
            const part = this.factory.createGroup(`part-${index}`, `${index}`);
            part.addNode(...(this.menus.getMenu(path)?.children ?? []));
            menu.addNode(part);
        });
        this.renderer.render({ menu, menuPath: TREE_MENU, anchor, context, args: [row?.uri, row], includeAnchorArg: false });
    }
}
