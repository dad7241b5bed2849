import { expect, test } from 'vitest';
import { scratchHome } from '../../../../../test/support/scratch-git';
import { treeNames } from './tree-names';

test.each([
    [{ wanted: 'tree' }, '.gitignore a.c kept.o sub/b.c sub/vendor/v.c'],
    [{ wanted: 'tree', excludes: ['**/vendor', '*.{o,x}', '/a.c'] }, '.gitignore sub/b.c'],
    [{ wanted: 'tree', includes: ['**/*.o'] }, 'kept.o made.o'],
    [{ wanted: 'all' }, '.gitignore a.c kept.o made.o out/c.c sub/b.c sub/vendor/v.c'],
    [{ wanted: 'ignored' }, 'made.o out']
])('the names for %j are %s', async (request, expected) => {
    const home = scratchHome();
    home.commit('r', { '.gitignore': '*.o\nout', 'a.c': '', 'kept.o': '' });
    home.write({ '.gitignore': '*', 'r/made.o': '', 'r/out/c.c': '', 'r/sub/b.c': '', 'r/sub/vendor/v.c': '' });
    const names = [];
    const call = { signal: new AbortController().signal, send: portion => names.push(...portion) };
    await treeNames({ folder: home.at('r'), ...request }, call);
    expect(names.sort().join(' ')).toBe(expected);
});
