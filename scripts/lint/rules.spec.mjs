import { Linter } from 'eslint';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import typescript from 'typescript-eslint';
import { afterAll, describe, expect, test } from 'vitest';
import { noImportCircle } from './no-import-circle.mjs';
import { noLibraryInternals } from './no-library-internals.mjs';

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'ecb-lint-')));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Writes the files into a new folder, and returns the path of its `a.ts`. */
function write(files) {
    const folder = mkdtempSync(path.join(scratch, 'case-'));
    for (const [name, text] of Object.entries(files)) {
        mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
        writeFileSync(path.join(folder, name), text);
    }
    return path.join(folder, 'a.ts');
}

function lint(file, rule, parserOptions = {}) {
    const config = {
        files: ['**/*.ts'],
        languageOptions: { parser: typescript.parser, parserOptions },
        plugins: { ecb: { rules: { rule } } },
        rules: { 'ecb/rule': 'error' }
    };
    return new Linter({ cwd: scratch }).verify(readFileSync(file, 'utf8'), config, file);
}

describe('no-import-circle', () => {
    const circlesOf = file => lint(file, noImportCircle).map(({ line, message }) => `${line}: ${message.split(': ')[1]}`);

    test.each([
        ['values', { 'a.ts': "\nimport { b } from './b';", 'b.ts': "import { a } from './a';" }, ['2: a.ts -> b.ts -> a.ts.']],
        [
            'types, re-exports and an index',
            {
                'a.ts': "import type { B } from './b';",
                'b/index.ts': "export * from '../c';",
                'c.tsx': "type A = import('./a').A;"
            },
            ['1: a.ts -> b/index.ts -> c.tsx -> a.ts.']
        ],
        ['a style sheet', { 'a.ts': "import './a.css';", 'a.css': 'p { margin: 0 }' }, []],
        ['two ways to one file', { 'a.ts': "import './b'; import './c';", 'b.ts': "import './c';", 'c.ts': '' }, []],
        ['a circle among other files', { 'a.ts': "import './b';", 'b.ts': "import './c';", 'c.ts': "import './b';" }, []],
        [
            'a comment, a package and a missing file',
            { 'a.ts': "import './b'; import './c';", 'b.ts': "import 'a'; // import './a';" },
            []
        ]
    ])('%s', (_title, files, expected) => expect(circlesOf(write(files))).toEqual(expected));

    test('a file that has changed is read again', () => {
        const file = write({ 'a.ts': "import './b';", 'b.ts': "import './a';" });
        const other = path.join(file, '../b.ts');
        expect(circlesOf(file)).toHaveLength(1);
        writeFileSync(other, '');
        utimesSync(other, 1, 1);
        expect(circlesOf(file)).toEqual([]);
    });
});

test('no-library-internals', () => {
    const members = '{ private secret; protected guarded: number; label: string; onClose?: () => void; run(): void }';
    const cases = [
        ["widget['secret'];", 'bracket'],
        ["maybe?.['guarded'];", 'bracket'],
        ['widget.run = () => {};', 'overwrite'],
        ['widget as unknown as { inner: number };', 'cast'],
        ["widget['label'] = widget.label = '';"],
        ['widget.onClose = () => {};'],
        ['class Mine extends Widget { run() { this.guarded = 1; } }'],
        ["own['secret']; own.run = () => {}; own as unknown as Widget;"]
    ];
    const head = `import { Widget } from '@theia/core'; declare class Own ${members} declare const widget: Widget, maybe: Widget | undefined, own: Own;`;
    const file = write({
        'node_modules/@theia/core/index.d.ts': `export declare class Widget ${members}`,
        'a.ts': [head, ...cases.map(([code]) => code)].join('\n')
    });
    const program = ts.createProgram([file], { strict: true, noLib: true, types: [] });
    const found = lint(file, noLibraryInternals, { programs: [program] });
    expect(found.map(({ line, messageId }) => [cases[line - 2][0], messageId])).toEqual(cases.filter(([, problem]) => problem));
});
