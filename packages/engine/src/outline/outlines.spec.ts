import { digestOf, Engine, outlineFiles } from '@ecb/engine';
import { expect, onTestFinished, test } from 'vitest';
import { scratchTree } from '../../../../test/support/marked-tree';

const insertAt = (line, text) => [{ range: { start: { line, character: 0 }, end: { line, character: 0 } }, text }];

function engineWith(path, text, languageId = undefined) {
    const engine = new Engine();
    onTestFinished(() => engine.dispose());
    if (text !== undefined) {
        engine.open(path, text, languageId);
    }
    /** The names of the tags, or else the outline as it is. */
    const outline = async (settings = undefined) => {
        const { value, isComplete } = await engine.ask('outline', [path, settings]);
        expect(isComplete).toBe(value.status === 'ready');
        return value.outline?.tags.map(tag => tag.name) ?? value;
    };
    return { engine, outline };
}

test('two engines that share the parser keep their own texts of one path', async () => {
    const [first, second] = ['int a;', 'int b;'].map(text => engineWith('/main.c', text));
    expect(await Promise.all([first.outline(), second.outline()])).toEqual([['a'], ['b']]);
    first.engine.edit('/main.c', insertAt(0, 'int c;'));
    await second.engine.dispose();
    expect(await first.outline()).toEqual(['c', 'a']);
});

test('a change of language parses the text anew, and a closed document is read from its file', async () => {
    const { engine, outline } = engineWith('/no/such.py', 'def a(): pass');
    expect(await outline()).toEqual(['a']);
    engine.open('/no/such.py', 'func b() {}', 'go');
    expect(await outline()).toEqual(['b']);
    engine.close('/no/such.py');
    expect(await outline()).toEqual({ status: 'failed', reason: 'no such file or directory' });
    expect(() => engine.edit('/no/such.py', [])).toThrow('is not open');
});

test.each([
    ['is the same', 'int größe;\n', true],
    ['has a byte order mark and CRLF', '\ufeffint größe;\r\n', true],
    ['is in Latin-1', Buffer.from('int größe;\n', 'latin1'), true],
    ['has changed', 'int grüße;\n', false],
    ['is gone', undefined, false]
])("a saved text's file is used only if it holds that text: one that %s", async (_, content, isUsed) => {
    const tree = scratchTree();
    if (content) {
        tree.write('a #1.c', content);
    }
    const { engine, outline } = engineWith(tree.at('a #1.c'));
    expect(await engine.openSaved(tree.at('a #1.c'), digestOf('int größe;\n'), 'c')).toBe(isUsed);
    expect(isUsed && (await outline())).toEqual(isUsed && ['größe']);
});

test('a faulty edit is refused with its cause, and changes nothing', async () => {
    const { engine, outline } = engineWith('/main.c', 'int a;');
    expect(() => engine.edit('/main.c', [...insertAt(0, 'int b;'), ...insertAt(99, 'x')])).toThrow('past the end of the text');
    expect(await outline()).toEqual(['a']);
});

test('a limit is reported by name', async () => {
    const { outline } = engineWith('/main.c', 'struct a {'.repeat(600) + '};'.repeat(600));
    expect(await outline()).toEqual({ status: 'failed', reason: 'nested deeper than the limit of 500 levels' });
});

const MAKEFILE = '## Targets\nall:\n\ttrue\n';
const HEADINGS = [{ regexp: '^## (.+)', kind: 'section' }];
const none = (switchedOff, ctagsMissing = false) => ({
    status: 'no-fallback',
    languageId: 'makefile',
    ctagsMissing,
    switchedOff
});

test.each([
    ['ctags comes first', MAKEFILE, { patterns: HEADINGS }, ['all']],
    ['regexps follow if ctags is switched off', MAKEFILE, { ctags: false, patterns: HEADINGS }, ['Targets']],
    ['regexps follow if ctags finds nothing', '## Empty\n', { patterns: HEADINGS }, ['Empty']],
    ['nothing is found', '', {}, none([])],
    [
        'both are switched off',
        MAKEFILE,
        { ctags: false, regexps: false, patterns: HEADINGS },
        none(['ecb.fallback.ctags', 'ecb.fallback.regexps'])
    ],
    ['ctags lies in a folder that is not trusted', MAKEFILE, { untrustedFolders: ['/'] }, none([], true)],
    [
        'a regexp is wrong',
        '',
        { patterns: [{ regexp: '(' }] },
        { status: 'failed', reason: expect.stringContaining('is not valid') }
    ],
    [
        'the text is too long',
        'x'.repeat(5 << 20),
        {},
        { status: 'failed', reason: 'larger than the limit of 4 MB for ctags and regexps' }
    ]
])('in a language without built-in tags, %s', async (_, text, settings, expected) => {
    expect(await engineWith('/Makefile', text).outline(settings)).toEqual(expected);
});

test('many files are outlined in their order, and those of other languages by the fallbacks', async () => {
    const tree = scratchTree();
    const files = { 'a.c': 'int a;', Makefile: MAKEFILE, 'b.bin': '\0', 'c.txt': '## Heading', 'd.txt': '', 'e.py': 'e = 1' };
    Object.entries(files).forEach(([name, text]) => tree.write(name, text));
    const fallbacksFor = languageId => ({ patterns: languageId === 'plaintext' ? HEADINGS : [] });
    const rows = [];
    for await (const { json, reason } of outlineFiles(
        engineWith().engine,
        Object.keys(files).map(name => ({ path: tree.at(name) })),
        fallbacksFor
    )) {
        rows.push(reason ?? `${JSON.parse(json).language} ${JSON.parse(json).tags[0].name}`);
    }
    expect(rows).toEqual(['c a', 'makefile all', 'a binary file', 'plaintext Heading', 'unknown language', 'python e']);
});
