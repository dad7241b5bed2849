import type { MenuPath } from '@theia/core';

/** The context menu of a file's or directory's row. Its commands get the row's URI. */
export const FILE_MENU: MenuPath = ['ecb-file-menu'];
export const HISTORY_MENU: MenuPath = ['ecb-history-menu'];
/**
 * The context menu of Methods. The context key `ecbRow` is `tag`, `group`, `parent` or `bucket`. The row of a tag has the
 * property `tag`.
 */
export const METHODS_MENU: MenuPath = ['ecb-methods-menu'];
