import { Disposable, environment, MAIN_MENU_BAR, MenuAction, MenuModelRegistry, MenuPath } from '@theia/core';
import { ChangeKind } from '@theia/core/lib/common/menu/menu-model-registry';
import { injectable } from '@theia/core/shared/inversify';

export const HAS_DEBUGGER = 'ecbHasDebugger';
export const HAS_SOURCE_CONTROL = 'ecbHasSourceControl';

/** These keys belong to one editor. The desktop application's menus are not built anew for each editor, and so cannot use them. */
const BY_LANGUAGE = {
    'editor.action.revealDeclaration': 'editorHasDeclarationProvider',
    'editor.action.goToTypeDefinition': 'editorHasTypeDefinitionProvider',
    'callhierarchy:toggle': 'editorHasCallHierarchyProvider',
    'typehierarchy:toggle': 'editorHasTypeHierarchyProvider'
};

/** The condition on which the menu bar offers each of these commands and submenus. */
const CONDITIONS = new Map(
    Object.entries({
        '6_debug': HAS_DEBUGGER,
        'debug:toggle': HAS_DEBUGGER,
        'debug:console:toggle': HAS_DEBUGGER,
        'scmView:toggle': HAS_SOURCE_CONTROL,
        'editor.action.dirtydiff.next': HAS_SOURCE_CONTROL,
        'editor.action.dirtydiff.previous': HAS_SOURCE_CONTROL,
        // It uploads into the folder that is selected in the Explorer.
        'file.upload': 'explorerViewletVisible',
        ...(!environment.electron.is() && BY_LANGUAGE)
    })
);

/** Leaves those of Theia's entries out of the menu bar that can do nothing until a plugin or a view serves them. */
@injectable()
export class PluginMenus extends MenuModelRegistry {
    override registerMenuAction(path: MenuPath, action: MenuAction): Disposable {
        return super.registerMenuAction(path, { ...action, when: action.when ?? conditionOf(path, action.commandId) });
    }

    override registerSubmenu(...[path, label, options]: Parameters<MenuModelRegistry['registerSubmenu']>): Disposable {
        return super.registerSubmenu(path, label, { ...options, when: options?.when ?? conditionOf(path, path.at(-1)!) });
    }

    /** Has the menu bar built again, which Theia does not do when a condition changes. */
    refresh(): void {
        this.fireChangeEvent({ kind: ChangeKind.CHANGED, path: MAIN_MENU_BAR });
    }
}

function conditionOf(path: MenuPath, id: string): string | undefined {
    return path[0] === MAIN_MENU_BAR[0] ? CONDITIONS.get(id) : undefined;
}
