import { expect, test } from '../support/fixtures';
import { expectOutline, fromMenu, textOf, withEditor } from '../support/outline';
import { expectAt, goTo, indexed, picks, writeGeometry } from './geometry';

test.use({ indexes: true });

test('Methods and the editor lead to definitions, and yield to a language server', async ({ launch, tree, page }) => {
    writeGeometry(tree);
    const ide = await launch();
    await indexed(ide);
    const at = text => goTo(ide, tree, 'main.cpp', text);
    const word = text => ide.editor.locator('.view-line span span', { hasText: new RegExp(`^\\s*${text}$`) }).first();
    const inShape = () => ide.openPath(tree.path('geo/shape.hpp'));

    await test.step('Methods leads to an include, a parent and a type that is defined elsewhere', async () => {
        await inShape();
        await ide.choose('Methods', 'Includes', 'base.hpp');
        await expectAt(ide, 'base.hpp:1:1');
        await inShape();
        await ide.choose('Methods', 'Parents', 'Base');
        await expectAt(ide, 'base.hpp:1:7');
        await ide.openPath(tree.path('geo/shape.cpp'));
        await expect(ide.row('Methods', 'descend')).toBeVisible();
        await ide.choose('Methods', 'Shape');
        await expectAt(ide, 'shape.hpp:2:7');
    });

    await test.step('it switches between prototype and definition', async () => {
        await fromMenu(ide, 'Methods', 'area', 'Switch Between Prototype and Definition');
        await expectAt(ide, 'shape.cpp:2:15');
        await goTo(ide, tree, 'geo/shape.cpp', 'return descend');
        await ide.keys('t p');
        await expectAt(ide, 'shape.hpp:8:5');
    });

    await test.step('it shows the members of the type at the cursor', async () => {
        await goTo(ide, tree, 'main.cpp', '|shape.area');
        await ide.keys('t m');
        await expectOutline(ide, 'Shape .Parents .area .draw .From Base ..id ..rank');
        await ide.press('Escape');
        await expect(ide.row('Methods', 'main')).toBeVisible();
    });

    await test.step('it shows inherited members', async () => {
        await inShape();
        await expect(ide.row('Methods', 'area')).toBeVisible();
        await expect(ide.row('Methods', 'From Base')).toBeHidden();
        await ide.keys('t i');
        await expect(ide.row('Methods', 'rank')).toHaveClass(/ecb-row-dimmed/);
        await expect(ide.row('Methods', 'rank')).toHaveAccessibleName(/inherited from Base/);
        await ide.choose('Methods', 'rank');
        await expectAt(ide, 'base.hpp:5:9');
    });

    await test.step('a function without a prototype says so', async () => {
        await goTo(ide, tree, 'main.cpp', 'return');
        await ide.keys('t p');
        await ide.expectNotification('No prototype or definition was found');
        await ide.execute('notifications.commands.clearAll');
    });

    await test.step('a clear winner is jumped to, and Back returns, also within a function', async () => {
        await at('shape.|area');
        await ide.press('F12');
        await expectAt(ide, 'shape.cpp:2:15');
        await ide.keys('p');
        await expectAt(ide, 'main.cpp:4:26');
        await at('walk(|count');
        await ide.keys('j d');
        await expectAt(ide, 'main.cpp:2:14');
        await ide.keys('p');
        await expectAt(ide, 'main.cpp:5:17');
        await at('geo/|shape.hpp');
        await ide.press('F12');
        await expectAt(ide, 'shape.hpp:1:1');
    });

    await test.step('a tie is offered, and a miss is told', async () => {
        await at('twin');
        await ide.press('F12');
        await expect(picks(ide)).toHaveText([/twin.*one\/twin.c:1 · possible/, /twin.*two\/twin.c:1 · possible/]);
        await ide.press('ArrowDown', 'Enter');
        await expect(ide.editor).toContainText('walk(2)');
        await at('nowhere');
        await ide.press('F12');
        await ide.expectNotification('No definition of nowhere was found.');
    });

    await test.step('hover, Ctrl+click and peek', async () => {
        await ide.expectColoured('shape.area');
        await word('area').hover();
        await expect(page.locator('.monaco-hover:visible')).toContainText(
            /double Shape::area\(int scale, int digits\).*The area, <b>scaled<\/b>.*geo\/shape.cpp:2/s
        );
        await word('walk').click({ modifiers: ['Control'] });
        await expectAt(ide, 'shape.cpp:6:5');
        await ide.keys('p');
        await expect(ide.tab('main.cpp')).toHaveClass(/lm-mod-current/);
        await at('Sh|ape shape');
        await ide.press('Control+Shift+F10');
        await expect(page.locator('.peekview-widget')).toContainText('class Shape : public Base');
        await page.locator('.peekview-widget .codicon-close').click();
        await at('|walk');
        await ide.execute('editor.action.referenceSearch.trigger');
        await expect(page.locator('.peekview-widget')).toContainText('References (5)');
        await page.locator('.peekview-widget .codicon-close').click();
    });

    await test.step('completion knows members, and unsaved text counts at once', async () => {
        await goTo(ide, tree, 'geo/base.hpp', 'int id');
        await withEditor(ide, editor => editor.trigger('test', 'type', { text: 'int fresh; ' }));
        await at('return');
        await page.keyboard.type('shape.');
        await expect(page.locator('.suggest-widget .label-name')).toHaveText(['area', 'draw', 'fresh', 'id', 'rank']);
        await page.keyboard.type('fr');
        await expect(page.locator('.suggest-widget .label-name')).toHaveText(['fresh']);
        await ide.press('Enter');
        await page.keyboard.type(';');
        expect(await textOf(ide)).toContain('shape.fresh;return');
        await ide.press('ArrowLeft', 'F12');
        await expectAt(ide, 'base.hpp:3:9');
    });

    await test.step('Find Tag and the workspace symbols complete names', async () => {
        await ide.keys('j t');
        await ide.quickInput.fill('scend');
        await expect(picks(ide)).toHaveText([/^descend/]);
        await ide.quickInput.fill('Shape::a');
        await expect(picks(ide)).toHaveText([/^area.* in Shape · geo\/shape.cpp:2/]);
        await ide.quickInput.fill('DE');
        await expect(picks(ide).first()).toContainText('descend');
        await ide.press('Enter');
        await expectAt(ide, 'shape.cpp:5:5');
        await ide.execute('languages.workspace.symbol');
        await expect(ide.quickInput).toBeFocused();
        await ide.quickInput.fill('#ran');
        await picks(ide).filter({ hasText: 'Base - base.hpp' }).click();
        await expectAt(ide, 'base.hpp:5:9');
        await ide.keys('p');
        await expectAt(ide, 'shape.cpp:5:5');
    });

    await test.step("a plugin's definitions are the only ones", async () => {
        await ide.execute('ecb.layout.change', 'reader');
        await withEditor(ide, editor => {
            const { uri } = editor.getModel();
            const range = { startLineNumber: 3, startColumn: 2, endLineNumber: 3, endColumn: 3 };
            editor.languageFeaturesService ??= editor.getContribution(
                'editor.contrib.gotodefinitionatposition'
            ).languageFeaturesService;
            editor.languageFeaturesService.definitionProvider.register('cpp', { provideDefinition: () => ({ uri, range }) });
        });
        await goTo(ide, tree, 'geo/shape.cpp', 'return |descend');
        await expect(ide.window('Symboldef')).toContainText('geo/shape.cpp:3from the language server');
        await ide.press('F12');
        await expectAt(ide, 'shape.cpp:3:2');
    });
});
