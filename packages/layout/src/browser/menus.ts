import { ECB_MENU } from '@ecb/core/lib/browser';
import { MenuPath } from '@theia/core';

const group = (name: string): MenuPath => [...ECB_MENU, name];

export const LAYOUT_GROUP = group('1_layout');
export const MORE_LAYOUTS_MENU = [...LAYOUT_GROUP, 'layouts'];
export const SIZES_MENU = [...LAYOUT_GROUP, 'sizes'];
export const CONFIGURATIONS_MENU = [...LAYOUT_GROUP, 'configurations'];
export const WINDOWS_GROUP = group('2_windows');
export const VISIBILITY_MENU = [...WINDOWS_GROUP, 'visibility'];
export const MAXIMIZE_MENU = [...WINDOWS_GROUP, 'maximize'];
export const GO_TO_MENU = [...WINDOWS_GROUP, 'goto'];
export const EDIT_AREA_MENU = [...WINDOWS_GROUP, 'editArea'];
export const ACTIVATION_GROUP = group('9_activation');

export const SUBMENUS: [MenuPath, string][] = [
    [MORE_LAYOUTS_MENU, 'Layouts'],
    [SIZES_MENU, 'Window Sizes'],
    [CONFIGURATIONS_MENU, 'Window Configurations'],
    [VISIBILITY_MENU, 'Hide and Show'],
    [MAXIMIZE_MENU, 'Maximize'],
    [GO_TO_MENU, 'Go to'],
    [EDIT_AREA_MENU, 'Edit Area']
];

/** The context menu of a window's header. Its commands get the window's id. */
export const HEADER_MENU: MenuPath = ['ecb-window-header-menu'];
