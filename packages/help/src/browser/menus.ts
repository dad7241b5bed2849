import { MenuPath } from '@theia/core';
import { CommonMenus } from '@theia/core/lib/browser';

export const HELP_GROUP: MenuPath = [...CommonMenus.HELP, '0_ecb'];
