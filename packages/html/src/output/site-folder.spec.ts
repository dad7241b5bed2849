import { ProgressReporter } from '@ecb/index';
import {
    appendFileSync,
    existsSync,
    mkdirSync,
    readFileSync,
    renameSync,
    rmSync,
    statSync,
    symlinkSync,
    utimesSync,
    writeFileSync
} from 'node:fs';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { treeToExport } from '../../../../test/support/exported-tree';
import { filesBelow, textOf } from '../../../../test/support/site';
import { digestOf } from './manifest';

const TREE = { 'a.c': 'int one(void) { return two(); }\n', 'b.c': 'int two(void) { return 2; }\n', 'old/c.c': 'int three;\n' };

test('names and texts stay text, and a page that would take the name of another gets its own', async () => {
    const evil = `<img src=x onerror=alert(1)>"'&amp;`;
    const names = [
        `${evil}.c`,
        'a#b?c%41.txt',
        'javascript:alert(1)',
        'back\\slash',
        'line\nbreak',
        'grüße 😀/ü.txt',
        '-',
        '__proto__'
    ];
    const renamed = {
        index: 'index_.html',
        'd/INDEX': 'd/INDEX_.html',
        uses: 'uses__.html',
        uses_: 'uses_.html',
        x: 'x_.html',
        'index.html/y': 'index.html_/y.html'
    };
    const code = `/* </pre></code><script>alert(1)</script> */\nint f(char a['<']) { return g("${evil}"); }\n#define g(x) ${evil}\n`;
    const sources = {
        ...Object.fromEntries(
            [...names, ...Object.keys(renamed), 'x.html/z', 'ecb-site/site.css', 'n'.repeat(255)].map(name => [
                name,
                `${code}// ${name.length}`
            ])
        ),
        'doc.md': `# </script>${evil}\u2028`
    };
    const site = await treeToExport(sources).run({ header: '<b title="{{path}}">{{name}}</b>' });
    const { pages, faults } = site.crawl();
    expect([faults, site.summary.problems]).toEqual([[], []]);
    for (const [name, page] of [...names.map(name => [name, `${name}.html`]), ...Object.entries(renamed)]) {
        expect(pages).toContain(page);
        expect(textOf(site.code(page))).toBe(sources[name]);
    }
    const all = [...pages].flatMap(page => site.elements(page).all);
    expect(all.filter(({ tagName, attrs }) => tagName === 'img' || attrs.some(({ name }) => name.startsWith('on')))).toEqual([]);
    expect(all.filter(({ tagName }) => tagName === 'script')).toHaveLength(pages.size);

    const data = [];
    for (const [, script] of [...site.files].filter(([name]) => name.startsWith('ecb-site_/search/'))) {
        expect(script).not.toMatch(/[^ -~\n]|</);
        runInNewContext(script, { ecbSearchData: each => data.push(each) });
    }
    expect(data.flatMap(({ files = [] }) => files.map(([name]) => name)).sort()).toEqual(Object.keys(sources).sort());
    expect(data.flatMap(({ names = [] }) => names.map(([name]) => name))).toContain(`</script>${evil}`);
});

test('binary and ignored files, links and earlier exports are not read, and other encodings give the same page', async () => {
    const text = '/* Größe für die Übergabe */\nint size;\n';
    const tree = treeToExport({
        '.gitignore': 'built/\n',
        'built/a.c': 'int built;',
        'image.png': Buffer.from([137, 80, 78, 71, 0, 0, 0, 13, 0, 1, 0, 0]),
        'main.c': '#include "outer/secret.h"\n#include "../secret/secret.h"\nint main(struct secret *s) { return s->key; }\n',
        'utf8/a.c': text,
        'latin1/a.c': Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
        'utf16/a.c': Buffer.from(`\ufeff${text.replaceAll('\n', '\r')}`, 'utf16le'),
        '../secret/secret.h': 'struct secret { int key; }; /* hidden */'
    });
    symlinkSync('../secret', tree.at('outer'));
    symlinkSync('../secret/secret.h', tree.at('secret.h'));
    const first = await tree.run({}, { to: tree.at('docs/my site') });
    expect([...first.files.keys()].filter(name => !/^ecb-site|index.html$/.test(name))).toEqual(
        [
            '.ecb-site',
            '.gitignore.html',
            'definitions.html',
            'latin1/a.c.html',
            'main.c.html',
            'utf16/a.c.html',
            'utf8/a.c.html',
            'uses.html'
        ].sort()
    );
    expect([...first.files.values()].join()).not.toMatch(/hidden \*|int key/);
    expect(['utf8', 'latin1', 'utf16'].map(folder => textOf(first.code(`${folder}/a.c.html`)))).toEqual([text, text, text]);
    expect((await tree.run({}, { to: tree.at('docs/my site') })).summary).toMatchObject({ sources: 5, changed: 0, removed: 0 });
    expect((await tree.run()).files).toEqual(first.files);
});

test('only what changes is written again, and only what ECB wrote is removed', async () => {
    const tree = treeToExport({ ...TREE, 'edited.txt': '', 'linked/d.txt': '' });
    const at = name => path.join(tree.out, name);
    const before = await tree.run();
    [...before.files.keys()].forEach(name => utimesSync(at(name), 1, 1));
    tree.write('a.c', 'int one(void) { return two() + 1; }\n');
    const after = await tree.run();
    const rewritten = [...after.files.keys()].filter(name => statSync(at(name)).mtimeMs > 1000);
    expect(rewritten).toEqual([...after.files.keys()].filter(name => after.files.get(name) !== before.files.get(name)));
    expect(rewritten.map(name => name.replace(/-\w{12}\./, '.'))).toEqual(['.ecb-site', 'a.c.html', 'ecb-site/uses/b-c.html']);

    const victim = tree.at('../victim');
    writeFileSync(victim, 'mine');
    appendFileSync(at('.ecb-site'), `${JSON.stringify(['../victim', digestOf('mine')])}\n["cut off`);
    ['notes.html', 'edited.txt.html', 'ecb-site/mine.css'].forEach(name => writeFileSync(at(name), 'mine'));
    renameSync(at('linked'), tree.at('../moved'));
    symlinkSync(tree.at('../moved'), at('linked'));
    ['old', 'edited.txt', 'linked/d.txt', 'b.c'].forEach(name => rmSync(tree.at(name), { recursive: true }));
    ['notes', 'linked/new.txt', 'b.c.html/inner.txt'].forEach(name => tree.write(name, 'text'));
    const { summary } = await tree.run();
    expect(summary.problems.map(problem => problem.replaceAll(`${tree.out}/`, '')).sort()).toEqual([
        'linked/index.html: not written, because linked is a link or a file',
        'linked/new.txt.html: not written, because linked is a link or a file',
        'notes.html: not written, because something that ECB did not write has that name'
    ]);
    const kept = [victim, ...['notes.html', 'edited.txt.html', 'ecb-site/mine.css'].map(at)];
    expect(kept.map(file => readFileSync(file, 'utf8'))).toEqual(['mine', 'mine', 'mine', 'mine']);
    expect([...filesBelow(tree.at('../moved')).keys()]).toEqual(['d.txt.html', 'index.html']);
    expect(['old', 'b.c.html/inner.txt.html'].map(name => existsSync(at(name)))).toEqual([false, true]);
    expect([...filesBelow(at('ecb-site/uses')).keys()]).toEqual([expect.stringMatching(/^a-c-/)]);
});

test('a folder that is not an export of this version is refused, and stays as it is', async () => {
    const tree = treeToExport(TREE);
    mkdirSync(tree.out);
    for (const [name, content, cause] of [
        ['index.html', 'mine', 'it is not empty, and ECB did not write it'],
        ['.ecb-site', '{}', 'its .ecb-site is damaged'],
        ['.ecb-site', '{"generator":"ECB","version":2}\n', 'a newer ECB wrote it']
    ]) {
        writeFileSync(path.join(tree.out, name), content);
        const before = filesBelow(tree.out);
        await expect(tree.run()).rejects.toThrow(`${tree.out}: ${cause}`);
        expect(filesBelow(tree.out)).toEqual(before);
    }
    await expect(tree.run({}, { to: tree.root })).rejects.toThrow('it is the folder that is exported');
    await expect(tree.run({}, { to: tree.at('..') })).rejects.toThrow('it holds the folder that is exported');
    await expect(tree.run({}, { to: tree.at('a.c') })).rejects.toThrow('a.c: not a directory');
});

test('with nothing to export, no folder is made and no site is emptied', async () => {
    const tree = treeToExport(TREE);
    const attempt = () =>
        expect(tree.run({ include: ['*.typo'] })).rejects.toThrow('nothing to export: the patterns leave no text file');
    await attempt();
    expect(existsSync(tree.out)).toBe(false);
    const { files } = await tree.run();
    await attempt();
    expect(filesBelow(tree.out)).toEqual(files);
});

test('after an export is cut off, the next takes over what it wrote', async () => {
    const tree = treeToExport(TREE);
    const abort = new AbortController();
    const progress = new ProgressReporter('', ({ message }) => message === 'Writing the uses' && abort.abort(), {
        minSeconds: 0
    });
    await expect(tree.run({}, { progress, signal: abort.signal })).rejects.toThrow('aborted');
    expect(['old/c.c.html', 'index.html'].map(name => existsSync(path.join(tree.out, name)))).toEqual([true, false]);
    rmSync(tree.at('old'), { recursive: true });
    expect((await tree.run()).files).toEqual((await tree.run({}, { to: `${tree.out}2` })).files);
});

test('a file that the parser refuses or dies of gets a plain page', async () => {
    const sources = { ...TREE, 'deep.js': 'class A { static b = '.repeat(600) + '}'.repeat(600) };
    const tree = treeToExport(sources);
    const script = tree.at('../worker.js');
    // No known source makes a parser crash.
    writeFileSync(
        script,
        `require('node:worker_threads').parentPort.on('message', message => {
            if (/"sources".*"path":"b.c"}/.test(JSON.stringify(message))) throw new Error('out of bounds');
        });
        require(${JSON.stringify(path.join(__dirname, '../../lib/site-worker.js'))});`
    );
    const site = await tree.run({}, { script });
    expect(site.summary.notices.map(notice => notice.replace(`${tree.root}/`, ''))).toEqual([
        'deep.js: its page has no colours and links: nested deeper than the limit of 500 levels',
        'b.c: its page has no colours and links: not parsed, because the parser failed: out of bounds'
    ]);
    expect(site.crawl().faults).toEqual([]);
    expect(['deep.js', 'b.c'].map(name => textOf(site.code(`${name}.html`)))).toEqual([sources['deep.js'], sources['b.c']]);
    expect(site.destination('a.c.html', 1, 'two')).toBe('b.c.html#L1');
});
