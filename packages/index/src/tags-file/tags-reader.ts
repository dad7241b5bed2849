import { TagKind } from '@ecb/tags';
import { createReadStream } from 'node:fs';
import * as path from 'node:path';
import { Definition } from '../model/definition';

const CTAGS_LINE = /^([^\t]+)\t([^\t]+)\t(?:(\d+);?)?(?:[/?]\^?((?:[^\\]|\\.)*?)\$?[/?])?(?:;?"((?:\t.*)?))?$/;
// eslint-disable-next-line no-control-regex -- The format separates its fields with them.
const ETAGS_LINE = /^(.*)\x7f(?:(.*)\x01)?(\d*),\d*$/;
/** In a `TAGS` file, a tag without a name of its own is named by the last word of its pattern. */
const IMPLICIT_NAME = /([^ \f\t\n\r()=,;]+)[ \f\t\n\r()=,;]?$/;
const KINDS: [RegExp, TagKind][] = [
    [/^(?:[cgstui]|class|struct|union|enum|interface|type|typedef)$/, 'type'],
    [/^(?:[d]|macro)$/, 'macro'],
    [/^(?:[n]|module|namespace|package)$/, 'module'],
    [/^(?:[vemx]|variable|field|member|enumerator|constant|property)$/, 'variable']
];
const MAX_LINE_LENGTH = 1_000_000;

/** The error for a file that is in neither the `TAGS` nor the `tags` format. */
export class NotTagsFileError extends Error {}

/** The definitions in a `TAGS` or `tags` file, batch by batch, with the bytes read so far. Their kinds are guesses. */
export async function* readTagsFile(
    file: string,
    onSection?: (source: string) => void
): AsyncGenerator<{ definitions: Definition[]; bytesRead: number }> {
    const stream = createReadStream(file, { encoding: 'utf8', highWaterMark: 1 << 20 });
    const folder = path.dirname(file);
    let read: ((line: string) => Definition | undefined) | undefined;
    let rest = '';
    let hasTags = false;
    const batchOf = (lines: string[]): Definition[] => {
        read ??= lines[0]?.startsWith('\f')
            ? etagsReader(folder, onSection)
            : lines.length > 0
              ? line => readCtagsLine(folder, line)
              : undefined;
        const definitions = lines.flatMap(line => read?.(line) ?? []);
        hasTags ||= definitions.length > 0 || /^(?:\f|!_TAG_)/.test(lines[0] ?? '');
        if ((!hasTags && lines.some(Boolean)) || rest.length > MAX_LINE_LENGTH) {
            throw new NotTagsFileError('it is neither a TAGS nor a tags file');
        }
        return definitions;
    };
    for await (const chunk of stream) {
        const lines = (rest + (chunk as string)).replace(/^\ufeff/, '').split(/\r\n?|\n/);
        rest = lines.pop() as string;
        yield { definitions: batchOf(lines), bytesRead: stream.bytesRead };
    }
    yield { definitions: batchOf([rest]), bytesRead: stream.bytesRead };
}

/** The files that a tags file names, in its order. A `TAGS` file also names files that have no definitions. */
export async function filesOfTagsFile(file: string): Promise<string[]> {
    const files = new Set<string>();
    for await (const { definitions } of readTagsFile(file, source => files.add(source))) {
        definitions.forEach(definition => files.add(definition.path));
    }
    return [...files];
}

function etagsReader(folder: string, onSection?: (source: string) => void): (line: string) => Definition | undefined {
    let file: string | undefined;
    return line => {
        if (line === '\f' || file === undefined) {
            file = line === '\f' ? undefined : path.resolve(folder, line.replace(/,[^,]*$/, ''));
            if (file && !line.endsWith(',include')) {
                onSection?.(file);
            }
            return undefined;
        }
        const [, lineStart = '', name = IMPLICIT_NAME.exec(lineStart)?.[1], number] = ETAGS_LINE.exec(line) ?? [];
        const kind = /^\s*#/.test(lineStart)
            ? 'macro'
            : /\b(?:struct|class|enum|type)\b[^(]*$/.test(lineStart)
              ? 'type'
              : 'function';
        return name ? { name, kind, path: file, line: Math.max(0, Number(number) - 1), character: 0, lineStart } : undefined;
    };
}

function readCtagsLine(folder: string, line: string): Definition | undefined {
    const [, name, file, address, pattern = '', fields = ''] = CTAGS_LINE.exec(line) ?? [];
    if (!name || name.startsWith('!_') || (address === undefined && !pattern)) {
        return undefined;
    }
    const letter = /\t(?:kind:)?([^\t:]+)(?=\t|$)/.exec(fields)?.[1] ?? '';
    return {
        name,
        kind: KINDS.find(([letters]) => letters.test(letter))?.[1] ?? 'function',
        prototype: letter === 'prototype' || undefined,
        path: path.resolve(folder, file),
        line: Math.max(0, Number(address ?? /\tline:(\d+)/.exec(fields)?.[1] ?? 1) - 1),
        character: 0,
        lineStart: pattern.replace(/\\(.)/g, '$1')
    };
}
