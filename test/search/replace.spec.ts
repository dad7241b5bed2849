import axe from 'axe-core';
import { expectAt } from '../navigation/geometry';
import { expect, test } from '../support/fixtures';
import { moveTo, withEditor } from '../support/outline';
import { barOf, expectText } from './bar';

const TEXT = 'int Item = 1;\nint item = 2; // item\nint ITEM = 3;\nint sum(void) { return item; }\n';

test('query-replace asks at each match of an editor, a selection, a search or the references', async ({ launch, tree, page }) => {
    tree.write('items.c', TEXT);
    tree.write('many.txt', 'x\n'.repeat(2500));
    const ide = await launch(tree.path('items.c'));
    const bar = barOf(ide);
    const { type, open, count, preview, error } = bar;
    const undoAll = async (...keys) => {
        await ide.expectEditorFocused();
        await ide.press(...keys);
        await expectText(ide, TEXT);
    };

    await test.step('the answers', async () => {
        await moveTo(ide, 2, 1);
        await bar.replace('item', 'unit');
        await expect(preview).toHaveText('int itemunit = 2; // item');
        await expect(ide.editor.locator('.ecb-replacement')).toHaveText('unit');
        await expect(bar.bar.getByRole('button')).toHaveText([
            'y Replace',
            'n Skip',
            '. Replace and stop',
            '! All in this file',
            'a All',
            's Skip this file',
            'b Back',
            'u Undo',
            'e Edit the replacement',
            'q Quit'
        ]);
        await page.evaluate(axe.source);
        expect(await page.evaluate(async () => (await window.axe.run('.ecb-search-bar')).violations.map(({ id }) => id))).toEqual(
            []
        );
        await ide.press('y', 'Control+z');
        await expect(count).toHaveText('2 of 5 in items.c · 0 replaced');
        await expect(ide.tab('items.c')).not.toHaveClass(/dirty/);
        await type('yn ');
        await expect(count).toHaveText('5 of 5 in items.c · 2 replaced');
        await type('b');
        await expect(bar.note).toHaveText('This match will be skipped: replaced already');
        await type('nne');
        await type('part\n');
        await expect(preview).toHaveText('int ItemPart = 1;');
        await page.keyboard.down('.');
        await bar.expectReport('Replaced 3 matches in 1 file.', { hasQuit: true });
        // A key that is held down repeats.
        await page.keyboard.down('.');
        await page.keyboard.up('.');
        await expectText(ide, 'int Part = 1;\nint unit = 2; // item\nint UNIT = 3;\nint sum(void) { return item; }\n');
        await undoAll('Control+z', 'Control+z', 'Control+z');
    });

    await test.step('a bad expression is refused before anything changes', async () => {
        await moveTo(ide, 1, 1);
        await bar.replace('= (\\d)', '\\,(\\2 + 1)', { keys: ['Alt+r'] });
        await expect(error).toHaveText('Invalid replacement: the pattern has no group \\2');
        await bar.replacement.fill('\\,(6 / (\\1 - 3))');
        await ide.press('Enter');
        await expect(preview).toHaveText('int Item = 1-3;');
        await type('!');
        await expect(error).toHaveText(
            'The replacement fails on line 3: it divides by zero. Nothing was replaced in this file by that answer'
        );
        await type('e');
        await bar.replacement.fill('= \\,(\\1 * 10 + \\#)\\@(u|l)');
        await type('\n!');
        await bar.expectReport('Replaced 3 matches in 1 file.');
        await expectText(ide, TEXT.replace('3', '32u').replace('= 2', '= 21l').replace('= 1', '= 10u'));
        await undoAll('Control+z');
    });

    await test.step('a selection, and a running search with its predicate', async () => {
        await withEditor(ide, editor =>
            editor.setSelection({ startLineNumber: 2, startColumn: 10, endLineNumber: 4, endColumn: 1 })
        );
        await open('q');
        await expect(bar.scope).toHaveValue('selection');
        await type('item');
        await ide.press('Tab');
        await type('unit');
        await ide.press('Alt+k', 'Enter', '!');
        await bar.expectReport('Replaced 2 matches');
        await expectText(ide, TEXT.replace('// item', '// unit').replace('ITEM', 'unit'));
        await undoAll('Control+z');

        await moveTo(ide, 1, 1);
        await open('i s');
        await type('item');
        await ide.press('Alt+o', 'ArrowDown', 'Alt+q');
        await expect(bar.replacement).toBeFocused();
        await ide.press('ArrowUp', 'Enter');
        await expect(count).toHaveText('2 of 4 in items.c · 0 replaced');
        await expect(preview).toContainText('itemunit');
    });

    await test.step('the user may edit meanwhile', async () => {
        await ide.editor.click();
        await moveTo(ide, 3, 9);
        await type('S');
        await ide.press('Control+Home', 'Enter');
        await ide.keys('q');
        await type('yyyq');
        await bar.expectReport('Replaced 2 matches in 1 file. Skipped 1 match in items.c (changed since the search).', {
            hasQuit: true
        });
        await expectText(ide, '\nint Item = 1;\nint unit = 2; // item\nint ITEMS = 3;\nint sum(void) { return unit; }\n');
    });

    await test.step('references, and thousands of matches at once', async () => {
        await moveTo(ide, 3, 6);
        await ide.keys('j r');
        await expect(bar.summary).toContainText('2 certain and 0 possible in 1 file.');
        await ide.expectFocusIn(ide.window('Results'));
        await bar.replace(undefined, '\\&_\\#');
        await type('a');
        await expect(ide.window('Results').getByRole('treeitem', { name: /changed/ })).toHaveCount(2);
        await type('u');
        await expect(ide.window('Results').getByRole('treeitem', { name: /changed/ })).toHaveCount(0);
        await type('yy');
        await bar.expectReport('Replaced 2 matches');
        await expectText(ide, '\nint Item = 1;\nint unit_0 = 2; // item\nint ITEMS = 3;\nint sum(void) { return unit_1; }\n');

        await ide.openPath(tree.path('many.txt'));
        await ide.expectEditorFocused();
        await bar.replace('x', '\\#\\n', { keys: ['Alt+r'], scope: 'editors' });
        await type('a');
        await bar.expectReport('Replaced 2,500 matches in 1 file.');
        await expectText(ide, Array.from({ length: 2500 }, (_, index) => `${index}\n\n`).join(''));
        await ide.keys('j n');
        await expectAt(ide, 'many.txt:3:1');
        await ide.press('Control+z');
        await expectText(ide, 'x\n'.repeat(2500));
    });

    await test.step('closing the editor ends it', async () => {
        await bar.replace('x', 'y');
        await expect(preview).toHaveText('xy');
        await ide.execute('core.close.main.tab');
        await bar.expectReport('Nothing was replaced.', { hasQuit: true });
    });

    await test.step('the history outlasts the page', async () => {
        await ide.execute('core.saveAll');
        await expect(ide.tab('items.c')).not.toHaveClass(/dirty/);
        await ide.reload();
        await open('q');
        await ide.press('ArrowUp', 'ArrowUp', 'Tab', 'ArrowUp', 'ArrowUp');
        await expect(bar.field).toHaveValue('item');
        await expect(bar.replacement).toHaveValue('\\#\\n');
    });
});
