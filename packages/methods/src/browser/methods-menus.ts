import { ECB_GROUPS, METHODS_MENU } from '@ecb/core/lib/browser';
import { MenuContribution, MenuModelRegistry } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { FILTER_KINDS } from '../common/tag-filter';

export const FILTER = 'ecb.methods.filter';
export const TOGGLE_AUTO_EXPAND = 'ecb.methods.toggleAutoExpand';
export const TOGGLE_INHERITED = 'ecb.methods.toggleInherited';
export const COUNTERPART = 'ecb.tag.switchPrototype';
export const GO_TO_METHODS = 'ecb.goto.methods';

export const NAVIGATE_SUBMENU = [...ECB_GROUPS.reading, 'navigate'];
export const METHODS_SUBMENU = [...ECB_GROUPS.windowOptions, 'methods'];
export const FILTER_SUBMENU = [...ECB_GROUPS.windowOptions, 'filter'];

@injectable()
export class MethodsMenus implements MenuContribution {
    registerMenus(menus: MenuModelRegistry): void {
        const add = (group: string, ids: string[], when?: string): void =>
            ids.forEach((commandId, index) =>
                menus.registerMenuAction([...METHODS_MENU, ...group.split('/')], { commandId, when, order: `${index}` })
            );
        add('1_tag', ['ecb.tag.narrow', 'ecb.tag.select', 'ecb.tag.fold', 'ecb.tag.unfold', COUNTERPART], 'ecbRow == tag');
        add('2_file', ['ecb.tag.widen', TOGGLE_AUTO_EXPAND, TOGGLE_INHERITED, 'ecb.methods.rebuild']);
        const filterIds = (names: readonly string[]): string[] => names.map(name => `${FILTER}.${name}`);
        menus.registerSubmenu([...METHODS_MENU, '2_file', 'filter'], 'Filter', { sortString: '00' });
        add('2_file/filter/1_add', filterIds(FILTER_KINDS));
        add('2_file/filter/2_change', filterIds(['invert', 'dropLast', 'dropAll']));
    }
}
