import { ECB_MENU } from '@ecb/core/lib/browser';

export const COMPILE_GROUP = [...ECB_MENU, '3_compile'];
export const COMPILE_WINDOW_MENU = [...COMPILE_GROUP, 'window'];
