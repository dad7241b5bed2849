/** Escapes a text, so that it matches only itself as a part of a regexp. */
export function escapeRegexp(text: string): string {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
