import '@theia/core/shared/reflect-metadata';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeText, MissingCharacter } from './encode-text';

const service = new EncodingService();

function save(raw, text, encoding, isConversion = false) {
    const old = raw === undefined ? undefined : BinaryBuffer.wrap(Buffer.from(raw, 'latin1'));
    return Buffer.from(encodeText({ text, encoding, old, isConversion }, service).buffer).toString('latin1');
}

test.each([
    ['a\xe9\n', 'aé\nb中\n', 'windows1252', 'Windows 1252 has no “中” (U+4E2D), which is in line 2'],
    ['a\r\n\n', '?\r\n\r\n😀', 'shiftjis', 'Shift JIS has no “😀” (U+1F600), which is in line 3'],
    [undefined, 'é', 'koi8r', 'KOI8-R has no “é” (U+00E9), which is in line 1'],
    ['\x81\n', '\ufffdж\n', 'windows1252', 'Windows 1252 has no “ж” (U+0436), which is in line 1']
])('a character that the encoding lacks is named: %j, %j', (raw, text, encoding, message) => {
    expect(() => save(raw, text, encoding)).toThrow(message);
});

test.each([
    ['stray bytes stay', '\x81a\n', '\ufffdb\n', 'windows1252', false, '\x81b\n'],
    ['a mark stays', '\xef\xbb\xbfa', 'b', 'utf8', false, '\xef\xbb\xbfb'],
    ['a mark stays with CR line ends', '\xef\xbb\xbfa\r', 'b\r\n', 'utf8bom', false, '\xef\xbb\xbfb\r'],
    ['a new file gets the mark of its encoding', undefined, 'a', 'utf16le', false, '\xff\xfea\0'],
    ['a conversion keeps mixed line ends', '\xe9\r\na\n\n', 'é\na中\n\n', 'utf8', true, '\xc3\xa9\r\na\xe4\xb8\xad\n\n'],
    ['a conversion drops the mark', '\xef\xbb\xbfa\r', 'a\r\n', 'utf8', true, 'a\r'],
    ['a conversion adds the mark', 'a\n', 'a\n', 'utf8bom', true, '\xef\xbb\xbfa\n'],
    ['a conversion from UTF-16', '\xff\xfe\xe9\0\n\0', 'é\n', 'windows1252', true, '\xe9\n']
])('%s', (_, raw, text, encoding, isConversion, expected) => {
    expect(save(raw, text, encoding, isConversion)).toBe(expected);
});

test('what is saved reads back as the text, or the save is refused for a character that is not ASCII', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'a?\né€ж中表😀') });
    const encodings = fc.constantFrom('utf8', 'utf16be', 'windows1252', 'koi8r', 'shiftjis', 'gbk', 'gb18030');
    fc.assert(
        fc.property(texts, texts, encodings, fc.boolean(), (before, text, encoding, isConversion) => {
            const old = service.encode(before, { encoding, hasBOM: encoding === 'utf16be' });
            const fits = service.decode(service.encode(text, { encoding, hasBOM: false }), encoding) === text;
            const saving = () => service.decode(encodeText({ text, encoding, old, isConversion }, service), encoding);
            return fits ? void expect(saving()).toBe(text) : void expect(saving).toThrow(MissingCharacter);
        })
    );
});
