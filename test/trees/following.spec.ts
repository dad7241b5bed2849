import { expect, test } from '../support/fixtures';
import { expectCursor, expectShownLines, moveTo, SHAPE, withEditor } from '../support/outline';

// Far longer than the usual delay of the highlight.
const REST = 400;

test('each setting for following the cursor and for jumps has its effect', async ({ launch, page, tree }) => {
    tree.write('shape.cpp', SHAPE);
    const ide = await launch(tree.path('shape.cpp'));
    const expectAt = async (line, name) => {
        await moveTo(ide, line, 10);
        await expect(ide.window('Methods').getByRole('treeitem', { name, selected: true })).toBeVisible();
    };
    await expectAt(36, 'area');

    await test.step('what expands', async () => {
        await ide.configure({ 'ecb.methods.autoExpand': false });
        await expectAt(23, 'Variables');
        await expectAt(36, 'area');
        await ide.configure({ 'ecb.methods.autoExpandClasses': ['function'], 'ecb.methods.autoExpand': true });
        await expectAt(23, 'Variables');
        await ide.configure({ 'ecb.methods.levelStopsAutoExpand': false });
        await ide.execute('ecb.tree.collapseAll');
        await expectAt(36, 'area');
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
