import { createServer } from 'node:http';
import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures';
import { ROOT } from './support/command';

const ICON = readFileSync(`${ROOT}/applications/electron/icon.png`);
const FILLER = 'A paragraph.\n\n'.repeat(40);

test('Markdown and images open rendered and fetch nothing unasked, and tabs have the width of the tree', async ({
    launch,
    page,
    tree
}) => {
    const requests = [];
    const other = createServer((request, response) => {
        requests.push(request.url);
        response.end(ICON);
    }).unref();
    await new Promise(resolve => other.listen(0, '127.0.0.1', resolve));
    const host = `127.0.0.1:${other.address().port}`;
    const readme = [
        '# Shop',
        `<p align="center"><img src="docs/icon.png" alt="Logo" width="40" srcset="http://${host}/set 2x"></p>`,
        `[![Badge](http://${host}/badge)](docs) ![Drawing](docs/drawing.svg) ![Lost](lost.png)`,
        `<script>throw 1</script>\n\n<img src=x onerror="throw 2">\n\n<style>* { background: url(http://${host}/css) }</style>`,
        '[guide](docs/guide.md#end) [line](src/core/queue.c#L3) [folder](src/web) [down](#last) [run](command:core.about)',
        '```c\nint count;\n```',
        `${FILLER}## Middle\n\n${FILLER}## Last`
    ].join('\n\n');
    tree.write('README.md', readme);
    tree.write('docs/guide.md', Buffer.from(`\ufeff# Güide\n\n${FILLER}## End\n`.replaceAll('\n', '\r\n'), 'utf16le'));
    tree.write('docs/icon.png', ICON);
    tree.write('docs/broken.png', 'no image');
    tree.write('docs/long.md', 'word\n'.repeat(100_001));
    tree.write(
        'docs/drawing.svg',
        `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20" onload="fetch('http://${host}/script')"><image href="http://${host}/svg"/></svg>`
    );
    tree.write('.clang-format', 'TabWidth: 8\n');
    tree.write('tabs.c', 'int a()\n{\n\treturn 1;\n}\n');
    const ide = await launch();
    const rendered = ide.editArea.getByRole('document');
    const heading = name => rendered.getByRole('heading', { name });
    const link = name => rendered.getByRole('link', { name, exact: true });

    await test.step('formatting is shown, other markup stays text, and another host waits for a click', async () => {
        await ide.openFile('README.md');
        await expect(heading('Shop')).toBeVisible();
        await expect(ide.editor).toHaveCount(0);
        await expect(rendered).toContainText(/<script>throw 1<\/script>\s*<img src=x onerror="throw 2">\s*<style>/);
        await expect(rendered).toContainText('Lost it does not exist');
        await expect(rendered.getByRole('img', { name: 'Logo' })).toHaveJSProperty('complete', true);
        await expect(rendered.getByRole('img', { name: 'Drawing' })).toHaveJSProperty('complete', true);
        await expect(rendered.locator('pre [class^=mtk]:not(.mtk1)').first()).toHaveText('int');
        await expect(link('run')).toHaveCount(0);
        await rendered.getByRole('button', { name: `Badge ${host}` }).click();
        await expect(rendered.getByRole('img', { name: 'Badge' })).toBeVisible();
        await expect.poll(() => requests).toEqual(['/badge']);
    });

    await test.step('links lead to headings, lines and folders, and Back returns', async () => {
        await link('guide').click();
        await expect(heading('End')).toBeInViewport();
        await expect(heading('Güide')).not.toBeInViewport();
        await ide.expectSelected('Sources', 'guide.md');
        await ide.keys('p');
        await link('line').click();
        await expect(ide.statusBar).toContainText('Ln 3, Col 1');
        await ide.keys('p');
        await link('down').click();
        await expect(heading('Last')).toBeInViewport();
        await ide.keys('p');
        await expect(link('down')).toBeInViewport();
        await link('folder').click();
        await ide.expectSelected('Directories', 'web');
    });

    await test.step('Methods scrolls the page, and one key shows the source at the same place', async () => {
        await ide.choose('Methods', 'Shop');
        await expect(heading('Shop')).toBeInViewport();
        await ide.keys('ArrowDown');
        await expect(heading('Middle')).toBeInViewport();
        await ide.press('Control+Shift+V');
        await ide.expectEditorFocused();
        await ide.press('Home');
        await page.keyboard.type('#');
        await ide.editArea.getByRole('button', { name: 'Show Rendered' }).click();
        await expect(rendered.getByRole('heading', { name: 'Middle', level: 3 })).toBeInViewport();
        await ide.press('Control+s');
        await expect(ide.tab('README.md')).not.toHaveClass(/theia-mod-dirty/);
        tree.write('README.md', readme.replace('Middle', 'Centre'));
        await expect(heading('Centre')).toBeInViewport();
    });

    await test.step('an image has a size and a zoom, and a broken one says so', async () => {
        const facts = ide.editArea.locator('.ecb-image-view:visible').getByRole('status');
        await ide.openPath(tree.path('docs/broken.png'));
        await expect(ide.editArea.getByRole('alert')).toContainText('broken.png cannot be shown. It is damaged, or is no image.');
        await ide.openPath(tree.path('docs/drawing.svg'));
        await expect(facts).toContainText('30 × 20 pixels');
        await ide.press('+');
        await expect(facts).toContainText('150%');
        await ide.press('Control+Shift+V');
        await expect(ide.editor).toContainText('<svg');
        await ide.openPath(tree.path('docs/icon.png'));
        await expect(facts).toContainText(`${ICON.readUInt32BE(16)} × ${ICON.readUInt32BE(20)} pixels`);
        await ide.reload();
        await expect(facts).toContainText('pixels');
    });

    await test.step('a reload keeps what each tab shows, and a search or a long text brings up the source', async () => {
        await ide.tab('drawing.svg').click();
        await expect(ide.editor).toContainText('<svg');
        await ide.tab('README.md').click();
        await expect(heading('Centre')).toBeInViewport();
        await ide.execute('actions.find');
        await expect(ide.editor).toContainText('## Centre');
        await ide.openPath(tree.path('docs/long.md'));
        await ide.expectNotification('long.md is shown as source, because it has more than 500,000 characters.');
        expect(requests).toEqual(['/badge']);
    });

    await test.step("the tree's width of tabs gives way to the user's setting, and both to the status bar", async () => {
        const expectWidth = width => expect(ide.statusBar).toContainText(`Tab Size: ${width}`);
        await ide.openPath(tree.path('tabs.c'));
        await expectWidth(8);
        tree.write('.editorconfig', '[*]\ntab_width = 3\n');
        await expectWidth(3);
        await ide.configure({ '[c].editor.tabSize': 5 });
        await expectWidth(5);
        await ide.configure({ '[c].editor.tabSize': undefined });
        await expectWidth(3);
        await ide.runCommand('Indent Using Tabs');
        await expect(ide.quickInput).toHaveAttribute('placeholder', /Select Tab Size/);
        await ide.answer('6');
        await expectWidth(6);
    });
    other.close();
});
