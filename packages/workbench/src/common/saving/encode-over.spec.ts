import '@theia/core/shared/reflect-metadata';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeOver } from './encode-over';

const service = new EncodingService();
const bytesOf = raw => BinaryBuffer.wrap(Buffer.from(raw, 'latin1'));

/** Opens bytes as the editor does, edits the text and saves it. */
function save(raw, encoding, edit) {
    const text = service.decode(bytesOf(raw), encoding);
    const ends = text.match(/\r\n?|\n/g) ?? [];
    const end = ends.filter(candidate => candidate !== '\n').length > ends.length / 2 ? '\r\n' : '\n';
    const saved = encodeOver(bytesOf(raw), edit(text.replace(/\r\n?|\n/g, end), end), encoding, service);
    return saved && Buffer.from(saved.buffer).toString('latin1');
}

test.each([
    ['a plain file', 'windows1252', 'a\xe9\n', 'X\xe9\n'],
    ['a mark', 'utf8', '\xef\xbb\xbfa\r', '\xef\xbb\xbfX\r'],
    ['stray bytes in UTF-8', 'utf8', '\xc3\xa9\xe9a\xe2\x82\n\xff', '\xc3\xa9\xe9X\xe2\x82\n\xff'],
    ['bytes that Windows-1252 lacks', 'windows1252', '\x81a\x8d\n', '\x81X\x8d\n'],
    ['the second spelling of a character', 'shiftjis', '\x87\x90a\xed\x40\x95\\\n', '\x87\x90X\xed\x40\x95\\\n'],
    ['mixed line ends', 'utf8', '\r\n\na\r\n\n\r\r\n', '\r\n\nX\r\n\n\r\r\n'],
    ['UTF-16 without a mark', 'utf16le', 'a\0b\0\r\0', 'X\0b\0\r\0'],
    ['UTF-16 with a mark', 'utf16be', '\xfe\xff\0a\0\n', '\xfe\xff\0X\0\n']
])('an edit keeps %s', (_, encoding, before, after) => {
    expect(save(before, encoding, text => text.replace('a', 'X'))).toBe(after);
});

test('a new line ends as most others do', () => {
    expect(save('a\rb\r', 'utf8', (text, end) => `${text}c${end}`)).toBe('a\rb\rc\r');
});

test('the user can still change the line ends', () => {
    expect(save('\xe9\r\nb\r\nc\n', 'utf8', text => text.replaceAll('\r', ''))).toBe('\xe9\nb\nc\n');
    expect(save('a\nb\n', 'koi8r', text => text.replaceAll('\n', '\r\n'))).toBe('a\r\nb\r\n');
});

test('plain UTF-8, and bytes in another encoding, are left to Theia', () => {
    expect(save('\xc3\xa9\r\n', 'utf8', () => 'b')).toBeUndefined();
    expect(save('\xff\xfea\0', 'utf8', () => 'b')).toBeUndefined();
    expect(save('ab', 'utf16le', () => 'b')).toBeUndefined();
});

test('replacing one character changes only its byte, whatever is around it', () => {
    const around = fc
        .array(fc.constantFrom(...'ab \\\r\n\n\x81\x87\x90\xa4\xc3\xe2\xe9\xed\xff'), { size: 'medium' })
        .map(characters => characters.join(''));
    const encodings = fc.constantFrom('utf8', 'windows1252', 'shiftjis', 'eucjp', 'gbk', 'cp950', 'euckr');
    fc.assert(
        fc.property(around, around, encodings, (before, after, encoding) => {
            const saved = save(`${before}#${after}\xff`, encoding, text => text.replace('#', '$'));
            expect(saved).toBe(`${before}$${after}\xff`);
        })
    );
});
