// For each source file, a `TAGS` file has a form feed, a line `name,size`, and a line `pattern DEL name SOH line,offset` for each
// tag.
import { detectEncoding } from '@ecb/tags/lib/detection/encoding';
import type { SourceText } from '@ecb/tags/lib/model/source-text';
import type { Format } from './entries';
import { hasControlCharacter, startOfLine } from './line-start';

const SECTION_START = '\f\n';
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

export const etags: Format = {
    defaultName: 'TAGS',

    write({ name, bytes, source, entries }) {
        let section = '';
        if (source && entries.length > 0) {
            const offsetOf = byteOffsets(bytes, source);
            for (const { tag } of entries) {
                const { start, end } = tag.selectionRange;
                // One more character keeps `int a` from matching `int ab`.
                const pattern = startOfLine(source, start.line, end.line === start.line ? end.character + 1 : Infinity);
                section += hasControlCharacter(tag.name)
                    ? ''
                    : `${pattern}\x7f${tag.name}\x01${start.line + 1},${offsetOf(start.line)}\n`;
            }
        }
        return `${SECTION_START}${name},${Buffer.byteLength(section)}\n${section}`;
    },

    order: written => written,

    join: parts => parts,

    keep(existing, isReplaced) {
        if (existing.length > 0 && existing.indexOf(SECTION_START) !== 0) {
            throw new Error('it is not a TAGS file');
        }
        const sections: Buffer[] = [];
        for (let start = 0; start < existing.length;) {
            const end = existing.indexOf(`\n${SECTION_START}`, start) + 1 || existing.length;
            const header = existing.toString(
                'utf8',
                start + SECTION_START.length,
                existing.indexOf('\n', start + SECTION_START.length)
            );
            if (!isReplaced(header.slice(0, header.lastIndexOf(',')))) {
                sections.push(existing.subarray(start, end));
            }
            start = end;
        }
        return Buffer.concat(sections);
    }
};

/** Where each line starts in the file as it is on disk. */
function byteOffsets(bytes: Uint8Array, source: SourceText): (line: number) => number {
    if (bytes.length === source.text.length) {
        return line => source.startOfLine(line);
    }
    const { encoding } = detectEncoding(bytes);
    const width = encoding.startsWith('utf16') ? 2 : 1;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const unitAt = (offset: number): number =>
        width === 1 ? bytes[offset] : offset + 1 < bytes.length ? view.getUint16(offset, encoding === 'utf16le') : 0;
    const starts = [0];
    for (let offset = 0; offset < bytes.length; offset += width) {
        const unit = unitAt(offset);
        if (unit === LINE_FEED || (unit === CARRIAGE_RETURN && unitAt(offset + width) !== LINE_FEED)) {
            starts.push(offset + width);
        }
    }
    return line => starts[line];
}
