import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { pick, withEditor } from '../support/outline';
import { goTo, indexed } from './geometry';

test.use({ indexes: true });

const FILES = {
    'box.ts': `export class Box {
    size = 0;
    grow(): void {
        this.size += 1;
    }
}
export class Hat {
    size = 7;
}
`,
    'use.ts': `import { Box } from './box';
export function measure(box: Box, other) {
    console.log(other.size);
    return box.size;
}
`,
    'test/box.test.ts': `import { Box } from '../box';
new Box().size = 2;
`
};

test('the references of a symbol are listed, highlighted, counted and renamed', async ({ launch, tree, page }) => {
    Object.entries(FILES).forEach(([name, text]) => tree.write(name, text));
    const ide = await launch();
    const results = ide.window('Results');
    const summary = results.getByRole('status').first();
    const button = name => results.getByRole('button', { name });
    const row = name => results.getByRole('treeitem', { name });
    const onDisk = () => Object.keys(FILES).map(name => readFileSync(tree.path(name), 'utf8'));
    const unsavedTabs = page.locator('#theia-main-content-panel .lm-TabBar-tab.theia-mod-dirty');
    await indexed(ide);

    await test.step('the highlights pass over a namesake, and mark the write', async () => {
        await goTo(ide, tree, 'box.ts', 's|ize = 0');
        await expect(ide.editor.locator('.wordHighlightStrong')).toHaveCount(1);
        await expect(ide.editor.locator('.wordHighlight')).toHaveCount(1);
    });

    await test.step('the list keeps possible uses apart, filters and groups', async () => {
        await ide.press('Shift+F12');
        await expect(summary).toHaveText('References to size: 4 certain and 1 possible in 3 files.');
        await expect(results.getByRole('treeitem').last()).toHaveAccessibleName(
            /other.size.*line 3, read, in measure, possible$/
        );
        await button(/^write/).click();
        await button('without tests').click();
        await button('definition').click();
        await ide.expectRows('Results', ['Box.grow, shop/box.ts', 'this.size += 1;, line 4, write']);
        await button('file').click();
        await button('List by name').click();
        await expect(summary).toHaveText('References to size by name: 6 results in 3 files.');
    });

    await test.step('a rename refuses a name from outside, an invalid name and an outdated place', async () => {
        await goTo(ide, tree, 'use.ts', 'console');
        await ide.press('F2');
        await ide.expectNotification('so it cannot be renamed');
        await goTo(ide, tree, 'use.ts', 'other.size');
        await ide.execute('ecb.rename', 'box');
        await expect(results.getByRole('note')).toContainText('box is already a parameter in use.ts:2');
        await button('Discard').click();
        await expect(summary).toHaveText('References to size by name: 6 results in 3 files.');
        await ide.expectEditorFocused();
        await goTo(ide, tree, 'box.ts', 'size = 0');
        await ide.press('F2');
        await ide.answer('two words');
        await expect(page.locator('.quick-input-message')).toContainText('is not a valid name');
        await ide.answer('extent');
        await expect(button('Rename 4 places in 3 files')).toBeEnabled();
        await expect(row(/other.size/)).not.toBeChecked();
        tree.write('test/box.test.ts', `\n${FILES['test/box.test.ts']}`);
        await ide.press('Control+Enter');
        await ide.expectNotification('Nothing was renamed, because of 1 place in box.test.ts');
        await expect(unsavedTabs).toHaveCount(0);
    });

    await test.step('a rename changes the ticked places, and one Undo takes back even a file that is closed', async () => {
        const before = onDisk();
        await row(/^box.test.ts/)
            .locator('.ecb-row-tick')
            .click();
        await ide.press('End', 'Space');
        await button('Rename 4 places in 2 files').click();
        await expect(unsavedTabs).toHaveCount(2);
        await ide.expectEditorFocused();
        await ide.execute('core.saveAll');
        await expect
            .poll(onDisk)
            .toEqual([
                FILES['box.ts'].replace(/size(?! = 7)/g, 'extent'),
                FILES['use.ts'].replaceAll('size', 'extent'),
                before[2]
            ]);
        await ide.tab('use.ts').click({ button: 'middle' });
        await expect(ide.tab('use.ts')).toHaveCount(0);
        await withEditor(ide, editor => editor.focus());
        await ide.press('Control+z');
        await expect(unsavedTabs).toHaveCount(2);
        await ide.execute('core.saveAll');
        await expect.poll(onDisk).toEqual(before);
    });

    await test.step('the numbers of uses lead to the list, and unused definitions come with their caveats', async () => {
        await ide.keys('j u');
        await ide.editor.locator('.codelens-decoration').getByText('3 uses, 1 more possible').click();
        await expect(summary).toContainText('References to size: 4 certain');
        void ide.execute('ecb.find.unused');
        await pick(ide, 'with its subfolders');
        await expect(row(/^export class Hat/)).toBeVisible();
        await expect(row(/^export class Box/)).toHaveCount(0);
        await expect(results.getByRole('note')).toContainText('through reflection');
    });
});
