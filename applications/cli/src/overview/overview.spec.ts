import { startOfReadme } from '@ecb/engine/lib/model/readme-start';
import { expect, test } from 'vitest';
import { engineOn } from '../../../../test/support/engine-tree';
import { Inquiry } from '../symbols/inquiry';
import { gatherOverview } from './overview';
import { overviewJson } from './overview-json';
import { overviewText } from './overview-text';

async function printed(files) {
    const tree = await engineOn(files, {}, { isCommand: true });
    const shortened = text => text.replaceAll(`${tree.root}/`, '');
    const notices = [];
    const inquiry = new Inquiry(tree.engine, tree.root, notice => notices.push(shortened(notice)));
    const overview = await gatherOverview(inquiry);
    const text = shortened(overviewText(overview, inquiry, { width: 200 }));
    return { text, json: JSON.parse(shortened(overviewJson(overview, inquiry))), notices };
}

test('the overview as text and as JSON, with a broken manifest and a name that a terminal would obey', async () => {
    const { text, json, notices } = await printed({
        'README.md': '# Shop\n\nIt sells \x1b[2J **all** things.\n',
        'package.json': '{',
        'app/main.c': '#include "../c\x1b[2Jre/cart.h"\n#include "../vendor/zip.h"\nint main(void) { return add() + add(); }\n',
        'c\x1b[2Jre/cart.h': 'static int add(void) { return 1; }\n',
        'vendor/zip.h': '\n'
    });
    expect(text).toMatchInlineSnapshot(`
      "tree
        It sells \\x1b[2J all things.

      Languages
        C         4 lines  2 files  57 %
        Markdown  3 lines  1 file   43 %

      Parts
        app         directory  3 lines  uses c\\x1b[2Jre, vendor
        c\\x1b[2Jre  directory  1 line

      Set apart
        Documents  3 lines  1 file  README.md
        Vendored   1 line   1 file  vendor

      Entry points
        app/main.c:3  main  main function

      Most used functions
        add  2 uses  in 1 file  c\\x1b[2Jre/cart.h:1

      Most changed in the last year
        This folder is not under version control.
      "
    `);
    expect(json).toMatchObject({
        languages: [
            { id: 'c', files: 2, lines: 4 },
            { id: 'markdown', files: 1, lines: 3 }
        ],
        parts: [
            { name: 'app', path: 'app', lines: 3, dependsOn: ['c\x1b[2Jre'] },
            { name: 'c\x1b[2Jre', lines: 1, dependsOn: [] }
        ],
        setApart: [{ role: 'docs' }, { name: 'vendor', role: 'vendored' }],
        entryPoints: [{ file: 'app/main.c', line: 3, column: 5, name: 'main', kind: 'function', certainty: 'certain' }],
        central: [{ name: 'add', uses: 2 }],
        mostChanged: []
    });
    expect(notices[0]).toBe('package.json is passed over, because it is not valid JSON at line 1');
});

test('a tree without code gets a short overview', async () => {
    const { text, json } = await printed({ 'a.txt': 'a' });
    expect(text).toBe(
        'tree\n  The tree has no README.\n\nLanguages\n  The tree has 1 file, but none in a language that ECB reads.\n'
    );
    expect(json).toMatchObject({ languages: [], parts: [], entryPoints: [], central: [], mostChanged: [] });
});

test.each([
    [
        '# A\n[![CI](a)](b) [![x][y]][z]\n\n[En](a) | [De](b) | [Fr](c)\n\nA [fast](a_(b)) `Vec<T>` for **all**.',
        ['A fast Vec<T> for all.']
    ],
    [
        '<h1>A b c</h1>\n<p align="center">\n  <img src="a">\n  One &amp; two three\n</p><script>a b c</script>',
        ['One & two three']
    ],
    ['===\nA b c\n===\n\n.. image:: a b c\n\nIt reads `the docs <a>`_ aloud.', ['It reads the docs aloud.']],
    ['```\na b c\n\nd e f\n```\n<!-- a b c -->\n| a | b | c |\n\n```\nnever closed at all', []]
])('the start of the README %j', (text, expected) => {
    expect(startOfReadme(text)).toEqual(expected);
});
