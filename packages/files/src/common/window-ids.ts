export const DIRECTORIES = 'ecb-directories';
export const SOURCES = 'ecb-sources';
export const HISTORY = 'ecb-history';
export const SPEEDBAR = 'ecb-speedbar';
export const DIFFERENCES = 'ecb-differences';
/** The window that a reader turns to after opening a file. */
export const AFTER_FILE = 'ecb-methods';
