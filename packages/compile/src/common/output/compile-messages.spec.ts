import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MessageFinder } from './compile-messages';

function find(output) {
    const finder = new MessageFinder();
    return output.split('\n').flatMap(line => finder.next(line) ?? []);
}

test.each([
    ["queue.c:12:5: error: 'x' undeclared", 'queue.c 12 5 error'],
    ['../my dir/größe.c:3:1: warning: unused', '../my dir/größe.c 3 1 warning'],
    ['queue.h:7:6: note: declared here', 'queue.h 7 6 info'],
    ['In file included from main.c:1:', 'main.c 1 - info'],
    ['                 from all.h:22,', 'all.h 22 - info'],
    ['warning.c:9:    return 0;', 'warning.c 9 - error'],
    ['a.c:4  ', 'a.c 4 - error'],
    ['./main.go:10:2: undefined: x', './main.go 10 2 error'],
    ['Shop.java:4: error: cannot find symbol', 'Shop.java 4 - error'],
    ['[WARNING] /src/Shop.java:[4,17] deprecated', '/src/Shop.java 4 17 warning'],
    ['warning: unused variable\n  --> src/lib.rs:2:9', 'src/lib.rs 2 9 warning'],
    ['  File "/app/cart.py", line 8, in total', '/app/cart.py 8 - error'],
    ['    at run (/app/index.js:3:11)', '/app/index.js 3 11 error'],
    ['    at file:///app/index.mjs:3:11', '/app/index.mjs 3 11 error'],
    ['src/a.ts(5,7): error TS2322: wrong type', 'src/a.ts 5 7 error'],
    ['src/a.ts:5:7 - error TS2322: wrong type', 'src/a.ts 5 7 error'],
    ['C:\\src\\a.cpp(5): warning C4101: unused', 'C:\\src\\a.cpp 5 - warning'],
    ['./build.sh: line 3: cc: command not found', './build.sh 3 - error'],
    ['m4:configure.ac:12: Warning: excess arguments', 'configure.ac 12 - warning'],
    ['Died at tool.pl line 2.', 'tool.pl 2 - error']
])('%j names %s', (output, expected) => {
    const described = find(output).map(({ file, line, column = '-', severity }) => `${file} ${line} ${column} ${severity}`);
    expect(described).toEqual([expected]);
});

test.each([
    'make: *** [Makefile:2: all] Error 1',
    '12:30:45: started',
    '2026-01-05T12:30:45: started',
    'Finished at 12:30:45',
    'Listening on http://localhost:3000',
    '   12 |     int x = a ? 1:2;',
    '  File "<stdin>", line 1'
])('%j names no place', output => {
    expect(find(output)).toEqual([]);
});

test("files are relative to make's directory, also when it leaves them out of order", () => {
    const output = `a.c:1: x
make[1]: Entering directory '/p/lib'
b.c:1: x
make[1]: Entering directory ‘/p/bin’
make[1]: Leaving directory '/p/lib'
c.c:1: x
make[1]: Leaving directory ‘/p/bin’
d.c:1: x`;
    expect(find(output).map(({ outputLine, directory }) => [outputLine, directory])).toEqual([
        [0, undefined],
        [2, '/p/lib'],
        [5, '/p/bin'],
        [7, undefined]
    ]);
});

test('the marked part of any line holds the file and the line number', () => {
    const word = fc.constantFrom('a.c', ':', '12', ' ', '(', ')', ',', 'at ', ' line ', '-->', 'File "', '"', '.', ': ');
    fc.assert(
        fc.property(fc.string({ unit: word, maxLength: 10 }), line => {
            for (const message of find(line)) {
                const place = line.slice(message.start, message.end);
                expect([place.includes(message.file), place.includes(String(message.line))]).toEqual([true, true]);
            }
        }),
        { numRuns: 5000 }
    );
});
