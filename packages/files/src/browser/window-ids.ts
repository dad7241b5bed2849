export const DIRECTORIES = 'ecb-directories';
export const SOURCES = 'ecb-sources';
export const HISTORY = 'ecb-history';
