import { expect, test } from 'vitest';
import { characterColumn } from './printed-column';

test.each([
    ['GCC', 'a.c', '\t\t\t*id = number;', 31, 'number;'],
    ['GCC', 'a.h', '\tint\tcount = other + 1000000;', 17, 'count = other + 1000000;'],
    ['Clang', 'a.c', '\t\t\t*id = number;', 10, 'number;'],
    ['Go', 'a.go', '\tx := f(a, b, c)', 9, 'a, b, c)'],
    ['any tool', 'a.c', '    return total;', 7, 'turn total;']
])('%s in %s: in %j, column %i', (_, file, text, printed, rest) => {
    expect(text.slice(characterColumn(text, printed, file) - 1)).toBe(rest);
});
