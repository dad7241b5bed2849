import { Definition } from '../definition';

/**
 * A tags file may be years old. Finds a definition of one in its file as that is now: on the line nearest to the recorded one
 * that starts the same, or else that has the name. If there is none, it is gone.
 */
export function relocated(definition: Definition, lineStart: string, text: string | undefined): Definition[] {
    const lines = text?.split(/\r\n?|\n/) ?? [];
    const name = new RegExp(`(?<![\\w$])${definition.name.replace(/[^\w\s]/g, '\\$&')}(?![\\w$])`);
    const line =
        nearestLine(lines, definition.line, each => lineStart !== '' && each.startsWith(lineStart)) ??
        nearestLine(lines, definition.line, each => name.test(each));
    return line === undefined ? [] : [{ ...definition, line, character: Math.max(0, lines[line].search(name)) }];
}

function nearestLine(lines: readonly string[], recorded: number, test: (line: string) => boolean): number | undefined {
    const start = Math.min(recorded, lines.length - 1);
    for (let distance = 0; distance < lines.length; distance++) {
        const line = [start + distance, start - distance].find(each => each >= 0 && each < lines.length && test(lines[each]));
        if (line !== undefined) {
            return line;
        }
    }
    return undefined;
}
