import { SourceError } from './source-error';

const MEGABYTE = 1024 * 1024;

export const MAX_SOURCE_SIZE = 32 * MEGABYTE;
export const MAX_PARSE_SECONDS = 60;
/** The limit on the syntax nodes around a definition. It keeps every recursive walk over tags within the stack. */
export const MAX_NESTING = 500;

export function checkNesting(depth: number): void {
    if (depth > MAX_NESTING) {
        throw new SourceError(`nested deeper than the limit of ${MAX_NESTING} levels`);
    }
}

/** Throws if a source is too large. The size is in bytes for a file, and in characters for an editor's text. */
export function checkSourceSize(size: number): void {
    if (size > MAX_SOURCE_SIZE) {
        throw new SourceError(`larger than the limit of ${MAX_SOURCE_SIZE / MEGABYTE} MB`);
    }
}
