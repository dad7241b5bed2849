export const DIRECTORIES = 'ecb-directories';
export const SOURCES = 'ecb-sources';
export const HISTORY = 'ecb-history';
export const SPEEDBAR = 'ecb-speedbar';
export const DIFFERENCES = 'ecb-differences';
/** Where a reader turns after opening a file. */
export const AFTER_FILE = 'ecb-methods';
