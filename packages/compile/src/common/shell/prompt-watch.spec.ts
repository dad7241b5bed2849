import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PromptWatch, shellMark } from './prompt-watch';

const PROMPT = shellMark('secret', 'prompt');

test.each([
    ['nothing', '', true],
    ["the terminal's own reports", '\x1b[I\x1b[12;1R\x1b]11;rgb:0/0/0\x07', true],
    ['a word', 'ls', false],
    ['a word, erased', 'ls\x15', true],
    ['Enter', 'ls\r', false],
    ['a history search, erased', '\x12a\x7f', false],
    ['Escape', '\x1b', false]
])('after a prompt and %s, it may be idle: %j, %s', (_, keys, expected) => {
    const watch = new PromptWatch('secret');
    watch.output(PROMPT);
    watch.input(keys);
    expect(watch.isIdle).toBe(expected);
});

test("a program cannot forge a prompt's mark", () => {
    const watch = new PromptWatch('secret');
    watch.output(PROMPT + shellMark('secret', 'running') + shellMark('guess', 'prompt'));
    expect(watch.isIdle).toBe(false);
});

test('each mark is found once, wherever the output is cut', () => {
    fc.assert(
        fc.property(fc.array(fc.constantFrom('prompt', 'running', 'moved')), fc.integer({ min: 1, max: 60 }), (marks, length) => {
            const watch = new PromptWatch('secret');
            const pieces =
                marks
                    .map(mark => `$ ${shellMark('secret', mark)}`)
                    .join('')
                    .match(new RegExp(`.{1,${length}}`, 'gs')) ?? [];
            expect(pieces.flatMap(piece => watch.output(piece))).toEqual(marks);
        })
    );
});
