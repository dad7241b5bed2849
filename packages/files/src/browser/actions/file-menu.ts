import { ECB_GROUPS, FILE_MENU, HISTORY_MENU, Row, SSH_SCHEME } from '@ecb/core/lib/browser';
import { MenuContribution, MenuModelRegistry, MenuPath } from '@theia/core';
import { CommonCommands, KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { isAddedByUser } from '../../common/paths/source-path-list';
import { SourcePathRow } from '../../common/rows/directory-rows';
import { EntryRow } from '../../common/rows/entry-rows';
import { DIRECTORIES, HISTORY, SOURCES, SPEEDBAR } from '../../common/window-ids';

export const USER_ENTRIES: MenuPath = [...FILE_MENU, '5_user'];
export const VISITED_MENU: MenuPath = ['ecb-visited-file-menu'];
export const VIEW_MENU: MenuPath = ['ecb-named-view-menu'];
/** The menu that the windows which list directories always show, whether or not a row is under the pointer. */
export const LISTING_MENU: MenuPath = ['ecb-listing-menu'];
export const SPEEDBAR_MENU: MenuPath = ['ecb-speedbar-menu'];
const ADDED_PATH_MENU: MenuPath = ['ecb-source-path-menu'];
const HOST_MENU: MenuPath = ['ecb-host-menu'];
const COMPARE_MENU: MenuPath = [...FILE_MENU, '4_marks', 'compare'];

/** The submenus that this package adds to the ECB menu. */
export const FILES_SUBMENU = [...ECB_GROUPS.tools, 'files'];
export const MARKS_SUBMENU = [...FILES_SUBMENU, '2_tools', 'marks'];
export const LISTINGS_SUBMENU = [...ECB_GROUPS.windowOptions, 'listings'];
export const HISTORY_SUBMENU = [...ECB_GROUPS.windowOptions, 'history'];

type Item = string | [command: string, options: { label?: string; when?: string }];

export const inWindows = (...ids: string[]): string => `(${ids.map(id => `ecbWindow == ${id}`).join(' || ')})`;
const onBlankSources = { when: `${inWindows(SOURCES)} && !ecbRow` };

/** The context menus of a row in Directories, Sources or Speedbar. */
export function fileMenus(row: Row | undefined): MenuPath[] {
    const path = row instanceof SourcePathRow ? row.path : undefined;
    return [
        ...(path?.uri.scheme === SSH_SCHEME ? [HOST_MENU] : []),
        ...(path && isAddedByUser(path) ? [ADDED_PATH_MENU] : []),
        ...(row instanceof EntryRow && row.isAddressable ? [FILE_MENU] : []),
        LISTING_MENU
    ];
}

/** The context menus of the file windows, and the keys that work inside them. */
@injectable()
export class FileMenuContribution implements MenuContribution, KeybindingContribution {
    registerMenus(menus: MenuModelRegistry): void {
        const add = (path: MenuPath, ...items: Item[]): void =>
            items.forEach((item, index) => {
                const [commandId, options] = typeof item === 'string' ? [item] : item;
                menus.registerMenuAction(path, { commandId, order: `${index}`, ...options });
            });
        add(HOST_MENU, 'ecb.remote.connect', 'ecb.remote.disconnect');
        add(SPEEDBAR_MENU, ['ecb.speedbar.toggleMode', { label: 'List Open Editors' }]);
        add(ADDED_PATH_MENU, 'ecb.sourcePaths.remove');

        add([...FILE_MENU, '1_new'], 'ecb.files.newFile', 'ecb.files.newFolder');
        const tools = ['ecb.files.copyPath', 'ecb.files.openTerminal', 'ecb.files.search', 'ecb.files.searchWithoutSubfolders'];
        add([...FILE_MENU, '2_copy'], ...tools, ['ecb.sourcePaths.addThis', { when: 'ecbRow == directory' }]);
        add([...FILE_MENU, '3_change'], 'ecb.files.rename', 'ecb.files.delete');
        add([...FILE_MENU, '4_marks'], 'ecb.marks.toggle', 'ecb.marks.byRegexp');
        menus.registerSubmenu(COMPARE_MENU, 'Compare', { sortString: '9' });
        add(COMPARE_MENU, 'ecb.compare.marked', 'ecb.compare.select', 'ecb.compare.withSelected');

        add([...LISTING_MENU, '1_new'], ['ecb.files.newFile', onBlankSources], ['ecb.files.newFolder', onBlankSources]);
        add(
            [...LISTING_MENU, '2_view'],
            ['ecb.sourcePaths.add', { when: inWindows(DIRECTORIES, SPEEDBAR) }],
            ['ecb.sources.filter', { label: 'Filter Files...' }],
            'ecb.files.toggleHidden',
            ['ecb.files.refresh', { label: 'Refresh' }]
        );

        add(
            VISITED_MENU,
            ['ecb.history.close', { label: 'Close' }],
            ['ecb.history.closeOthers', { label: 'Close Others' }],
            'ecb.history.remove',
            'ecb.view.create'
        );
        add(VIEW_MENU, 'ecb.view.rename', 'ecb.view.remove');
        add(
            [...HISTORY_MENU, '1_view'],
            ['ecb.history.buckets', { label: 'Group By...' }],
            ['ecb.history.sort', { label: 'Sort By...' }],
            ['ecb.history.filter', { label: 'Filter...' }]
        );
        menus.registerSubmenu([...HISTORY_MENU, '1_view', 'all'], 'All Files', { sortString: '9' });
        add(
            [...HISTORY_MENU, '1_view', 'all'],
            ['ecb.history.addOpenEditors', { label: 'Add Open Editors' }],
            ['ecb.history.clearClosed', { label: 'Clear Closed Files' }],
            'ecb.history.clear'
        );
    }

    registerKeybindings(keybindings: KeybindingRegistry): void {
        const onEntry = `${inWindows(DIRECTORIES, SOURCES, HISTORY, SPEEDBAR)} && (ecbRow == file || ecbRow == directory)`;
        keybindings.registerKeybindings(
            { command: 'ecb.marks.toggleAndNext', keybinding: 'insert', when: onEntry },
            { command: 'ecb.marks.toggleAndNext', keybinding: 'alt+m', when: onEntry },
            { command: 'ecb.sourcePaths.add', keybinding: 'f4', when: inWindows(DIRECTORIES) },
            {
                command: CommonCommands.OPEN_PREFERENCES.id,
                keybinding: 'f2',
                when: inWindows(DIRECTORIES),
                args: 'ecb.directories'
            }
        );
    }
}
