import type { SourceText } from '@ecb/tags/lib/model/source-text';

/**
 * Together with the line number, a pattern of this length finds any line. A longer one would repeat a minified file for each of
 * its tags.
 */
const MAX_PATTERN_LENGTH = 160;
// eslint-disable-next-line no-control-regex -- They would end a field or a section of a tags file.
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f\ufffd]|[\ud800-\udbff]$/;

/** The text that an editor searches for to find a line: its start, up to a column at most. */
export function startOfLine(source: SourceText, line: number, maxLength = Infinity): string {
    const start = source.startOfLine(line);
    const text = source.text.slice(start, Math.min(source.endOfLine(line), start + Math.min(maxLength, MAX_PATTERN_LENGTH)));
    const unsafe = text.search(UNSAFE);
    return unsafe < 0 ? text : text.slice(0, unsafe);
}

/** Whether a name has a control character, as one from a heading or a string may. */
export function hasControlCharacter(name: string): boolean {
    return /\p{Cc}/u.test(name);
}
