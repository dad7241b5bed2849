import { ECB_GROUPS } from '@ecb/core/lib/browser';

export const COMPILE_SUBMENU = [...ECB_GROUPS.tools, 'compile'];
export const COMPILE_GROUP = [...COMPILE_SUBMENU, '1_compile'];
export const SHELL_GROUP = [...COMPILE_SUBMENU, '2_shell'];
export const COMPILE_WINDOW_GROUP = [...COMPILE_SUBMENU, '3_window'];
