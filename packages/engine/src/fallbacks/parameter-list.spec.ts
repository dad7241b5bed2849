import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parameterList, splitList, splitSignature } from './parameter-list';

test.each([
    ['', []],
    ['int a,char * b', [{ name: 'int a' }, { name: 'char * b' }]],
    [
        'X : Integer; m: Map<K, V>',
        [
            { name: 'X', type: 'Integer' },
            { name: 'm', type: 'Map<K, V>' }
        ]
    ],
    ['std::string s = ",", f: (a, b) -> c', [{ name: 'std::string s = ","' }, { name: 'f', type: '(a, b) -> c' }]]
])('the parameters %j', (text, expected) => {
    expect(parameterList(text)).toEqual(expected);
});

test('a signature ends at its own closing parenthesis', () => {
    expect(splitSignature('func(f (a)) -> (b)')).toEqual({ before: 'func', parameters: [{ name: 'f (a)' }], type: '(b)' });
    expect(splitSignature('(a')).toBeUndefined();
});

test('a list of items with balanced brackets comes back', () => {
    const { item } = fc.letrec(tie => ({
        item: fc.oneof(
            { maxDepth: 3 },
            fc.constantFrom('a', 'b c', '"),"', 'x => y'),
            fc
                .tuple(fc.constantFrom('()', '[]', '{}', '<>'), fc.array(tie('item'), { maxLength: 3 }))
                .map(([[open, close], inner]) => open + inner.join(', ') + close)
        )
    }));
    fc.assert(fc.property(fc.array(item), items => void expect(splitList(items.join(' ,\n'))).toEqual(items)));
});
