import { ECB_GROUPS, ECB_MENU } from '@ecb/core/lib/browser';
import { MenuPath } from '@theia/core';

const LAYOUTS_MENU = [...ECB_GROUPS.page, 'layouts'];
const WINDOWS_MENU = [...ECB_GROUPS.page, 'windows'];

export const SWITCHING_GROUP = [...LAYOUTS_MENU, '1_switching'];
export const DESIGNING_GROUP = [...LAYOUTS_MENU, '2_designing'];
export const SIZES_GROUP = [...LAYOUTS_MENU, '3_sizes'];
export const CONFIGURATIONS_GROUP = [...LAYOUTS_MENU, '4_configurations'];
export const WINDOWS_GROUP = [...WINDOWS_MENU, '1_arranging'];
export const VISIBILITY_MENU = [...WINDOWS_GROUP, 'visibility'];
export const MAXIMIZE_MENU = [...WINDOWS_GROUP, 'maximize'];
export const GO_TO_MENU = [...WINDOWS_GROUP, 'goto'];
export const EDIT_AREA_MENU = [...WINDOWS_GROUP, 'editArea'];
export const ACTIVATION_GROUP = [...ECB_MENU, '9_activation'];

export const SUBMENUS: [MenuPath, string][] = [
    [LAYOUTS_MENU, 'Layouts'],
    [WINDOWS_MENU, 'Windows'],
    [GO_TO_MENU, 'Go to'],
    [MAXIMIZE_MENU, 'Maximize'],
    [VISIBILITY_MENU, 'Hide and Show'],
    [EDIT_AREA_MENU, 'Edit Area']
];

/**
 * The order of the entries that several features put into one group, by the id of a command or the last part of a submenu's path.
 * Any other entry follows these, in the order of its binding.
 */
export const ENTRY_ORDER = [
    ...['ecb.overview.show', 'ecb.map.treemap', 'ecb.map.parts', 'ecb.find.anything'],
    ...['ecb.find.definition', 'ecb.find.references', 'ecb.find.callers', 'ecb.relations.showGraph', 'ecb.find.implementations'],
    'ecb.vc.definitionHistory',
    ...['find', 'search', 'results', 'navigate', 'vc'],
    ...['files', 'compile', 'html', 'index'],
    ...['listings', 'methods', 'filter', 'history', 'xref', 'trees']
];

/** The context menu of a window's header. Its commands get the window's id. */
export const HEADER_MENU: MenuPath = ['ecb-window-header-menu'];
