import { expectAt } from '../navigation/geometry';
import { expect, test } from '../support/fixtures';
import { moveTo, withEditor } from '../support/outline';
import { barOf, expectFiles } from './bar';

const STOCK = `/* The stock of each item. */
int stock_limit = 9;

int stock(int item)
{
    log("no stock");
    return stock_limit - item;
}

int restock(int item)
{
    return Stock(item) + stock(item); // stock, of course
}
`;

test('incremental search steps, restricts, explains, and survives any regexp', async ({ launch, tree, page }) => {
    tree.write('stock.c', STOCK);
    tree.write('table.c', '// stock\nint table;\n');
    tree.write('zone.c', '// stock\nint zone_stock;\n');
    tree.write('web/store.py', 'def stock():\n    pass\n');
    tree.write('guide.md', `# Guide\n\nSee [the shop](https://example.org/shop).\n\n${'a'.repeat(60)}!\n`);
    const ide = await launch(tree.path('stock.c'));
    const { bar, field, title, count, note, error, context, summary, type, open } = barOf(ide);
    const expectMatch = async (place, counted) => {
        await expect(count).toHaveText(counted);
        await expectAt(ide, place);
    };

    await test.step('each key is a step, which Backspace takes back', async () => {
        await moveTo(ide, 7, 1);
        await open('i s');
        await type('sto');
        await expectMatch('stock.c:7:15', '5 of 9');
        await expect(ide.editor.locator('.ecb-match')).toHaveCount(8);
        await expect(ide.editor.locator('.ecb-current-match')).toHaveCount(1);
        await expect(context).toHaveText('stock');
        await ide.press('ArrowDown', 'Control+s', 'F3');
        await ide.keys('i s');
        await expectMatch('stock.c:12:45', '9 of 9');
        await expect(context).toHaveText('restock');
        await ide.press('ArrowDown');
        await expect(title).toHaveText('Failing search');
        await ide.press('ArrowDown');
        await expect(title).toHaveText('Wrapped search');
        await expectMatch('stock.c:1:11', '1 of 9');
        await ide.press('Backspace', 'Backspace', 'Backspace');
        await expectMatch('stock.c:12:29', '8 of 9');
        await expect(title).toHaveText('Search');
        await type('x');
        await expectMatch('stock.c:12:29', 'No matches');
        await ide.press('Escape');
        await expect(bar).toBeHidden();
        await expectAt(ide, 'stock.c:7:1');
        await ide.expectEditorFocused();
        await expect(ide.editor.locator('.ecb-match')).toHaveCount(0);
    });

    await test.step('backward, letter case, words and history', async () => {
        await ide.runCommand('Incremental Search Backward');
        await expect(field).toBeFocused();
        await type('stock');
        await expectMatch('stock.c:6:13', '4 of 9');
        await ide.press('Alt+w');
        await expectMatch('stock.c:6:13', '3 of 6');
        await ide.press('Alt+c', 'ArrowUp');
        await expectMatch('stock.c:4:5', '2 of 5');
        await ide.press('Enter');
        await expect(bar).toBeHidden();
        await ide.keys('p');
        await expectAt(ide, 'stock.c:7:1');

        await open('i s');
        await type('Sto');
        await expectMatch('stock.c:12:15', '1 of 1');
        await ide.press('Escape');
        await moveTo(ide, 7, 15);
        await open('i s');
        await ide.press('ArrowRight');
        await expect(field).toHaveValue('stock_limit');
        await expectMatch('stock.c:7:23', '2 of 2');
        await ide.press('ArrowRight');
        await expect(field).toHaveValue('stock_limit - item');
        await ide.press('Alt+ArrowUp', 'Alt+p');
        await expect(field).toHaveValue('stock');
        await expect(bar.getByRole('button', { name: 'Whole words' })).toHaveAttribute('aria-pressed', 'true');
        await ide.press('Alt+n', 'Escape');
        await open('i s');
        await ide.press('Control+s');
        await expect(field).toHaveValue('Sto');
        await ide.press('Escape');
    });

    await test.step('predicates and folds', async () => {
        const isFolded = () => withEditor(ide, editor => editor.getTopForLineNumber(7) === editor.getTopForLineNumber(6));
        await moveTo(ide, 6);
        await open('i s');
        await type('stock');
        for (const [key, place, counted] of [
            ['d', 'stock.c:10:12', '3 of 3'],
            ['o', 'stock.c:7:17', '3 of 6'],
            ['m', 'stock.c:12:47', '2 of 2'],
            ['s', 'stock.c:6:18', '1 of 1'],
            ['t', 'stock.c:6:18', '2 of 3']
        ]) {
            await ide.press(`Alt+${key}`);
            await expectMatch(place, counted);
        }
        await ide.press('Escape');
        await ide.keys('t f');
        await expect.poll(isFolded).toBe(true);
        await moveTo(ide, 3);
        await open('i s');
        await type('stock');
        await ide.press('ArrowDown');
        await expectMatch('stock.c:6:18', '4 of 9');
        expect(await isFolded()).toBe(false);
        await ide.press('ArrowDown', 'ArrowDown');
        await expectMatch('stock.c:10:12', '6 of 9');
        expect(await isFolded()).toBe(true);
        await ide.press('ArrowUp', 'Alt+v');
        await expectMatch('stock.c:4:5', '3 of 7');
        await ide.press('Alt+v');
        await expectMatch('stock.c:7:12', '5 of 9');
        await ide.press('Escape');
        await expect.poll(isFolded).toBe(true);
    });

    await test.step('a narrowed editor is searched as far as it shows', async () => {
        await moveTo(ide, 11, 1);
        await ide.keys('t n');
        await expect(page.locator('.ecb-narrowed')).toContainText('restock');
        await open('i s');
        await type('stock');
        await expectMatch('stock.c:12:17', '2 of 4');
        await ide.press('Escape');
        await ide.keys('t w');
    });

    await test.step('names run on through the following files', async () => {
        await moveTo(ide, 9);
        await open('i d');
        await type('stock');
        await ide.press('ArrowDown');
        await expectMatch('zone.c:2:15', '1 of 1');
        await ide.press('ArrowDown');
        await expectAt(ide, 'store.py:1:10');
        await ide.press('ArrowDown');
        await expect(note).toHaveText('No further file has a match. Down wraps to the first');
        await ide.press('ArrowDown');
        await expectMatch('stock.c:2:10', '1 of 3');
        await ide.press('Backspace', 'Backspace', 'Backspace');
        await expectAt(ide, 'zone.c:2:15');
        await expect(field).toBeFocused();
        await ide.press('Escape');
        await expectAt(ide, 'stock.c:9:1');
        await ide.expectEditWindows('*stock.c');

        await open('i d');
        await type('stock');
        await ide.press('ArrowDown', 'ArrowDown', 'Enter');
        await expectAt(ide, 'store.py:1:10');
        await ide.expectEditWindows('stock.c *store.py');
        await ide.expectEditorFocused();
        await ide.keys('p');
        await expectAt(ide, 'stock.c:9:1');
    });

    await test.step('an unfinished regexp keeps its matches, and a wrong one is marked', async () => {
        await open('i Shift+R');
        await type('_l');
        await expectMatch('stock.c:7:17', '2 of 2');
        await type('[i');
        await expect(note).toHaveText('Incomplete: a character class [ is open');
        await expect(error).toBeEmpty();
        await expect(count).toHaveText('2 of 2');
        await type(']{9,2}');
        await expect(error).toHaveText('Invalid, the repeat counts are out of order: {9,2} at column 6');
        await expect(bar.locator('mark')).toHaveText('{9,2}');
        await expect(context).toHaveText('stock');
        await field.fill('stock\\(\\w+');
        await ide.press('Alt+Enter');
        await expectFiles(ide, 'stock.c');
        await expect(summary).toHaveText('/stock\\(\\w+/ in stock.c: 4 results in 1 file.');
    });

    await test.step('a link has its target, and a catastrophic regexp is stopped', async () => {
        await ide.openPath(tree.path('guide.md'));
        await expect(ide.editArea.getByRole('document')).toBeFocused();
        await open('i Shift+S');
        await type('the sh');
        await expect(context).toHaveText('Guidehttps://example.org/shop');
        await field.fill('(a+)+$');
        await expect(note).toHaveText('Searching…');
        await expect(error).toHaveText('The regexp ran past the limit of 2 seconds.');
        await ide.press('Backspace');
        await expect(field).toHaveValue('(a+)+');
        await expectMatch('guide.md:3:27', '1 of 2');
        await ide.editor.click();
        await expect(bar).toBeHidden();
    });

    await test.step('an extension adds a predicate and a context', async () => {
        await page.evaluate(() => {
            const { container } = window.theia;
            const keys = [...container._bindingDictionary._map.keys()];
            const provided = name =>
                container
                    .getNamed(
                        keys.find(id => id.description === 'ContributionProvider'),
                        keys.find(id => id.description === name)
                    )
                    .getContributions();
            provided('MatchPredicate').push({
                id: 'returns',
                label: 'Returns',
                letter: 'U',
                testFor:
                    () =>
                    ({ text }) =>
                        text.includes('return')
            });
            provided('MatchContextProvider').push({ contextOf: (_, { start }) => ({ icon: 'info', text: `at ${start.line}` }) });
        });
        await open('i f');
        await type('stock');
        await ide.press('Alt+u', 'Alt+Enter');
        await expectAt(ide, 'stock.c:7:12');
        await expect(summary).toContainText('returns: 4 results in 1 file.');
        await ide.expectEditorFocused();
        await open('i s');
        await ide.press('Alt+u', 'ArrowDown');
        await expectMatch('stock.c:7:17', '1 of 4');
        await expect(context).toHaveText('stockat 6');
    });
});
