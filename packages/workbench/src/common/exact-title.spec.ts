import { expect, test } from 'vitest';
import { withExactTitle } from './exact-title';

const COMMANDS = [
    { category: 'ECB', label: 'Restore Window Sizes' },
    { category: 'ECB', label: 'Store Window Sizes' },
    { category: 'ECB', label: 'Edit Layout...' },
    { category: 'File', label: 'Delete' },
    { category: 'Terminal', label: 'Delete' },
    { label: 'Delete' }
];

test.each([
    ['Store Window Sizes', [1]],
    ['ECB: Store Window Sizes', [1]],
    [' ecb store WINDOW sizes ', [1]],
    ['Edit Layout', [2]],
    ['edit layout...', [2]],
    ['Delete', [5, 3, 4]],
    ['terminal: delete', [4]],
    ['Store Window', []],
    ['', []]
])('"%s" is the title of the commands %j', (typed, indexes) => {
    expect(withExactTitle(COMMANDS, typed)).toEqual(indexes.map(index => COMMANDS[index]));
});
