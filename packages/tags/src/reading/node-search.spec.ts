import { expect, test } from 'vitest';
import { languageByName } from '..';
import { MAX_NESTING } from '../model/limits';
import { outlineOf } from './parsed-source';

test.each([
    ['javascript', 'if (a) {}', ' else if (a) {}', ' else { function last() {} }'],
    ['csharp', 'if (a) {}', ' else if (a) {}', ' else { void last() {} }'],
    ['kotlin', 'if (a) {}', ' else if (a) {}', ' else { fun last() {} }'],
    ['scala', 'if (a) b', '\nelse if (a) b', '\nelse { def last = 0 }'],
    ['php', '<?php if ($a) {}', ' else if ($a) {}', ' else { function last() {} }'],
    ['ruby', 'if a\n', 'elsif a\n', 'def last; end\nend'],
    ['lua', 'x(a', ' .. a', ' .. y { last = function() end })'],
    ['shell', 'a', ' && a', ' && last() { :; }']
])('a long chain in %s is not nesting', async (name, head, link, tail) => {
    const { tags } = await outlineOf(`${head}${link.repeat(MAX_NESTING + 1)}${tail}\n`, languageByName(name));
    expect(tags.map(tag => tag.name)).toEqual(['last']);
});
