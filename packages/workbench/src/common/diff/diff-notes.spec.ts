import { detectEncoding } from '@ecb/tags/lib/detection/encoding-detection';
import { linesDiffComputers } from '@theia/monaco-editor-core/esm/vs/editor/common/diff/linesDiffComputers';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { changesWhiteSpace, diffNotes } from './diff-notes';
import { StoredText } from './stored-text';

const latin1 = text => Buffer.from(text, 'latin1');
const utf16 = text => Buffer.from(text, 'utf16le');

/** A side as the editor reads it from a file. */
function file(content, encoding = detectEncoding(Buffer.from(content)).encoding) {
    const bytes = Buffer.from(content);
    return { ...memory(iconv.decode(bytes, encoding)), stored: new StoredText(bytes, encoding) };
}

function memory(text) {
    const lineEnd = text.split('\r').length > text.split(/(?<!\r)\n/).length ? 'CRLF' : 'LF';
    return { lines: text.split(/\r\n?|\n/), lineEnd, stored: StoredText.ofMemory(text), isEdited: false };
}

/** What Monaco's own algorithm marks. */
function marked([left, right], ignoresWhiteSpace = false) {
    const options = { ignoreTrimWhitespace: ignoresWhiteSpace, maxComputationTimeMs: 0, computeMoves: false };
    const span = range => ({ start: range.startLineNumber - 1, end: range.endLineNumberExclusive - 1 });
    const { changes } = linesDiffComputers.getDefault().computeDiff(left.lines, right.lines, options);
    return { changes: changes.map(({ original, modified }) => [span(original), span(modified)]), ignoresWhiteSpace };
}

const notes = (sides, diff = marked(sides)) => diffNotes(sides, diff).map(({ text }) => text);

test.each([
    ['equal files', 'a\n', 'a\n', ['The two sides are the same, byte for byte.']],
    ['an ordinary edit', 'a\n', 'b\n', []],
    ['indentation, which the panes show', ' a\n', '\ta\n', []],
    ['CRLF', 'a\nb\n', 'a\r\nb\r\n', ['The line ends differ: LF on the left, and CRLF on the right.']],
    ['CR', 'a\rb\r', 'a\r\nb\r\n', ['The line ends differ: CR on the left, and CRLF on the right.']],
    [
        'one stray CRLF below a new line',
        'a\nb\nc\n',
        'new\na\nb\r\nc\n',
        ['The line ends differ in line 3: LF on the left, and mixed (3 LF, 1 CRLF) on the right.']
    ],
    [
        'the same line ends in other places',
        'a\r\nb\n',
        'a\nb\r\n',
        ['The line ends differ in lines 1, 2: mixed (1 LF, 1 CRLF) on the left, and mixed (1 LF, 1 CRLF) on the right.']
    ],
    ['an edit in a file with mixed line ends', 'a\r\nb\n', 'a\r\nb\nc\n', []],
    ['a final newline', 'a\nb', 'a\nb\n', ['Only the right ends with a newline.']],
    ['an empty file', '', 'a', []],
    ['a byte-order mark', '\ufeffa\n', 'a\n', ['Only the left starts with a byte-order mark.']],
    [
        'a code page',
        'süß\n',
        latin1('süß\n'),
        ['The encodings differ: the left is read as UTF-8, and the right as Windows 1252.']
    ],
    ['the first accent in a code page', 'a\n', latin1('süß\n'), []],
    [
        'UTF-16',
        'ab\n',
        utf16('\ufeffab\r\n'),
        [
            'The encodings differ: the left is read as UTF-8, and the right as UTF-16 LE.',
            'Only the right starts with a byte-order mark.',
            'The line ends differ: LF on the left, and CRLF on the right.'
        ]
    ],
    [
        'stray bytes',
        Buffer.concat([Buffer.from('ééé\n'), latin1('\xfe\n')]),
        Buffer.concat([Buffer.from('ééé\n'), latin1('\xff\n')]),
        ['Different bytes read as the same text in line 2.']
    ]
])('%s', (_, left, right, expected) => {
    expect(notes([file(left), file(right)])).toEqual(expected);
});

test('two spellings of one character in a code page', () => {
    const sides = [latin1('\x81\xe0\n'), latin1('\x87\x90\n')].map(bytes => file(bytes, 'shiftjis'));
    expect(notes(sides)).toEqual(['Different bytes read as the same text in line 1.']);
});

test('white space that the setting hides is counted', () => {
    const hidden = (left, right) => notes([file(left), file(right)], marked([file(left), file(right)], true));
    expect(hidden('a\n'.repeat(8), ' a\n'.repeat(8))).toEqual([
        'Differences in indentation or trailing white space are hidden, in lines 1, 2, 3, 4, 5 and 3 more.'
    ]);
    expect(hidden('a\n', ' b\n')).toEqual([expect.stringContaining('not marked within the changed lines')]);
    expect(hidden('a\n', 'a\n')).toEqual(['The two sides are the same, byte for byte.']);
});

test('a text in memory has line ends but no encoding', () => {
    expect(notes([memory('süß\n'), file(latin1('süß\n'))])).toEqual(['The two texts are the same.']);
    expect(notes([memory('a\r'), file('\ufeffa\n')])).toEqual(['The line ends differ: CR on the left, and LF on the right.']);
    expect(notes([memory(''), file('')])).toEqual(['Both sides are empty.']);
});

test('an unsaved text counts with the line ends that a save would give it', () => {
    const edited = (stored, text) => ({ ...memory(text), stored: file(stored).stored, isEdited: true });
    expect(notes([file('a\n'), edited('b\n', 'a\n')])).toEqual(['The two texts are the same, with their unsaved changes.']);
    expect(notes([file('a\n'), edited('a\n', 'a\r\n')])).toEqual([
        'The line ends differ: LF on the left, and CRLF on the right.'
    ]);
    expect(notes([file('a\r'), edited('a\r', 'b\r\n')])).toEqual([]);
});

test('what could not be compared is never called the same', () => {
    const sides = [file('a\n'), { ...file('a\n'), stored: { problem: 'permission denied' } }];
    expect(notes(sides, { ...marked(sides), gaveUpAfterMs: 5000 })).toEqual([
        expect.stringContaining('stopped at the limit of 5 s'),
        'The encoding and line ends on the right are not compared: permission denied.'
    ]);
});

test('a change of nothing but white space is recognized', () => {
    const changes = (left, right) => changesWhiteSpace([file(left), file(right)], marked([file(left), file(right)]));
    expect([changes('\ta\n', '    a\n'), changes('a\n', 'a \n'), changes('a\n', ' b\nc\n')]).toEqual([true, true, false]);
});

test('files are called the same exactly if their bytes are, and otherwise a difference is marked or named', () => {
    const piece = fc.constantFrom('a', 'é', ' ', '\t', '\n', '\r\n', '\r', '\ufffd', '\0stray1', '\0stray2');
    const format = fc.tuple(fc.constantFrom('utf8', 'utf8', 'utf16le', 'utf16be', 'windows1252'), fc.boolean());
    const bytesOf = (pieces, [encoding, addBOM]) => {
        const stray = index => (encoding.startsWith('utf16') ? iconv.encode('x', encoding) : Buffer.from([0x8b + 2 * index]));
        const parts = pieces.map(each => (each[0] === '\0' ? stray(Number(each.at(-1))) : iconv.encode(each, encoding)));
        return Buffer.concat([iconv.encode('', encoding, { addBOM }), ...parts]);
    };
    const twins = fc.array(fc.tuple(piece, fc.option(piece, { freq: 2 })), { maxLength: 5 });
    fc.assert(
        fc.property(twins, format, fc.option(format, { freq: 2 }), fc.boolean(), (pieces, own, other, ignoresWhiteSpace) => {
            const formats = [own, other ?? own];
            const contents = formats.map((each, side) =>
                bytesOf(
                    pieces.map(pair => pair[side] ?? pair[0]),
                    each
                )
            );
            const sides = contents.map((bytes, side) => file(bytes, formats[side][0]));
            const diff = marked(sides, ignoresWhiteSpace);
            const found = diffNotes(sides, diff);
            const isCalledSame = found.some(({ kind }) => kind === 'same');
            expect(isCalledSame || found.length > 0 || diff.changes.length > 0).toBe(true);
            expect(!isCalledSame || contents[0].equals(contents[1])).toBe(true);
            expect(isCalledSame || !contents[0].equals(contents[1]) || formats[0][0] !== formats[1][0]).toBe(true);
        })
    );
});
