import { SUPPORTED_ENCODINGS } from '@theia/core/lib/common/supported-encodings';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeSource, detectEncoding, isBinary } from './encoding';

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

test.each([
    'a',
    'int größe;',
    '// Привет, мир\nint a;',
    '/* 一二三\u3000\u3000\u3000\u3000 😀 */',
    `# ${'日本語の説明。'.repeat(50)}\nx = 1`,
    `// ${'a'.repeat(252)}😀`
])('UTF-16 without a mark is known by its zero bytes: case %#', text => {
    expect(decodeSource(utf16le(text))).toBe(text);
    expect(decodeSource(utf16be(text))).toBe(text);
});

test('the encoding comes with the length of its mark', () => {
    const files = [Buffer.from('a'), Buffer.from('\ufeffa'), utf16le('\ufeffa'), utf16be('ab'), Buffer.from([0xe9])];
    expect(files.map(detectEncoding).map(Object.values)).toEqual([
        ['utf8', 0],
        ['utf8', 3],
        ['utf16le', 2],
        ['utf16be', 0],
        ['windows1252', 0]
    ]);
});

const inCode = words => `#include <stdio.h>\n\n/* ${words} */\nstatic int count(const char *name) {\n    return 0;\n}\n`;

test.each([
    ['shiftjis', '表示する機能のソース'],
    ['shiftjis', 'メールはありません。'],
    ['eucjp', 'ラベルウィジェット'],
    ['eucjp', 'ファイルを開く'],
    ['gbk', '打开文件并读取内容'],
    ['cp950', '開啟檔案的功能'],
    ['euckr', '파일을 엽니다 똠'],
    ['windows1251', 'Открыть файл'],
    ['koi8r', 'Открыть файл'],
    ['windows1250', 'Otwórz plik i sprawdź, czy wystąpił błąd'],
    ['windows1250', 'Otevře soubor a přečte řádky']
])('%s is known from %j', (encoding, words) => {
    const bytes = iconv.encode(inCode(words), encoding);
    expect(detectEncoding(bytes).encoding).toBe(encoding);
    expect(decodeSource(bytes)).toBe(inCode(words));
});

test.each([
    '© 2003 Jörg Müller',
    'Größe, Maße, Füße',
    'ÄÖÜ äöüß',
    '25°C ± 2 µs, 3 m³, 5 €',
    '“quoted” – it’s…',
    'ação, informações',
    '¿Qué año?',
    'créé à côté du cœur, bien sûr',
    'Søren prøver blåbær',
    'la versió «x» és vàlida',
    'hyvää päivää',
    'Boë Gîbé-Teçbédâ',
    '·······'
])('Western text stays Windows-1252: %j', words => {
    expect(decodeSource(iconv.encode(inCode(words), 'windows1252'))).toBe(inCode(words));
});

test('a last byte that could begin a UTF-8 character is a letter', () => {
    expect(decodeSource(Buffer.from('// café', 'latin1'))).toBe('// café');
});

test.each([
    ['/* -*- mode: c; coding: iso-latin-2-unix -*- */\nž', 'iso88592'],
    ['#!/usr/bin/python\n# coding=cp1253\nλ', 'windows1253'],
    ['# encoding: Shift_JIS\r表', 'shiftjis'],
    ['// vim: set ts=4 fileencoding=cp866 :\nя', 'cp866'],
    [`я${'\n'.repeat(5000)}// vim:fenc=koi8-r\n`, 'koi8r'],
    ['한\n\n;; Local Variables:\n;; coding: euc-kr\n;; End:\n', 'euckr'],
    ['<?xml version="1.0" encoding="ISO-8859-15"?>€', 'iso885915'],
    ['# coding: latin-1\nascii = 1', 'windows1252'],
    ['# coding: utf-8\né', 'windows1252'],
    ['# coding: constructor\né', 'windows1252'],
    ['open(name, encoding="koi8-r") # é', 'windows1252'],
    ['\n\n# coding: koi8-r\né', 'windows1252']
])('a declaration counts if it is in its place and fits: case %#', (text, encoding) => {
    const bytes = iconv.encode(text, encoding);
    expect(detectEncoding(bytes).encoding).toBe(encoding);
    expect(decodeSource(bytes)).toBe(text);
});

test('UTF-8 wins over a declaration that has outlived a conversion', () => {
    expect(decodeSource(Buffer.from('# coding: latin-1\ngröße'))).toBe('# coding: latin-1\ngröße');
});

test('any bytes get an encoding that the editor has, and keep their lines', () => {
    const number = fc.oneof(fc.nat(17), fc.integer({ min: 1249, max: 1259 }), fc.constantFrom(437, 850, 866, 874, 932, 936, 950));
    const name = fc.tuple(fc.constantFrom('iso-8859-', 'latin-', 'cp', 'windows-'), number);
    const bytes = fc.array(fc.integer({ min: 1, max: 255 }), { size: 'medium' });
    fc.assert(
        fc.property(name, bytes, (parts, rest) => {
            const file = Buffer.concat([Buffer.from(`# coding: ${parts.join('')}\n`), Buffer.from(rest)]);
            expect(SUPPORTED_ENCODINGS).toHaveProperty(detectEncoding(file).encoding);
            expect(decodeSource(file).split('\n').length).toBe(file.toString('latin1').split('\n').length);
        })
    );
});

test('one stray byte does not turn a UTF-8 file into another encoding', () => {
    expect(decodeSource(Buffer.concat([Buffer.from('größe für '), Buffer.from([0xe9, 0x0a])]))).toBe('größe für \ufffd\n');
});

test.each(['int a;\n\0int b;\n', 'abc\0def\0ghi\0', '\0\0\0\0', 'a\0\0\0b\0\0\0'])('%j is not UTF-16', text => {
    expect(isBinary(Buffer.from(text))).toBe(true);
});

test('a binary file is refused', () => {
    expect(() => decodeSource(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0]))).toThrow('a binary file');
});

test.each(['utf32le', 'utf32be'])('%s with a mark is refused by name', encoding => {
    expect(() => decodeSource(iconv.encode('\ufeffint a;', encoding))).toThrow('in UTF-32, which is not supported');
});
