import { expect, test } from '../support/fixtures';
import { expectOutline, fromMenu, textOf } from '../support/outline';
import { expectAt, goTo, indexed, writeGeometry } from './geometry';

test.use({ indexes: true, viewport: { width: 1500, height: 1400 } });

test('Symboldef, Analyse and Relations follow the cursor in the layout reader', async ({ launch, tree, page }) => {
    writeGeometry(tree);
    const ide = await launch();
    const at = (text, name = 'main.cpp') => goTo(ide, tree, name, text);
    const symboldef = ide.window('Symboldef');
    const outline = (window, expected) => expectOutline(ide, expected, window);
    await ide.execute('ecb.layout.change', 'reader');
    await ide.expectWindows(['Directories', 'Sources', 'Methods', 'Symboldef', 'Relations', 'Analyse']);
    await indexed(ide);

    await test.step('Symboldef shows the definition with its comment, coloured', async () => {
        await at('shape.|area');
        await expect(symboldef).toContainText(
            /geo\/shape.cpp:2.*1 of 2.*The area, <b>scaled<\/b>\..*return walk\(scale\) \* id;/s
        );
        await expect(symboldef.locator('pre [class^=mtk]:not(.mtk1)').first()).toBeVisible();
        await ide.configure({ 'workbench.colorCustomizations': { 'ecb.symboldef.nameBackground': '#000001' } });
        await expect(symboldef.locator('.ecb-symboldef-name-line')).toHaveCSS('background-color', 'rgb(0, 0, 1)');
        await at('nowhere');
        await ide.expectMessage('Symboldef', 'No definition of nowhere was found.');
    });

    await test.step('it steps, pins and opens', async () => {
        await at('twin');
        await expect(symboldef).toContainText(/twin has 2 possible definitions.*one\/twin.c:1/);
        await symboldef.getByRole('button', { name: 'Next candidate' }).click();
        await expect(symboldef).toContainText(/two\/twin.c:1.*walk\(2\)/s);
        for (const [keys, shown] of [
            ['y p', 'one/twin.c'],
            ['y n', 'two/twin.c']
        ]) {
            await ide.keys(keys);
            await expect(symboldef).toContainText(shown);
        }
        await ide.keys('y y');
        await at('|count)');
        await expect(ide.row('Analyse', 'count').last()).toBeVisible();
        tree.write('two/twin.c', '\nint twin(void) { return walk(2); }\n');
        await expect(symboldef).toContainText('two/twin.c:2');
        await ide.keys('y o');
        await expectAt(ide, 'twin.c:2:5');
        await expect(ide.editor).toContainText('walk(2)');
        await symboldef.getByRole('button', { name: 'Pin' }).click();
        await at('|walk');
        await expect(symboldef).toContainText('geo/shape.cpp:6');
        await ide.keys('g y');
        await ide.expectFocusIn(symboldef);
        await ide.press('ArrowRight');
        await expect(symboldef).toContainText('geo/shape.hpp:8');
        await ide.press('Enter');
        await expectAt(ide, 'shape.hpp:8:5');
        await ide.configure({ 'ecb.symboldef.minLength': 3 });
        await at('* |id', 'geo/shape.cpp');
        await expect(ide.row('Analyse', 'id').first()).toBeVisible();
        await expect(symboldef).toContainText('int walk(int depth)');
    });

    await test.step('Analyse has its buckets, and a row jumps', async () => {
        await at('area(count, |2');
        await page.keyboard.type('shape.i');
        await ide.press('Escape');
        await outline(
            'Analyse',
            'Context .main Arguments .count Local Variables .shape .total Prefix .shape .i2 Assignee .total Function .area Function Arg .digits Completions .id'
        );
        await expect(ide.row('Analyse', 'digits')).toHaveAccessibleName(/^digits: int, argument 2/);
        await ide.choose('Analyse', 'id');
        await expect.poll(() => textOf(ide)).toContain('area(count, shape.id);');
        await ide.configure({ 'ecb.analyse.collapsedBuckets': ['Context', 'Completions'] });
        await expect(ide.row('Analyse', 'Context')).toHaveAttribute('aria-expanded', 'false');
        await ide.choose('Analyse', 'area');
        await expectAt(ide, 'shape.cpp:2:15');
    });

    await test.step('Relations expands on demand, and marks cycles', async () => {
        await at('int |walk', 'geo/shape.cpp');
        await outline('Relations', 'Callers .Shape.area .descend .main .twin Callees .descend Stored In Includes Included By');
        await ide.row('Relations', 'descend').first().locator('.theia-ExpansionToggle').click();
        await expect(ide.row('Relations', 'walk')).toHaveAccessibleName(/cycle/);
        await expect(ide.row('Relations', 'walk')).not.toHaveAttribute('aria-expanded');
    });

    await test.step('a row leads to the call, and the tree stays until the reader moves on', async () => {
        await ide.choose('Relations', 'main');
        await expectAt(ide, 'main.cpp:5:12');
        await fromMenu(ide, 'Relations', 'twin', 'Go to Definition');
        await expectAt(ide, 'twin.c:2:5');
        await expect(ide.window('Analyse')).toContainText('twin.c');
        await fromMenu(ide, 'Relations', 'twin', 'Go to Use');
        await expectAt(ide, 'twin.c:2:25');
        await fromMenu(ide, 'Relations', 'main', 'Show Its Relations');
        await outline('Relations', 'Callers .None Callees .Shape.area .walk .twin .nowhere Stored In Includes Included By');
    });

    await test.step('types and includes', async () => {
        await at('class |Shape', 'geo/shape.hpp');
        await ide.choose('Relations', 'Includes', 'Included By');
        await outline('Relations', 'Supertypes .Base Subtypes .None Includes .base.hpp Included By .shape.cpp .main.cpp');
        await ide.keys('y r');
        await at('class |Base', 'geo/base.hpp');
        await expect(symboldef).toContainText('class Base');
        await expect(ide.row('Relations', 'Base')).toBeVisible();
        await ide.keys('y r');
        await outline('Relations', 'Supertypes .None Subtypes .Shape Includes .None Included By .shape.hpp');
    });

    await test.step('the graph is clickable, and grows', async () => {
        const graph = ide.window('Relations Graph');
        const nodes = graph.locator('.ecb-graph-label');
        await ide.window('Relations').getByRole('button', { name: 'Show as a graph' }).click();
        await expect(nodes).toHaveText(['Base', 'Shape']);
        await at('double Shape::|area', 'geo/shape.cpp');
        await expect(nodes).toHaveText(['Shape.area', 'main', 'walk']);
        await graph.getByRole('button', { name: 'Callees of walk' }).click();
        await expect(nodes).toHaveText(['Shape.area', 'main', 'walk', 'descend']);
        const lefts = await nodes.evaluateAll(all => all.map(node => node.getBoundingClientRect().left));
        expect([lefts[1], lefts[0], lefts[2], lefts[3]]).toEqual(lefts.toSorted((left, right) => left - right));
        await nodes.last().click();
        await expectAt(ide, 'shape.cpp:5:5');
        await graph.getByRole('button', { name: 'Callees of walk' }).click();
        await expect(nodes).toHaveCount(3);
        await graph.getByLabel('Depth').selectOption('2');
        await expect(nodes).toHaveText(['Shape.area', 'main', 'walk', 'descend']);
        await graph.getByRole('button', { name: 'Includes' }).click();
        await expect(nodes).toHaveText(['shape.cpp', 'shape.hpp', 'base.hpp']);
    });
});
