import { rowLabel } from '@ecb/core/lib/common/tree/row';
import { expect, test } from 'vitest';
import { at, drawRows, originOf, settingsOf } from '../../../../../test/support/file-rows';
import { HISTORY_PREFERENCES } from '../history-preferences';
import { SourcePathList } from '../paths/source-path-list';
import { arrangeHistory } from './arrange-history';
import { ViewRow } from './history-rows';

const VISITED = ['/shop/README.md', '/shop/src/web/cart.py', '/shop/src/core/queue.c', '/shop/src/web/queue.c'];
const REGEXPS = [{ regexp: '/core/', label: 'Core' }, { regexp: '^[qc]' }, { regexp: 'nothing' }];

/** The settings are named without `ecb.history.`. `views` maps the name of each view to its file. */
function rowsOf(settings, visited = VISITED, views = {}, states = {}) {
    const sourcePaths = new SourcePathList();
    sourcePaths.replace({ workspace: [{ uri: at('/shop') }], settings: [{ uri: at('/shop/src/web'), alias: 'Web' }] });
    const chosen = Object.fromEntries(Object.entries(settings).map(([name, value]) => [`ecb.history.${name}`, value]));
    const viewRows = Object.entries(views).map(
        ([name, file], counter) => new ViewRow({ name, file: `${at(file)}`, counter }, false)
    );
    return arrangeHistory(visited.map(at), viewRows, {
        settings: settingsOf([HISTORY_PREFERENCES], chosen),
        sourcePaths,
        looks: { originOf: (directory, keyPrefix) => originOf(directory, keyPrefix, states) },
        languageOf: ({ path }) => ({ '.c': 'C', '.md': 'Markdown', '.py': 'Python' })[path.ext],
        matching: (regexp, texts) => texts.filter(text => new RegExp(regexp).test(text))
    });
}

test.each([
    [{}, 'shop{README.md} src/core{queue.c(core)} Web{cart.py queue.c(web)}'],
    [{ buckets: 'sourcePath' }, 'shop{queue.c(core) README.md} Web{cart.py queue.c(web)}'],
    [{ buckets: 'language' }, 'C{queue.c(core) queue.c(web)} Markdown{README.md} Python{cart.py}'],
    [{ buckets: 'extension' }, '*.c{queue.c(core) queue.c(web)} *.md{README.md} *.py{cart.py}'],
    [{ buckets: 'regexps', bucketRegexps: REGEXPS }, 'Core{queue.c(core)} ^[qc]{cart.py queue.c(web)} README.md'],
    [{ buckets: 'none' }, 'cart.py queue.c(core) queue.c(web) README.md'],
    [{ buckets: 'none', sortBy: 'extension' }, 'queue.c(core) queue.c(web) README.md cart.py'],
    [{ buckets: 'none', sortBy: 'recency' }, 'README.md cart.py queue.c(core) queue.c(web)'],
    [{ buckets: 'none', sortIgnoresCase: false }, 'README.md cart.py queue.c(core) queue.c(web)'],
    [{ sortBy: 'recency' }, 'shop{README.md} Web{cart.py queue.c(web)} src/core{queue.c(core)}']
])('with %j', (settings, expected) => {
    expect(drawRows(rowsOf(settings))).toBe(expected);
});

test.each([
    ['directory', '/usr/bin{run}'],
    ['sourcePath', 'Elsewhere{run}'],
    ['extension', 'No extension{run}']
])('a file outside the source paths and without an extension has a bucket by %s', (buckets, expected) => {
    expect(drawRows(rowsOf({ buckets }, ['/usr/bin/run']))).toBe(expected);
});

test('regexps with one label share a bucket, in which the files keep their order', () => {
    const bucketRegexps = [{ regexp: 'md$', label: 'Both' }, { regexp: '^q' }, { regexp: 'py$', label: 'Both' }];
    expect(drawRows(rowsOf({ buckets: 'regexps', bucketRegexps }))).toBe(
        'Both{cart.py README.md} ^q{queue.c(core) queue.c(web)}'
    );
});

test('files of the same name keep their places whichever was visited last', () => {
    expect(drawRows(rowsOf({}, VISITED.toReversed()))).toBe(drawRows(rowsOf({})));
});

test.each([
    [{}, 'shop{a.c{sum todo}}'],
    [{ viewsUnderFiles: false }, 'shop{a.c} sum(a.c) todo(a.c)'],
    [{ viewsUnderFiles: false, buckets: 'none' }, 'a.c sum(a.c) todo(a.c)'],
    [{ buckets: 'regexps', bucketRegexps: [{ regexp: '^todo', label: 'To do' }] }, 'To do{todo(a.c)} a.c{sum}'],
    [{ buckets: 'regexps', bucketRegexps: [{ regexp: '^[at]', label: 'Both' }] }, 'Both{a.c{sum todo}}']
])('named views with %j', (settings, expected) => {
    const views = { todo: '/shop/a.c', sum: '/shop/a.c', filteredOut: '/shop/b.c' };
    expect(drawRows(rowsOf(settings, ['/shop/a.c'], views))).toBe(expected);
});

test('a row says whether its file is closed or unsaved, and always has its extension', () => {
    const states = { closed: ['a.c'], unsaved: ['b.c'], showsExtensions: false };
    expect(rowsOf({ buckets: 'none' }, ['/shop/a.c', '/shop/b.c'], {}, states).map(rowLabel)).toEqual([
        'a.c, closed',
        'b.c, unsaved'
    ]);
});
