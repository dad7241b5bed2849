import { rmSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import {
    chooseFromMenu,
    expectCursor,
    expectOutline,
    expectShownLines,
    moveTo,
    SHAPE,
    textOf,
    withEditor
} from '../support/outline';

const USUAL =
    'Includes Macros Variables Prototypes Fill Drawable .draw Shape .Parents .Variables .Prototypes .sides .check .area .moved ' +
    'Canvas .clear .close main';

// Far longer than the usual delay of the highlight.
const REST = 400;

test('Methods follows the cursor, keeps its state, and leads back', async ({ launch, page, tree }) => {
    const many = Array.from({ length: 200 }, (_, index) => `void f${index}(void)\n{\n    work();\n}\n`).join('');
    tree.write('shape.cpp', SHAPE);
    tree.write('many.c', `enum colour { RED };\n${many}`);
    const ide = await launch(tree.path('shape.cpp'));
    const methods = ide.window('Methods');
    const expectAt = async (line, name) => {
        await moveTo(ide, line, 10);
        await expect(ide.window('Methods').getByRole('treeitem', { name, selected: true })).toBeVisible();
    };
    await expectOutline(ide, USUAL);

    await test.step('auto-expand', async () => {
        await ide.configure({ 'ecb.methods.autoExpand': false });
        await expectAt(23, 'Variables');
        await ide.configure({ 'ecb.methods.autoExpand': undefined });
        await expectAt(36, 'area');
        await moveTo(ide, 23, 10);
        await ide.expectSelected('Methods', 'count');
        await ide.configure({ 'ecb.methods.collapseOthers': 'onTag' });
        await moveTo(ide, 47);
        await expectOutline(ide, 'Includes Macros Variables Prototypes Fill Drawable Shape Canvas .clear .close main');
        await ide.execute('ecb.tree.collapseAll');
        await moveTo(ide, 36);
        await ide.expectSelected('Methods', 'Shape');
        await ide.keys('a');
        await ide.expectSelected('Methods', 'area');
        await ide.configure({ 'ecb.methods.collapseOthers': 'never', '[cpp]': { 'ecb.methods.display.macro': 'flattened' } });
        await expect(ide.row('Methods', 'TURN')).toHaveAttribute('aria-level', '1');
    });

    await test.step('the highlight can be late or off', async () => {
        const main = ide.row('Methods', 'main');
        const lineOfMain = SHAPE.split('\n').findIndex(line => line.includes('main(')) + 1;
        for (const settings of [
            { 'ecb.methods.highlightDelay': 10_000 },
            { 'ecb.methods.highlight': 'off', 'ecb.methods.highlightDelay': 25 }
        ]) {
            await moveTo(ide, 36);
            await ide.configure(settings);
            await moveTo(ide, lineOfMain);
            await page.waitForTimeout(REST);
            await expect(main).not.toHaveAttribute('aria-selected', 'true');
        }
        await ide.configure({ 'ecb.methods.highlight': 'scroll' });
        await expectAt(lineOfMain, 'main');
    });

    await test.step('a parent leads to its type, and Monaco has the same tags', async () => {
        await ide.choose('Methods', 'Parents', 'Serializable');
        await ide.expectNotification('No definition of Serializable was found.');
        await ide.row('Methods', 'Drawable').last().click();
        await expectCursor(ide, 8, 7);
        await ide.quickPick('Control+Shift+o', 'sides');
        await expect(page.locator('.theia-breadcrumbs:visible')).toContainText(/Shape.*sides/);
        await page.locator('.theia-breadcrumb-item', { hasText: /^\s*Shape$/ }).click();
        await page.locator('.theia-breadcrumbs-popup').getByText('main', { exact: true }).click();
        await ide.expectSelected('Methods', 'main');
    });

    await test.step('next, previous and select tag', async () => {
        await ide.configure({ 'ecb.methods.jump.cursor': 'comment' });
        await moveTo(ide, 30, 1);
        await Promise.all([ide.editor.locator('.ecb-flash').waitFor(), ide.keys('ArrowDown')]);
        await expectCursor(ide, 31, 1);
        await ide.expectSelected('Methods', 'area');
        await ide.keys('ArrowDown');
        await expectCursor(ide, 40, 1);
        await ide.configure({ 'ecb.methods.jump.cursor': 'name' });
        await ide.keys('ArrowUp');
        await expectCursor(ide, 34, 15);
        await ide.keys('t s');
        await expect.poll(() => withEditor(ide, editor => editor.getSelection().toString())).toBe('[34,1 -> 38,2]');
    });

    await test.step('folding from the menu', async () => {
        await ide.row('Methods', 'area').click({ button: 'right' });
        await chooseFromMenu(ide, 'Fold Tag');
        await expect(ide.editor).not.toContainText('side * side');
        await ide.row('Methods', 'area').click({ button: 'right' });
        await chooseFromMenu(ide, 'Unfold Tag');
        await expect(ide.editor).toContainText('side * side');
    });

    await test.step('expansion, selection and scroll position survive edits, a save and another file', async () => {
        await ide.configure({ 'ecb.methods.jump.position': 'top' });
        await ide.choose('Sources', 'many.c');
        await ide.row('Methods', 'colour').locator('.theia-ExpansionToggle').click();
        await ide.choose('Methods', 'f20');
        await expect.poll(() => withEditor(ide, editor => editor.getVisibleRanges()[0].startLineNumber)).toBe(82);
        await ide.press('ArrowDown', 'ArrowDown', 'End');
        await withEditor(ide, editor => editor.setScrollTop(editor.getTopForLineNumber(83) + 5));
        await expect(ide.editor.locator('.sticky-line-content')).toContainText('f20');

        const scroller = methods.getByRole('tree');
        await scroller.evaluate(element => (element.scrollTop = 2200));
        const kept = await ide.row('Methods', 'f100').elementHandle();
        const { y } = await kept.boundingBox();
        await page.keyboard.type(' more();\n', { delay: 40 });
        await withEditor(ide, editor =>
            editor
                .getModel()
                .applyEdits([
                    { range: { startLineNumber: 2, startColumn: 1, endLineNumber: 2, endColumn: 1 }, text: 'void added() {}\n' }
                ])
        );
        await expect(scroller).toHaveJSProperty('scrollTop', 2222);
        await ide.press('Control+s');
        await expect(ide.tab('many.c')).not.toHaveClass(/theia-mod-dirty/);
        await ide.keys('r');
        expect((await kept.boundingBox())?.y).toBe(y);

        await ide.tab('shape.cpp').click();
        await ide.expectSelected('Methods', 'area');
        await ide.tab('many.c').click();
        await ide.expectSelected('Methods', 'f20');
        await expect(scroller).toHaveJSProperty('scrollTop', 2222);
        await scroller.evaluate(element => (element.scrollTop = 0));
        await expect(ide.row('Methods', 'RED')).toBeVisible();
    });

    await test.step('back and forward survive edits above', async () => {
        await expectCursor(ide, 86, 5);
        await ide.choose('Methods', 'f1');
        await ide.expectEditorFocused();
        await ide.press('ArrowDown', 'End', 'Enter', 'Enter');
        await ide.keys('p');
        await expectCursor(ide, 88, 5);
        await ide.keys('n');
        await ide.expectSelected('Methods', 'f1');
        await ide.choose('Sources', 'README.md');
        await expect(methods).toContainText('README.md');
        await ide.openPath(tree.path('src/core/queue.h'));
        await expect(methods).toContainText('queue.h');
        await ide.tab('README.md').click({ button: 'middle' });
        rmSync(tree.path('README.md'));
        await ide.keys('p');
        await ide.expectSelected('Methods', 'f1');
    });

    await test.step('a diff, an untitled file and the dump have outlines', async () => {
        await ide.openDiff(tree.path('src/core/queue.h'), tree.path('src/core/queue.c'));
        await expect(page.locator('.monaco-diff-editor')).toBeVisible();
        await ide.choose('Methods', 'queue_print');
        await expectCursor(ide, 98, 6);
        const lineAfterDiff = lineMeanwhile =>
            ide.withShell(async (shell, lineNumber) => {
                const { diffEditor } = shell.getCurrentWidget('main').editor;
                const revealed = diffEditor.revealFirstDiff();
                diffEditor.setPosition({ ...diffEditor.getPosition(), ...(lineNumber && { lineNumber }) });
                await revealed;
                await diffEditor.waitForDiff();
                return diffEditor.getPosition().lineNumber;
            }, lineMeanwhile);
        expect(await lineAfterDiff(50), 'a reader who moves while the diff is computed stays there').toBe(50);
        expect(await lineAfterDiff(), 'one who waits is taken to the first difference').toBe(1);
        await expect(page.locator('.monaco-diff-editor')).toBeVisible();
        await ide.keys('t n');
        await ide.expectNotification('A diff cannot be narrowed');

        await ide.execute('ecb.methods.dumpTags');
        await expect(ide.tab('Untitled')).toHaveClass(/lm-mod-current/);
        expect(JSON.parse(await textOf(ide))).toMatchObject({
            file: 'queue.c',
            language: 'c',
            tags: { 4: { name: 'queue_print' } }
        });

        await ide.execute('workbench.action.files.newUntitledFile');
        await expect(ide.tab('Untitled').last()).toHaveClass(/theia-mod-active/);
        await page.keyboard.type('def draft(): pass');
        await ide.runCommand('Change Language Mode');
        await ide.answer('python');
        await expectOutline(ide, 'draft');
    });

    await test.step('a level need not stop auto-expanding', async () => {
        await ide.tab('shape.cpp').click();
        await ide.configure({ 'ecb.methods.levelStopsAutoExpand': false });
        await expectAt(47, 'clear');
        await ide.execute('ecb.tree.collapseAll');
        await expectAt(36, 'area');
    });

    await test.step('a jump without the flash or the comment', async () => {
        await ide.configure({
            'ecb.methods.jump.flash': false,
            'ecb.methods.jump.showComment': false,
            'ecb.methods.jump.narrow': true
        });
        await moveTo(ide, 30, 1);
        await ide.execute('ecb.tag.next');
        await expectCursor(ide, 34, 15);
        const decorations = await withEditor(ide, editor =>
            editor.getLineDecorations(34).map(({ options }) => options.className)
        );
        expect(decorations).not.toContain('ecb-flash');
        await expectShownLines(ide, 34, 38);
    });
});
