import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathsInGroups } from './import-groups';

test('nested groups give the path of each of their members, however they are spaced or renamed', () => {
    const name = fc.constantFrom('a', 'base', 'as_of', 'self', '*');
    const { tree } = fc.letrec(again => ({
        tree: fc.oneof(
            { maxDepth: 3 },
            fc
                .tuple(name, fc.constantFrom('', ' as b', '\n as\tb'))
                .map(([each, alias]) => ({ text: each + alias, paths: [each] })),
            fc.tuple(name, fc.array(again('tree'), { maxLength: 3 }), fc.constantFrom('', ',\n')).map(([each, members, end]) => ({
                text: `${each}::{ ${members.map(({ text }) => text).join(',\n  ')}${end}}`,
                paths: members.flatMap(({ paths }) => paths.map(path => `${each}::${path}`))
            }))
        )
    }));
    fc.assert(fc.property(tree, ({ text, paths }) => void expect(pathsInGroups(` ${text};`)).toEqual(paths)));
});
