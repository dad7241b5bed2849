import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Acceleration } from './acceleration';
import { nextWordCase, swapCase } from './letter-case';
import { headingsOf, labelOf, parseApropos, parseTopic, plainText, REFERENCE, topicOfFile } from './man-text';

test('case is swapped, and stepped through', () => {
    expect(swapCase('Straße 𐐀é_1')).toBe('sTRAßE 𐐨É_1');
    expect(['_word', '_Word', '_WORD', 'camelCase', 'a', 'A', '42'].map(nextWordCase)).toEqual([
        '_Word',
        '_WORD',
        '_word',
        'CAMELCASE',
        'A',
        'a',
        '42'
    ]);
});

test('a change of case moves no other text', () => {
    fc.assert(
        fc.property(fc.string({ unit: 'binary' }), text => {
            expect([swapCase(text).length, nextWordCase(text).length]).toEqual([text.length, text.length]);
        })
    );
});

test('scrolling gathers speed up to its limit, and loses it at a pause or a turn', () => {
    const acceleration = new Acceleration();
    const press = (direction, time) => acceleration.linesFor(direction, time, 3);
    expect(Array.from({ length: 10 }, (_, index) => press('down', index * 30))).toEqual([1, 1, 1, 2, 2, 2, 3, 3, 3, 3]);
    expect(press('up', 300)).toBe(1);
    expect([330, 360, 390, 2000].map(time => press('up', time))).toEqual([1, 1, 2, 1]);
});

test.each([
    [' printf ', 'printf'],
    ['printf(3)', 'printf(3)'],
    ['3pm File::Find', 'File::Find(3pm)'],
    ['[', '['],
    ['./page.1', undefined],
    ['--html=sh', undefined],
    ['a b', undefined]
])('the topic of "%s" is %s', (text, label) => expect(parseTopic(text) && labelOf(parseTopic(text))).toBe(label));

test('each reference in a page is a topic', () => {
    fc.assert(
        fc.property(fc.string({ unit: fc.constantFrom(...'a-.@ /', '(1)', '(3x)') }), text => {
            (text.match(REFERENCE) ?? []).forEach(label => expect(labelOf(parseTopic(label))).toBe(label));
        })
    );
});

test("the names of files, and what GNU's and BSD's man print", () => {
    expect(['ld.so.8.gz', 'tk.n', 'CA.pl.1ssl.gz'].map(topicOfFile).map(labelOf)).toEqual(['ld.so(8)', 'tk(n)', 'CA.pl(1ssl)']);
    expect(parseApropos('ls (1)   - list - all\nputs(3), fputs(3) - write\n')).toEqual([
        { name: 'ls', section: '1', summary: 'list - all' },
        { name: 'puts', section: '3', summary: 'write' }
    ]);
    expect(plainText('N\bNA\bA _\bx \x1b[1mbold\x1b[0m')).toBe('NA x bold');
    expect(headingsOf(['LS(1)    Commands    LS(1)', 'SEE ALSO', '       text', '   Exit status'])).toEqual([
        { line: 1, title: 'SEE ALSO', level: 1 },
        { line: 3, title: 'Exit status', level: 2 }
    ]);
});
