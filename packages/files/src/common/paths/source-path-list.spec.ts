import { expect, test } from 'vitest';
import { at } from '../../../../../test/support/file-rows';
import { keysTo } from '../rows/directory-rows';
import { SourcePathList } from './source-path-list';

const paths = new SourcePathList();
paths.replace({
    temporary: [{ uri: at('/shop/docs/api') }, { uri: at('/lib'), alias: 'Library' }],
    settings: [{ uri: at('/lib'), alias: 'Old' }, { uri: at('/shop/src/web') }],
    workspace: [{ uri: at('/shop') }]
});

test('paths are ordered by their origin, and one that is given twice has its first place and its last alias', () => {
    expect(paths.all.map(({ name, origin }) => `${name} ${origin}`)).toEqual([
        'shop workspace',
        'Library settings',
        'web settings',
        'api temporary'
    ]);
});

test.each([
    ['/shop', 'shop'],
    ['/shop/src/core', 'src/core'],
    ['/shop/src/web/css', 'web/css'],
    ['/lib/net', 'Library/net'],
    ['/usr/include', '/usr/include']
])('the short name of %s is %s', (directory, name) => {
    expect(paths.shortName(at(directory))).toBe(name);
});

test.each([
    ['best', undefined, 'file:///shop/src/web /css'],
    ['off', undefined, 'file:///shop/src/web /css'],
    ['first', undefined, 'file:///shop /src/web/css'],
    ['best', '/shop', 'file:///shop /src/web/css'],
    ['first', '/lib', 'file:///shop /src/web/css']
])('with the rule %s and the chosen root %s, a directory has the key %s', (rule, chosen, key) => {
    expect(keysTo(at('/shop/src/web/css'), paths, rule, chosen && at(chosen)).at(-1)).toBe(key.replace(' ', '\n'));
});

test('the keys lead through each directory on the way, and there are none outside the source paths', () => {
    expect(keysTo(at('/lib/net/a.c'), paths, 'best')).toEqual(['', '/net', '/net/a.c'].map(end => `file:///lib\n${end}`));
    expect(keysTo(at('/usr/a.c'), paths, 'best')).toEqual([]);
});

test.each([
    ['/shop', '/shop is a source path, so it cannot be deleted from here.'],
    ['/shop/docs/api', '/shop/docs/api is a source path'],
    ['/shop/src', '/shop/src holds the source path web']
])('%s cannot be deleted', (path, message) => {
    expect(() => paths.refuseChange(at(path), 'deleted')).toThrow(message);
});

test.each(['/shop/docs', '/shop/src/web/css'])('%s can be deleted', path => {
    expect(() => paths.refuseChange(at(path), 'deleted')).not.toThrow();
});
