import { expect, test } from 'vitest';
import { linkTargetAt } from './link-target';

test.each([
    ['see [the |shop](a_(b).md "title")', 'a_(b).md'],
    ['[a](one) [b](<t|w o>)', 'tw o'],
    ['[![|image](i.png)](page)', 'page'],
    ['[t|ext][The  Label]', 'https://example.org'],
    ['[the l|abel]', 'https://example.org'],
    ['[a](one) |and [no]', undefined],
    ['[n|o]', undefined]
])('the link in %s leads to %s', (line, target) => {
    expect(linkTargetAt(line.replace('|', ''), line.indexOf('|'), () => 'x\n[the label]: https://example.org\n')).toBe(target);
});
