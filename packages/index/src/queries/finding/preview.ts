import { Position, SourceText } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { Definition } from '../../model/definition';
import { Preview } from '../../model/finding';
import { Lookup } from '../../resolve/lookup';
import { clipped, placeOf } from '../excerpt';

const MIN_LINES_BEFORE = 3;
const MAX_LINES_BEFORE = 30;
const LINES_AFTER = 30;

/**
 * The lines around a place or a definition, or the first lines of the file. There are none if the file is no text or cannot be
 * read. The file is parsed only if the definition has moved.
 */
export async function previewOf(lookup: Lookup, path: string, at?: Position | Definition): Promise<Preview | undefined> {
    const text = lookup.catalog.sources.textOf(path)?.text;
    if (text === undefined) {
        return undefined;
    }
    const source = new SourceText(normalizeLineEnds(text));
    const place = at && 'kind' in at && !source.line(at.line).startsWith(at.name, at.character) ? await placeOf(lookup, at) : at;
    const line = place && Math.min(place.line, source.lineCount - 1);
    // The lines start after a blank one, which is seldom within a comment, so that they can be coloured on their own.
    let firstLine = Math.max(0, (line ?? 0) - MIN_LINES_BEFORE);
    while (firstLine > Math.max(0, (line ?? 0) - MAX_LINES_BEFORE) && source.line(firstLine - 1).trim() !== '') {
        firstLine--;
    }
    const length = Math.min(source.lineCount, (line ?? 0) + LINES_AFTER) - firstLine;
    return { lines: Array.from({ length }, (_, index) => clipped(source.line(firstLine + index))), firstLine, line };
}
