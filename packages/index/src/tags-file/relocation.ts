import { Definition } from '../model/definition';
import { nearestLine } from '../model/nearest-line';

/**
 * Finds a definition from a tags file, which may be years old, in its file as that is now. It takes the line nearest to the
 * recorded one that starts the same, or else that has the name. If there is none, the definition is gone.
 */
export function relocated(definition: Definition, lineStart: string, text: string | undefined): Definition[] {
    return relocatedIn(text?.split(/\r\n?|\n/) ?? [], definition, lineStart);
}

export function relocatedIn(lines: readonly string[], definition: Definition, lineStart: string): Definition[] {
    const name = new RegExp(`(?<![\\w$])${definition.name.replace(/[^\w\s]/g, '\\$&')}(?![\\w$])`);
    const line =
        nearestLine(lines.length, definition.line, each => lineStart !== '' && lines[each].startsWith(lineStart)) ??
        nearestLine(lines.length, definition.line, each => name.test(lines[each]));
    return line === undefined ? [] : [{ ...definition, line, character: Math.max(0, lines[line].search(name)) }];
}
