import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures';

/** Each line as it is written, and as it is once commented out. */
const MIXED_FILES = {
    'page.php': [
        ["<h1>It's a title</h1>", "<!-- <h1>It's a title</h1> -->"],
        ['<?php'],
        ['if ($open) {', '// if ($open) {'],
        ['?>'],
        ['<p>Open</p>', '<!-- <p>Open</p> -->']
    ],
    'page.html': [['<script>'], ['let a;', '// let a;'], ['</script><style>'], ['p {}', '/* p {} */'], ['</style>']],
    'notes.md': [['# Title', '<!-- # Title -->'], ['```python'], ['import os', '# import os'], ['```']],
    'view.tsx': [['let a;', '// let a;'], ['a = <p>'], ['<b>x</b>', '{/* <b>x</b> */}'], ['</p>;']]
};

test('the editor and Methods agree on the text, language and encoding of a file', async ({ launch, tree, page }) => {
    for (const [name, lines] of Object.entries(MIXED_FILES)) {
        tree.write(name, lines.map(([line]) => line).join('\n'));
    }
    tree.write('draft.c', 'int first;\r\n');
    tree.write('plain.h', 'int plain;\n');
    tree.write('shapes.h', 'namespace shapes {}\n');
    tree.write('long.txt', `def found(): pass\n${'\n'.repeat(100_000)}# vim: ft=python\n`);
    tree.write('forced.h', '# -*- c++ -*-\ndef forced(): pass\n');
    tree.write('rules', '# -*- mode: makefile-gmake -*-\nall:\n');
    tree.write('list.m', '% -*- mercury -*-\n:- module list.\n');
    tree.write('GUIDE.TEXI', '@chapter Start\n');
    const western = name => `/* größe */ int ${name};\n`;
    // The second byte of 表 is a backslash, which would join the lines.
    const japanese = name => `// 機能の一覧表\n/* 日本語の名 */ int ${name};\n`;
    const files = {
        'bom.c': name => Buffer.from(`\ufeff${western(name)}`),
        'utf16.c': name => Buffer.from(`\ufeff${western(name)}`, 'utf16le').swap16(),
        'unmarked.c': name => Buffer.from(japanese(name), 'utf16le'),
        'LATIN1.C': name => Buffer.from(western(name), 'latin1'),
        'sjis.c': name => iconv.encode(japanese(name), 'shiftjis'),
        'declared.c': name => iconv.encode(`/* -*- coding: cp866 -*- */\r/* слово */ int ${name};\r`, 'cp866'),
        'stray.c': name => Buffer.concat([Buffer.from(`${western(name)}// äöü\r\n//`), Buffer.from([0xe9, 0x0a])])
    };
    const names = { 'unmarked.c': '表示', 'sjis.c': '表示', 'declared.c': 'имя' };
    const nameIn = file => names[file] ?? 'größe';
    const bytes = Buffer.concat([Buffer.from('\n'.repeat(300_000) + '// '), Buffer.from([0x81, 0x8d, 0xe9, 0x0a])]);
    tree.write('docs/late.c', bytes);
    Object.entries(files).forEach(([file, encode]) => tree.write(`docs/${file}`, encode(nameIn(file))));
    const settings = { 'files.associations': { 'forced.*': 'python' }, 'ecb.methods.display.variable': 'flattened' };
    const ide = await launch(tree.path('draft.c'), { settings });
    const open = async file => {
        await ide.openPath(tree.path(file));
        await expect(ide.window('Methods')).toContainText(file.split('/').pop());
    };

    await test.step('Methods follows unsaved edits, undo and a change of language', async () => {
        await ide.expectRows('Methods', ['first: int, variable']);
        await ide.expectEditorFocused();
        // The editor closes no bracket on a line that it has yet to colour.
        await ide.expectColoured('int first;');

        await ide.press('Control+End');
        await page.keyboard.type('void second(int n) {');
        await ide.expectRows('Methods', ['first: int, variable', 'second(int n): void, function']);
        await expect(ide.editor).toContainText('second(int n) {}');
        await ide.expectSelected('Methods', 'second');

        await ide.press('Control+Home', 'Control+/');
        await expect(ide.editor).toContainText('// int first;');
        await ide.expectRows('Methods', ['second(int n): void, function']);
        await ide.press('Control+z');
        await ide.expectRows('Methods', ['first: int, variable', 'second(int n): void, function']);
        expect(readFileSync(tree.path('draft.c'), 'utf8')).toBe('int first;\r\n');
        await ide.runCommand('Save All in Group');
        await expect.poll(() => readFileSync(tree.path('draft.c'), 'utf8')).toBe('int first;\r\nvoid second(int n) {}');

        await ide.runCommand('Change Language Mode');
        await page.locator('.quick-input-list .monaco-list-row', { hasText: 'AWK' }).click();
        await ide.expectMessage('Methods', /^No outline for draft.c \(AWK\)/);
    });

    await test.step('comments follow the language at the cursor', async () => {
        for (const [name, lines] of Object.entries(MIXED_FILES)) {
            await open(name);
            await (name.endsWith('.md') ? ide.showSource() : ide.expectEditorFocused());
            for (const [line, commented] of lines) {
                if (commented) {
                    await ide.expectColoured(line);
                    await ide.press('Control+/');
                }
                await ide.press('ArrowDown');
            }
            await ide.press('Control+s');
            const expected = lines.map(([line, commented]) => commented ?? line);
            await expect.poll(() => readFileSync(tree.path(name), 'utf8').split('\n')).toEqual(expected);
        }
    });

    await test.step('other encodings give the same tags at the same places, and are saved as they were', async () => {
        for (const [file, encode] of Object.entries(files)) {
            await open(`docs/${file}`);
            await ide.choose('Methods', nameIn(file));
            await ide.expectSelected('Methods', nameIn(file));
            await ide.expectEditorFocused();
            await ide.press('x', 'Escape', 'Control+s');
            await expect
                .poll(() => readFileSync(tree.path(`docs/${file}`), 'hex'), file)
                .toBe(encode(`x${nameIn(file)}`).toString('hex'));
        }

        // Bytes of an unknown encoding are kept, even far into the file.
        await open('docs/late.c');
        await ide.expectEditorFocused();
        await ide.press(';', 'Control+s');
        await expect
            .poll(() => readFileSync(tree.path('docs/late.c')).equals(Buffer.concat([Buffer.from(';'), bytes])))
            .toBe(true);
    });

    await test.step('the language is the one that the command would choose, unless the user says otherwise', async () => {
        const expectLanguage = name => expect(ide.statusBar.locator('#status-bar-editor-status-language')).toHaveText(name);
        const changeLanguage = async name => {
            await ide.runCommand('Change Language Mode');
            await page.locator('.quick-input-list .monaco-list-row', { hasText: name }).click();
        };

        for (const [file, language, colouredText, row] of [
            ['list.m', 'Mercury', 'module'],
            ['GUIDE.TEXI', 'Texinfo', 'chapter'],
            ['rules', 'Makefile', 'all', 'all'],
            ['long.txt', 'Python', 'found', 'found'],
            ['forced.h', 'Python', 'forced', 'forced'],
            ['shapes.h', 'C++', 'shapes', 'shapes'],
            ['plain.h', 'C', 'plain', 'plain']
        ]) {
            await open(file);
            await expectLanguage(language);
            await ide.expectColoured(colouredText);
            if (row) {
                await expect(ide.row('Methods', row)).toBeVisible();
            }
        }

        await changeLanguage('AWK');
        await expectLanguage('AWK');
        await changeLanguage('Auto Detect');
        await expectLanguage('C');
        await ide.expectEditorFocused();
        await page.keyboard.insertText('namespace added {}\n');
        await ide.press('Control+s');
        await expectLanguage('C++');
        tree.write('../config/settings.json', '{ "files.associations": { "*.h": "java" } }');
        await expectLanguage('Java');
    });
});
