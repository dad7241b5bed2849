export * from './encoding';
export * from './languages';
export * from './limits';
export { outlineOf, ParsedSource } from './parsed-source';
export * from './signature';
export * from './source-error';
export * from './tag';
export * from './tag-path';
export type { TextEdit } from './text-edit';
