import { ECB_GROUPS } from '@ecb/core/lib/browser';
import { EDITOR_CONTEXT_MENU } from '@theia/editor/lib/browser';

export const EDITOR_NAVIGATION_MENU = [...EDITOR_CONTEXT_MENU, 'navigation'];
export const FIND_SUBMENU = [...ECB_GROUPS.reading, 'find'];
export const INDEX_SUBMENU = [...ECB_GROUPS.tools, 'index'];
export const WINDOWS_SUBMENU = [...ECB_GROUPS.windowOptions, 'xref'];
export const CURSOR_GROUP = ECB_GROUPS.cursor;
export const RELATIONS_MENU = ['ecb-relations-menu'];
