import { chmodSync } from 'node:fs';
import { runEcb } from './support/command';
import { expect, test } from './support/fixtures';

test('outline prints each tag with its line and signature', ({ tree }) => {
    const { status, stdout } = runEcb(['outline', 'src/web/cart.py'], { cwd: tree.path() });
    expect(stdout.split('\n')).toEqual([
        'src/web/cart.py (python)',
        '     1  class Cart',
        '     2    function add(self, item, count)',
        '     5    function total(self): int',
        ''
    ]);
    expect(status).toBe(0);
});

test('outline --json prints one object for each file', ({ tree }) => {
    tree.write('a.go', '/* 🙂 */ func (q Queue) Len(of int) int {}');
    tree.write('empty.rs', '');
    const range = (from, to) => ({ start: { line: 0, character: from }, end: { line: 0, character: to } });
    const { stdout } = runEcb(['outline', '--json', 'a.go', 'empty.rs'], { cwd: tree.path() });
    const tag = {
        name: 'Len',
        kind: 'function',
        range: range(9, 42),
        selectionRange: range(24, 27),
        owner: 'Queue',
        protection: 'public',
        parameters: [{ name: 'of', type: 'int' }],
        type: 'int',
        doc: '🙂'
    };
    expect(
        stdout
            .trimEnd()
            .split('\n')
            .map(line => JSON.parse(line))
    ).toEqual([
        { file: 'a.go', language: 'go', tags: [tag] },
        { file: 'empty.rs', language: 'rust', tags: [] }
    ]);
});

test("outline uses ctags and the user's regexps for a language without built-in tags", ({ tree }) => {
    const settings = { 'ecb.fallback.ctags': false, 'ecb.fallback.patterns': [{ regexp: '^## (.+)', kind: 'section' }] };
    tree.write('Makefile', '## Targets\nall:\n');
    const outline = () =>
        runEcb(['outline', 'Makefile'], { cwd: tree.path(), env: { ...process.env, THEIA_CONFIG_DIR: tree.path() } }).stdout;
    expect(outline()).toMatch(/^Makefile \(makefile\)\n +2 +\w+ all/);
    tree.write('settings.json', `// A comment\n${JSON.stringify({ '[makefile]': settings })}`);
    expect(outline()).toBe('Makefile (makefile)\n     1  section Targets\n');
});

test('outline names the cause for each bad file, goes on, and ends with 1', ({ tree }) => {
    tree.write('program.c', Buffer.from([0x7f, 0x45, 0, 0]));
    tree.write('secret.c', '');
    chmodSync(tree.path('secret.c'), 0);
    const files = ['gone\x1b.c', 'src', 'program.c', 'secret.c', 'docs/notes.unknown', 'src/core/queue.h'];
    const { status, stdout, stderr } = runEcb(['outline', ...files], { cwd: tree.path() });
    expect(stderr.split('\n')).toEqual([
        'ecb: gone\\x1b.c: no such file or directory',
        'ecb: src: a directory, not a file',
        'ecb: program.c: a binary file',
        'ecb: secret.c: permission denied',
        'ecb: docs/notes.unknown: unknown language',
        ''
    ]);
    expect(stdout).toContain('struct queue');
    expect(status).toBe(1);
});
