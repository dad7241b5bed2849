import { expect, test } from '../support/fixtures';
import { chooseFromMenu, expectOutline, textOf } from '../support/outline';
import { expectAt, goTo, indexed, picks } from './geometry';

const LIBRARY = "import { widen } from './wide.js';\nexport function pad(text) {\n    return widen(text);\n}\n";
const FILES = {
    'node_modules/pad/package.json': '{}',
    'node_modules/pad/index.js': LIBRARY,
    'node_modules/pad/wide.js': 'export function widen(text) {}\n',
    'shapes.js': `export class Shape {
    area() {}
}
export class Square extends Shape {
    area() { return squared(); }
    tilt() {}
}
export class Circle extends Shape {
    area() {}
}
function squared() {}
`,
    'text.py': 'class Text:\n    def __len__(self): pass\nclass Line(Text):\n    def __len__(self): return 1\n',
    'main.js': `import { pad } from 'pad';
import { Square } from './shapes.js';
function main(thing) {
    thing.tilt();
    return pad(parseInt(new Square().area()));
}
`
};

test.use({ indexes: true });

test('guesses, libraries, implementations and call paths', async ({ launch, tree, page }) => {
    Object.entries(FILES).forEach(([name, text]) => tree.write(name, text));
    const ide = await launch();
    await indexed(ide);
    const at = (text, name = 'main.js') => goTo(ide, tree, name, text);
    const word = text => ide.editor.locator('.view-line span span', { hasText: new RegExp(`^\\s*${text}$`) }).last();

    await test.step('a single guess is offered and not jumped to, also by Ctrl+click, and its peek says so', async () => {
        await at('|tilt');
        await ide.press('Control+Shift+F10');
        await expect(page.locator('.peekview-widget')).toContainText('Possible definitions (1)');
        const selected = page.locator('.peekview-widget .monaco-list-row.selected .monaco-highlighted-label');
        await ide.configure({ 'workbench.colorTheme': 'light' });
        await expect(selected).toHaveCSS('color', 'rgb(30, 30, 30)');
        await page.locator('.peekview-widget .codicon-close').click();
        await ide.expectColoured('thing.tilt');
        await word('tilt').click({ modifiers: ['Control'] });
        await expect(picks(ide)).toHaveText([/Square.tilt.*shapes.js:6 · possible/]);
        await ide.press('Enter');
        await expectAt(ide, 'shapes.js:6:5');
    });

    await test.step('the gutter and the commands lead up and down', async () => {
        await ide.editor.locator('.ecb-override-overridden').last().click();
        await expectAt(ide, 'shapes.js:2:5');
        await expect(ide.editor.locator('[class*=debug-breakpoint]')).toHaveCount(0);
        await ide.press('Control+F12');
        await expect(picks(ide)).toHaveText([/Square.area/, /Circle.area/]);
        await ide.press('Enter');
        await expectAt(ide, 'shapes.js:5:5');
        await ide.keys('j o');
        await expectAt(ide, 'shapes.js:2:5');
    });

    await test.step('a call path is listed and drawn, and a missing one is told', async () => {
        await at('return');
        await ide.keys('j c');
        await expect(ide.quickInput).toHaveValue('main');
        await ide.press('Enter');
        await expect(page.locator('.quick-input-title')).toContainText('from main to');
        await ide.answer('squared');
        await expectOutline(ide, 'main → Square.area → squared .main .Square.area .squared', 'Call Paths');
        await ide.choose('Call Paths', 'Square.area');
        await expectAt(ide, 'shapes.js:5:21');
        await ide.compileWindow.locator('[id="ecb.callPaths.showGraph"]').click();
        await expect(ide.window('Relations Graph').locator('.ecb-graph-label')).toHaveText(['main', 'Square.area', 'squared']);
        await ide.execute('ecb.find.callPath', 'squared', 'main');
        await ide.expectMessage('Call Paths', 'There is no call path from squared to main that ECB can see.');
        void ide.execute('ecb.find.callPath', 'main');
        await ide.quickInput.fill('quared');
        await expect(picks(ide)).toHaveText([/^quared.*as typed/, /^squared/]);
        await ide.press('Enter');
        await ide.expectNotification('The tree defines no function named quared.');
    });

    await test.step('the keyboard opens the whole menu, and Show Callers opens Relations', async () => {
        await at('|squared', 'shapes.js');
        await ide.press('Shift+F10');
        await expect(page.locator('.lm-Menu')).toHaveText(
            /^Go to DefinitionF12.*Show Callers.*Go to Overridden.*Subtype Hierarchy[^ ]*Supertype HierarchyFind Call Path.*Peek/
        );
        await chooseFromMenu(ide, 'Show Callers');
        await ide.expectSelected('Relations', 'Callers');
        await expect(ide.row('Relations', 'Square.area')).toBeVisible();
    });

    await test.step("a method of the language's own says so, also before the rename of one that overrides it", async () => {
        await at('__len__', 'text.py');
        await ide.keys('j o');
        await ide.expectNotification('Text.__len__ overrides a method of the language itself');
        await at('__len__(self): return', 'text.py');
        await ide.execute('ecb.rename', 'size');
        await expect(ide.window('Results').getByRole('note')).toContainText('Line.__len__ overrides a method of the language');
    });

    await test.step('a name from outside says so, and a library is read-only, also one jump further', async () => {
        await at('|parseInt');
        await ide.press('F12');
        await ide.expectNotification('parseInt is built in');
        await at('return |pad');
        await ide.press('F12');
        await expectAt(ide, 'index.js:2:17');
        await ide.expectNotification('pad is defined outside the tree');
        await page.keyboard.type('x');
        await expect(page.locator('.monaco-editor-overlaymessage')).toContainText('belongs to a library');
        expect(await textOf(ide)).toBe(LIBRARY);
        await at('return |widen', 'node_modules/pad/index.js');
        await ide.press('F12');
        await expectAt(ide, 'wide.js:1:17');
        expect(await ide.withShell(shell => Boolean(shell.getCurrentWidget('main').editor.isReadonly))).toBe(true);
        const asked = ide.execute('ecb.find.unused');
        await expect(picks(ide)).toHaveText([/^shop.*with its subfolders/]);
        await ide.press('Enter');
        await asked;
    });
});
