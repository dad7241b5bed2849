import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource, isMostlyUtf8 } from './encoding';

const utf16le = text => Buffer.from(text, 'utf16le');
const utf16be = text => utf16le(text).swap16();

test.each([
    ['UTF-8', text => Buffer.from(text)],
    ['UTF-8 with a mark', text => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', text => utf16le(`\ufeff${text}`)],
    ['UTF-16BE with a mark', text => utf16be(`\ufeff${text}`)]
])('any text comes back from %s', (_, encode) => {
    fc.assert(
        fc.property(fc.string({ unit: 'grapheme' }), text => {
            expect(decodeSource(encode(text))).toBe(text);
        })
    );
});

test.each([utf16le, utf16be])('UTF-16 without a mark is known by its zero bytes', encode => {
    expect(decodeSource(encode('int größe;'))).toBe('int größe;');
});

test('bytes that are not UTF-8 are Windows-1252', () => {
    expect(decodeSource(Buffer.from([0x67, 0xf6, 0xdf, 0x65, 0x20, 0x80]))).toBe('göße €');
});

test('one stray byte does not turn a UTF-8 file into another encoding', () => {
    expect(decodeSource(Buffer.concat([Buffer.from('größe für '), Buffer.from([0xe9, 0x0a])]))).toBe('größe für \ufffd\n');
});

test('a character cut off by the end of a sample does not count against UTF-8', () => {
    expect(isMostlyUtf8(Buffer.from('aö').subarray(0, 2))).toBe(true);
});

test('a binary file is refused', () => {
    expect(() => decodeSource(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0]))).toThrow('a binary file');
});
