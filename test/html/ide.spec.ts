import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support/fixtures';
import { SiteReader, textOf } from '../support/site';

test('the IDE exports a folder, saves a page and copies a selection as HTML', async ({
    launch,
    page,
    context,
    tree,
    scratch
}) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    tree.write('src/main.c', '/* <b> */\nint twice(int a)\n{\n    return twice(a);\n}\n');
    tree.write('src/lib.h', 'int twice;\n');
    tree.write('src/tags', 'twice\tlib.h\t1\n');
    tree.write('docs/slow.el', '(defun a (b) "c" (d e))\n'.repeat(50_000));
    tree.write('.theia/settings.json', JSON.stringify({ 'ecb.html.footer': '<script>untrusted()</script>' }));
    const settings = {
        'ecb.html.header': 'Top of {{name}}',
        'ecb.html.exclude': ['web/', 'tags'],
        'ecb.html.tagsFile': 'tags',
        'ecb.html.usesIndex': 'instances',
        'workbench.colorTheme': 'light'
    };
    const ide = await launch(tree.path(), { settings });
    const exportFrom = async (directory, out) => {
        await ide.row('Directories', directory).click({ button: 'right' });
        await page.getByRole('menuitem', { name: 'Export Folder as HTML' }).click();
        await expect(ide.quickInput).toHaveValue(new RegExp(`^${scratch}/(?:${directory}-html|site)$`));
        await ide.answer(out);
    };

    await test.step('a folder', async () => {
        const out = path.join(scratch, 'site');
        await exportFrom('src', out);
        await ide.expectNotification(`Exported 4 files of src. The site starts at ${out}/index.html.`);
        await ide.expectNotification('ecb.html.footer is left out until the workspace is trusted');
        const site = new SiteReader(out);
        expect(site.crawl().faults).toEqual([]);
        expect([site.files.has('instances.html'), site.files.has('web/index.html')]).toEqual([true, false]);
        expect(site.files.get('main.c.html')).toContain('Top of main.c');
        expect(site.files.get('main.c.html')).not.toContain('untrusted');
        expect(textOf(site.code('main.c.html'))).toBe(readFileSync(tree.path('src/main.c'), 'utf8'));
        expect(site.destination('main.c.html', 4, 'twice'), 'by the tags file').toBe('lib.h.html#L1');
        await page.getByRole('button', { name: 'Copy Address' }).first().click();
        await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(`file://${out}/index.html`);

        await ide.configure({ 'ecb.html.tagsFile': '' });
        await exportFrom('src', '../docs');
        await ide.expectNotification('it is not empty, and ECB did not write it');

        await exportFrom('docs', path.join(scratch, 'slow'));
        await expect(ide.statusBar).toContainText('Exporting docs');
        await ide.statusBar.getByRole('button', { name: /^Cancel/ }).click();
        await ide.expectNotification('The export of docs is cancelled.');
        await expect(ide.statusBar).not.toContainText('Exporting docs');
        expect(existsSync(path.join(scratch, 'slow/index.html'))).toBe(false);
    });

    await test.step('a page, with what is not saved', async () => {
        await ide.openFile('src/main.c');
        await ide.expectColoured('return');
        await ide.editor.click();
        await ide.press('Control+End');
        await page.keyboard.type('int unsaved;');
        await ide.keys('h s');
        await expect(ide.quickInput).toHaveValue(tree.path('src/main.c.html'));
        await ide.answer('../README.md');
        await ide.dialog.getByRole('button', { name: 'Replace' }).click();
        await ide.expectNotification('Saved main.c as');
        expect(readFileSync(tree.path('README.md'), 'utf8')).toMatch(
            /<style>.*Top of main\.c.*href="#L2" title="int twice\(int a\)".*unsaved/s
        );
    });

    await test.step('a selection', async () => {
        const copied = () => page.evaluate(() => navigator.clipboard.readText().catch(() => ''));
        await ide.editor.click();
        await ide.keys('h c');
        await ide.expectNotification('Select some text first.');
        await ide.press('Control+Home', 'ArrowRight', 'Shift+ArrowDown', 'Shift+End');
        await ide.keys('h c');
        await expect
            .poll(copied)
            .toMatch(
                /^<pre style="color:#000000;background:#ffffff;.*><span style="color:#008000">\* &lt;b&gt; \*\/<\/span>\n<span style="color:#0000ff">int<\/span> <span style="color:#795e26">twice<\/span>\(/
            );
        expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toContain('text/html');

        await ide.press('Control+Home', 'Control+f');
        await page.keyboard.type('urn twi');
        await expect(ide.editor.locator('.currentFindMatch')).toBeVisible();
        await ide.editor.locator('.view-line').first().click();
        await ide.press('Control+a');
        await ide.keys('h h');
        await expect
            .poll(copied)
            .toMatch(
                />ret<\/span><span style="color:#af00db;background:rgba?\([^"]*">urn<\/span><span style="background:[^"]*"> <\/span>/
            );
    });
});
