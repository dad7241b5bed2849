import fc from 'fast-check';
import iconv from 'iconv-lite';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sortFiles } from './file-order';
import { FileSearch } from './file-search';
import { regexpOf } from './pattern';
import { ripgrepFlags } from './ripgrep-filter';

function treeOf(files) {
    const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'ecb-search-')));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [name, content] of Object.entries(files)) {
        mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
        writeFileSync(path.join(root, name), content);
    }
    return root;
}

/** `a.c:1:5 in main` for each hit, and then the problems. */
async function search(root, pattern, more = {}) {
    const files = new FileSearch({
        pattern: pattern.text ? pattern : { text: pattern },
        folders: [root],
        ...more,
        standIns: new Map(more.unsaved?.map(text => [text.path, text]))
    });
    const found = [];
    for await (const file of files.run(new AbortController().signal)) {
        found.push(...(file ? [file] : []));
    }
    const rows = (more.order ? found : sortFiles(found, file => file.path)).flatMap(file =>
        file.hits.map(
            ({ line, character, enclosing }) => `${file.path}:${line + 1}:${character + 1}${enclosing ? ` in ${enclosing}` : ''}`
        )
    );
    return [...rows, ...files.problems.sort()].map(row => row.replace(`${root}/`, ''));
}

test.each([
    [undefined, ['a.c:1:4', 'a.c:2:5', 'a.c:2:25 in sum', 'a.c:2:30 in sum', 'b.txt:1:4']],
    ['name', ['a.c:2:5']],
    ['code', ['a.c:2:5', 'a.c:2:25 in sum', 'b.txt:1:4']],
    ['comment', ['a.c:1:4']],
    ['string', ['a.c:2:30 in sum']]
])('the syntax %s has its hits', async (syntax, expected) => {
    const root = treeOf({ 'a.c': '// sum\nint sum(int a) { return sum("sum"); }\n', 'b.txt': '// sum' });
    expect(await search(root, 'sum', { syntax })).toEqual(expected);
});

test('each scope has its files, and unsaved text stands in for a file', async () => {
    const TAGS = '\f\nsub/c.txt,0\n\f\ngone.txt,0\n\f\nother/TAGS,include\n';
    const root = treeOf({ 'a.txt': 'x', 'b.txt': '', 'sub/c.txt': 'x', 'sub/d.log': 'x', '.gitignore': '*.log\nTAGS', TAGS });
    const unsaved = ['a.txt', 'b.txt', '../outside.txt'].map(name => ({
        path: path.join(root, name),
        text: '\r\n x',
        languageId: 'plaintext'
    }));
    const inRoot = name => [path.join(root, name)];
    expect(await search(root, 'x', { unsaved })).toEqual(['a.txt:2:2', 'b.txt:2:2', 'sub/c.txt:1:1']);
    expect(await search(root, 'x', { isShallow: true })).toEqual(['a.txt:1:1']);
    expect(await search(root, 'x', { folders: [root, ...inRoot('sub')], files: inRoot('sub/d.log') })).toHaveLength(3);
    expect(await search(root, 'x', { folders: [], tagsFiles: inRoot('TAGS'), unsaved })).toEqual([
        'sub/c.txt:1:1',
        'gone.txt: no such file or directory'
    ]);
    expect(await search(root, 'x', { order: { direction: 1, after: inRoot('a.txt')[0] } })).toEqual(['sub/c.txt:1:1']);
    expect(await search(root, 'x', { order: { direction: -1 } })).toEqual(['sub/c.txt:1:1', 'a.txt:1:1']);
});

test('what cannot be searched is named, but for binary files', async () => {
    const root = treeOf({
        'large.log': 'x\n'.repeat(17_000_000),
        'large.bin': '',
        'small.bin': '\0\0\x01x',
        'late-zero.txt': `${' '.repeat(600)}\0x`
    });
    truncateSync(path.join(root, 'large.bin'), 40_000_000);
    symlinkSync(root, path.join(root, 'loop'));
    expect(
        await search(root, 'x', { folders: [root, path.join(root, 'gone')], tagsFiles: [path.join(root, 'small.bin')] })
    ).toEqual([
        'late-zero.txt:1:602',
        'gone: no such file or directory',
        'large.log: larger than the limit of 32 MB',
        'small.bin: it is neither a TAGS nor a tags file'
    ]);
});

test('a folder obeys the ignore files of its source path, and a rule that leaves nothing is named', async () => {
    const root = treeOf({ '.gitignore': '*.log', 'src/a.txt': 'x', 'src/a.log': 'x', 'logs/b.log': 'x' });
    const within = name => search(root, 'x', { folders: [path.join(root, name)], sourcePaths: [path.dirname(root), root] });
    expect(await within('src')).toEqual(['src/a.txt:1:1']);
    expect(await within('logs')).toEqual([`logs: its files are ignored by the rule "*.log" in ${root}/.gitignore:1`]);
});

test('a search whose ripgrep cannot run fails, and does not look like one without results', async () => {
    const root = treeOf({ 'a.txt': 'x' });
    // The system starts no program whose environment is this large.
    vi.stubEnv('ECB_TOO_LARGE', 'x'.repeat(4_000_000));
    onTestFinished(() => vi.unstubAllEnvs());
    await expect(search(root, 'x')).rejects.toThrow('ripgrep could not be started: argument list too long');
});

test('the setting for the encoding counts as it does in the editor', async () => {
    const root = treeOf({ 'a.txt': iconv.encode('é', 'cp850'), 'b.txt': '\ufeffé' });
    expect(await search(root, 'é', { encoding: 'cp850' })).toEqual(['a.txt:1:1', 'b.txt:1:1']);
});

test('a catastrophic regexp leaves out one file, and a second ends the search', async () => {
    const root = treeOf({ 'a.txt': `${'a'.repeat(60)}!`, 'b.txt': 'aa', 'sub/c.txt': `${'a'.repeat(60)}!` });
    const pattern = { text: '(a+)+$', isRegexp: true };
    expect(await search(root, pattern, { isShallow: true })).toEqual([
        'b.txt:1:1',
        'a.txt: the regexp ran past the limit of 2 seconds'
    ]);
    await expect(search(root, pattern)).rejects.toThrow('the regexp ran past the limit of 2 seconds in 2 files');
});

test('each of many hits on one line has its tag', async () => {
    const rows = await search(treeOf({ 'min.js': 'function f(){x}'.repeat(5000) }), 'x');
    expect([rows.length, rows.at(-1)]).toEqual([5000, 'min.js:1:74999 in f']);
});

test.each([
    ['\\w+\\s*lock(ed)?\\(', ['lock']],
    ['a(?:one|two)+|(?<=three)\\d', ['one', 'two', 'three']],
    ['a|b*', []],
    ['(?!abc)\\w', []]
])('for /%s/, ripgrep looks for %j', (source, texts) => {
    const flags = ripgrepFlags(new RegExp(source, 'u')).filter(flag => flag.startsWith('--regexp='));
    expect(flags.map(flag => decodeURIComponent(flag.slice(9).replaceAll('\\x', '%')))).toEqual(texts);
});

test('ripgrep loses no file with a match, in any encoding', async () => {
    const words = fc.string({
        unit: fc.constantFrom('k', 'S', 'ab', 'é', 'ß', 'Ж', '上', '\u212a', ' ', '\n', '1'),
        maxLength: 5
    });
    const encodings = ['utf8', 'utf16le', 'utf16be', 'cp1251', 'latin1', 'shift_jis', 'gb18030'];
    const texts = fc.sample(words, 63).map((word, index) => {
        const encoding = encodings[index % encodings.length];
        // The Kelvin sign counts as a `k` only in Unicode's encodings.
        const line = encoding.startsWith('utf') ? word : word.replaceAll('\u212a', 'K');
        const text = `# coding: ${encoding.replace('utf16', 'none')}\n${line}`.replaceAll('\n', ['\n', '\r\n', '\r'][index % 3]);
        return [`${index}.txt`, iconv.encode(text, encoding, { addBOM: index % 4 === 0 && encoding.startsWith('utf') })];
    });
    const root = treeOf(Object.fromEntries(texts));
    const everyFile = { folders: [], files: texts.map(([name]) => path.join(root, name)) };
    const parts = fc.constantFrom(
        'k',
        's',
        'S',
        'ab',
        'é',
        'ж',
        '上',
        '\\n',
        '.',
        '\\w',
        'k?',
        '(?:ab|1)',
        '(?=a)',
        '|',
        '$',
        '\\u212a'
    );
    await fc.assert(
        fc.asyncProperty(fc.string({ unit: parts, minLength: 1, maxLength: 3 }), async text => {
            const pattern = { text, isRegexp: true };
            expect(await search(root, pattern), `${regexpOf(pattern)}`).toEqual(await search(root, pattern, everyFile));
        }),
        { numRuns: 30 }
    );
});
