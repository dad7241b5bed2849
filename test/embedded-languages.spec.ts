import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures';

/** Each line as it is written, and as it is once commented out. */
const FILES = {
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

test('a comment is in the language at the cursor', async ({ launch, tree }) => {
    for (const [name, lines] of Object.entries(FILES)) {
        tree.write(name, lines.map(([line]) => line).join('\n'));
    }
    const ide = await launch();
    for (const [name, lines] of Object.entries(FILES)) {
        await ide.openFile(name);
        await ide.expectEditorFocused();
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
