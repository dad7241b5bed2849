import { CommonMenus } from '@theia/core/lib/browser';

export const SETTINGS_GROUP = [...CommonMenus.HELP, '1_ecb_settings'];
