import type { MenuPath } from '@theia/core';

/** The context menu of a file's or directory's row. Its commands get the row's URI. */
export const FILE_MENU: MenuPath = ['ecb-file-menu'];
export const HISTORY_MENU: MenuPath = ['ecb-history-menu'];
/** The context menu of Methods. `ecbRow` is `tag`, `group`, `parent` or `bucket`, and the row of a tag has `tag`. */
export const METHODS_MENU: MenuPath = ['ecb-methods-menu'];
