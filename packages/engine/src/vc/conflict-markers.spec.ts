import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstMarkerLine } from './conflict-markers';

const MARKERS = ['<<<<<<< HEAD', '<<<<<<<', '=======', '||||||| base', '>>>>>>> .r12', `${'<'.repeat(32)} ours`];
const OTHERS = ['', 'int a;', '========', '======= x', ' <<<<<<< indented', '<<<<<< six', '>>>>>>>x', 'süß', 'x'.repeat(600)];
const ENCODINGS = [
    (text: string) => Buffer.from(text, 'latin1'),
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()
];

test('the first marker is found in any encoding, with any line ending, wherever the chunks end', async () => {
    await fc.assert(
        fc.asyncProperty(
            fc.array(fc.constantFrom(...OTHERS, ...OTHERS, ...MARKERS)),
            fc.constantFrom('\n', '\r\n', '\r'),
            fc.constantFrom(...ENCODINGS),
            fc.integer({ min: 1, max: 40 }),
            async (lines, ending, encode, size) => {
                const chunks =
                    encode(lines.join(ending))
                        .toString('latin1')
                        .match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
                expect(await firstMarkerLine(chunks)).toBe(lines.findIndex(line => MARKERS.includes(line)) + 1 || undefined);
            }
        )
    );
});
