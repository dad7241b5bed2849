import { expect, test } from 'vitest';
import { distinctionsOf } from './namesakes';

const at = (path, line = 0, more = {}) => ({ name: 'f', kind: 'function', path, line, character: 0, ...more });
const taking = (...types) => ({ parameters: types.map(type => ({ name: 'x', type })) });

test.each([
    ['other names', [at('/a.c'), at('/b.c', 0, { name: 'g' })], ['', '']],
    ['one definition that is listed twice', [at('/a.c'), at('/a.c')], ['', '']],
    ['methods of two types', ['A', 'B'].map((scope, line) => at('/a.py', line, { scope, reach: 'member' })), ['', '']],
    ['two folders', [at('/src/unix/tcp.c'), at('/src/win/net.c')], ['unix/', 'win/']],
    ['two files', [at('/src/a.c'), at('/src/b.c')], ['a.c', 'b.c']],
    ['folders and files', [at('/unix/aix.c'), at('/unix/bsd.c'), at('/win/x/a.c')], ['unix/aix.c', 'unix/bsd.c', 'win/']],
    ['Windows paths', [at('C:\\unix\\a.c'), at('C:\\win\\a.c')], ['unix/', 'win/']],
    ['accessors', [at('/a.py', 1, { specifier: 'getter' }), at('/a.py', 5, { specifier: 'setter' })], ['getter', 'setter']],
    ['overloads', [at('/a.cc', 1, taking()), at('/a.cc', 2, taking('int', 'char'))], ['()', '(int, char)']],
    [
        'overloads in two files',
        [at('/a.cc', 1, taking()), at('/a.cc', 2, taking('int')), at('/b.cc')],
        ['() a.cc', '(int) a.cc', 'b.cc']
    ],
    [
        'tests',
        ['A', 'B'].map(suite => at(`/${suite}.cc`, 1, { name: 'TEST_F', ...taking(suite, 'One') })),
        ['(A, One)', '(B, One)']
    ],
    ['twins', [at('/a.go', 1), at('/a.go', 8), at('/b.go')], ['a.go line 2', 'a.go line 9', 'b.go']]
])('what tells apart %s', (_, definitions, expected) => {
    expect(distinctionsOf(definitions)).toEqual(expected);
});
