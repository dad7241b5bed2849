import { ECB_MENU } from '@ecb/core/lib/browser';
import { EDITOR_CONTEXT_MENU } from '@theia/editor/lib/browser';

export const EDITOR_NAVIGATION_MENU = [...EDITOR_CONTEXT_MENU, 'navigation'];
export const FIND_SUBMENU = [...ECB_MENU, '2_windows_methods', 'find'];
export const RELATIONS_MENU = ['ecb-relations-menu'];
