import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from './support/fixtures';
import { sh, vcEnvironment, writeFiles } from './support/repositories';

test.use({ indexes: true });

const FILES = {
    'README.md': '# Till\n\nTill adds up a basket. <script>window.hasRun = true</script>\n',
    'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
    'packages/money/package.json': '{ "name": "money", "description": "<b>Sums</b>", "main": "index.ts" }',
    'packages/money/index.ts':
        'export class Money {}\n\nexport function add(a: Money, b: Money): Money {\n    return a ?? b;\n}\n',
    'packages/till/package.json': '{ "name": "till", "bin": { "till": "main.ts" } }',
    'packages/till/main.ts': "import { add } from 'money';\nadd(add(1, 2), 3);\n",
    'packages/till/main.test.ts': "import { add } from 'money';\nadd(1, 2);\n",
    'packages/torn/package.json': '{ "name": ',
    'packages/torn/index.ts': 'export {};\n'
};

test('the start page gives an overview of the tree, and everything on it leads somewhere', async ({ launch, page, scratch }) => {
    const root = `${scratch}/<i>till`;
    writeFiles(root, FILES);
    sh(
        root,
        'git init -q; git add .; git commit -qm one; echo >> packages/till/main.ts; git commit -qam two',
        vcEnvironment(scratch)
    );
    const ide = await launch(root);
    const overview = page.getByRole('document', { name: 'Overview' });
    const group = name => overview.getByRole('group', { name, exact: true });
    const link = (within, name) => group(within).getByRole('link', { name }).first();

    await test.step('what it is, its parts, and where to start', async () => {
        await expect(overview.getByRole('heading', { level: 1 }).first()).toHaveText('<i>till');
        await expect(group('README')).toContainText('Till adds up a basket. <script>window.hasRun = true</script>');
        await expect(group('Languages')).toContainText('TypeScript');
        await expect(group('Parts').getByRole('row', { name: /^money/ })).toContainText('<b>Sums</b>');
        await expect(group('Parts')).toContainText(/packages\/torn\/package.json was passed over/);
        await expect(group('Parts').getByRole('term')).toContainText(['Tests']);
        await expect(group('Entry points').getByRole('listitem').first()).toContainText('main.ts');
        await expect(group('Most changed in the last year').getByRole('listitem').first()).toHaveText(/^main.ts.*2 commits$/);
        await expect(group('Most used types').getByRole('listitem')).toHaveText([/^Money.*3 uses in 1 file$/]);
        await expect(group('Most used functions').getByRole('listitem')).toHaveText([/^add.*2 uses in 1 file$/]);
    });

    await test.step('axe finds no fault in either theme', async () => {
        await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
        const faults = async () =>
            (await window.axe.run('.ecb-overview')).violations.map(
                ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`
            );
        for (const theme of ['dark', 'light']) {
            await ide.configure({ 'workbench.colorTheme': theme });
            await expect(page.locator('body')).toHaveClass(new RegExp(`theia-${theme}`));
            await expect.poll(() => page.evaluate(faults)).toEqual([]);
        }
    });

    await test.step('the links that fill a window', async () => {
        await group('Parts').getByRole('row', { name: /^till/ }).getByRole('link', { name: 'money' }).click();
        await expect(ide.window('Results')).toContainText("import { add } from 'money'");
        await link('Most used functions', /uses/).click();
        await expect(ide.window('Results')).toContainText('add(add(1, 2), 3)');
        await link('Most changed in the last year', '2 commits').click();
        await expect(ide.window('Log').getByRole('treeitem', { name: /two/ })).toBeVisible();
        await link('Parts', 'money').click();
        await ide.expectRows('Sources', ['index.ts, up-to-date', 'package.json, up-to-date']);
    });

    await test.step('a link that opens a file leaves the overview behind as a tab', async () => {
        await link('Most used functions', 'add').scrollIntoViewIfNeeded();
        await expect(overview.getByRole('status')).not.toBeInViewport();
        await link('Most used functions', 'add').click();
        await ide.expectSelected('Methods', 'add');
        await ide.expectEditorFocused();
        await ide.press('Control+;', 'g', 'o');
        await expect(ide.tab('Overview')).toHaveClass(/lm-mod-current/);
        await expect(overview).toBeFocused();
        await expect(link('Most used functions', 'add')).toBeInViewport();
    });

    await test.step('it follows the tree, down to one that has no code', async () => {
        ['packages', 'README.md'].forEach(name => rmSync(`${root}/${name}`, { recursive: true }));
        await expect(overview.getByRole('status')).toHaveText('The only file is not in a language that ECB reads.');
        await expect(overview.getByRole('group')).toHaveCount(0);
    });
});
