import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PlainOutput } from './plain-output';

const PARTS = [
    ['a.c:1: ü', 'a.c:1: ü'],
    ['\x1b[01;31m\x1b[K', ''],
    ['\x1b]8;;https://example.org\x1b\\link\x1b]8;;\x07', 'link'],
    ['\x1b(B', ''],
    ['dos\r\n', 'dos\n'],
    ['10%\r20%', '10%\n20%'],
    ['\0\x07\t', '\t']
];

test('colours, links and line endings become plain lines, wherever the output is cut', () => {
    fc.assert(
        fc.property(fc.array(fc.constantFrom(...PARTS)), fc.integer({ min: 1, max: 9 }), (parts, length) => {
            const output = new PlainOutput();
            const pieces =
                parts
                    .map(([written]) => written)
                    .join('')
                    .match(new RegExp(`.{1,${length}}`, 'gs')) ?? [];
            expect(pieces.map(piece => output.add(piece)).join('')).toBe(parts.map(([, plain]) => plain).join(''));
        })
    );
});
