import { SourceText } from '@ecb/tags';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { branchesIn } from './c-branches';

const branchesOf = (text, file = '/tree/a.c') => branchesIn(file, new SourceText(text), false);

test.each([
    ['#ifndef GUARD', undefined, 'option'],
    ['#ifdef HAVE_ZLIB', 'option', undefined],
    ['#if 0', 'platform', undefined],
    ['# if defined(_WIN32) || defined (__APPLE__) /* both */', 'platform', undefined],
    ['#if defined(__linux__) && \\\n !defined(SMALL)', undefined, 'option'],
    ['#if !(defined __linux__)', 'platform', undefined],
    ['#if __GNUC__ >= 4', undefined, 'option'],
    ['#ifdef CONFIG_SMP', undefined, 'option'],
    ['#define FAST\n#ifdef FAST', undefined, 'option']
])('%j', (test, inside, otherwise) => {
    const first = test.split('\n').length;
    const branches = branchesOf(`${test}\na\n#else\nb\n#endif\nc`);
    expect([0, 2, 4].map(line => branches.conditionAt(first + line))).toEqual([inside, otherwise, undefined]);
    expect([branches.areExclusive(first, first + 2), branches.areExclusive(first, first + 4)]).toEqual([true, false]);
});

test("a file's name or folder can say that it is for another platform", () => {
    const files = ['/t/src/win/core.c', '/t/os-darwin.c', '/t/window.c', '/win/t/src/a.c'];
    expect(files.map(file => branchesOf('', file).conditionAt(0))).toEqual(['platform', 'platform', undefined, undefined]);
});

test('directives in any order give an answer, and no line excludes itself', () => {
    const line = fc.constantFrom('#if A', '#if (', '#ifdef _WIN32', '#elif !', '#else', '#endif', 'x');
    fc.assert(
        fc.property(fc.array(line), fc.nat(20), fc.nat(20), (lines, one, other) => {
            const branches = branchesOf(lines.join('\n'));
            expect(branches.areExclusive(one, one)).toBe(false);
            expect(branches.areExclusive(one, other)).toBe(branches.areExclusive(other, one));
        })
    );
});
