export * from './describe-error';
export * from './source-job';
export * from './source-pool';
export * from './source-walker';
export * from './tags-file/formats';
export type { EntryOptions } from './tags-file/entries';
export * from './tags-file/tags-file';
