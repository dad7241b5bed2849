import { ECB_MENU } from '@ecb/core/lib/browser';

export const FIND_SUBMENU = [...ECB_MENU, '2_windows_methods', 'find'];
export const RELATIONS_MENU = ['ecb-relations-menu'];
