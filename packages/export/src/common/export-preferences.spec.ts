import { checkedOptions } from '@ecb/html/lib/options';
import { expect, test } from 'vitest';
import { treeToExport } from '../../../../test/support/exported-tree';
import { EXPORT_PREFERENCES, optionsFromSettings } from './export-preferences';

/** The options for some settings, whose names are given without `ecb.html.`. The other settings have their defaults. */
const optionsFor = settings =>
    checkedOptions(
        optionsFromSettings(name => settings[name.replace('ecb.html.', '')] ?? EXPORT_PREFERENCES.properties[name].default)
    );

test('the default settings give the default options', () => {
    expect(optionsFor({})).toEqual(checkedOptions({}));
});

test('links can have no extension at all', () => {
    expect(optionsFor({ linkExtension: '' }).linkExtension).toBe('');
});

test('the settings name the pages, choose the files, widen the links and change the looks', async () => {
    const tree = treeToExport({
        'main.c': '#include "lib.h"\nint twice(int a);\n',
        'other.c': 'int other;\n',
        'use.h': '/* tagged */ char *a = "tagged";\nint b = twice(1);\n',
        'lib.h': 'int tagged;\n',
        'start.s': 'call tagged\n',
        tags: 'tagged\tlib.h\t1\n'
    });
    const naming = { title: 'Mine', extension: '.htm', linkExtension: '.php', definitionsIndex: 'names', splitIndex: true };
    const linking = { tagsFile: tree.at('tags'), linkComments: true, linkStrings: true, crossLanguage: true };
    const looks = { theme: 'dark', linkStyle: 'dotted', wrapper: 'div', inlineStyles: true };
    const site = await tree.run(optionsFor({ ...naming, ...linking, ...looks, include: ['*.h', '*.s', 'main.c'] }));
    expect(['main.c.htm', 'other.c.htm', 'ecb-site/indexes/names/t.htm'].map(name => site.files.has(name))).toEqual([
        true,
        false,
        true
    ]);
    expect(site.files.get('use.h.htm')).toMatch(/use\.h – Mine.*<div class="ecb-code" style="color:#D4D4D4/s);
    // The style of links shows at the include, since a link that a tags file gives is drawn as a possible one.
    expect(site.files.get('main.c.htm')).toContain('underline dotted');
    const targets = page => site.links(page).map(link => link.page);
    expect([targets('use.h.htm'), targets('start.s.htm')]).toEqual([['lib.h.php', 'lib.h.php'], ['lib.h.php']]);
});
