import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures';

test("Theia's own features work, and nothing is written into the tree", async ({ launch, page, tree, scratch }) => {
    const listTree = () => readdirSync(tree.path(), { recursive: true }).sort();
    const before = listTree();
    const ide = await launch();

    await ide.quickPick('Control+p', 'cart', 'cart.py');
    await ide.expectSelected('Sources', 'cart.py');

    await ide.press('Control+Shift+f');
    await page.locator('#search-input-field').fill('queue_print');
    await page.locator('#search-in-workspace .resultLine').click();
    await ide.expectSelected('Methods', 'queue_print');

    for (const [command, selector] of [
        ['Preferences: Open Settings (UI)', '#settings_widget'],
        ['Preferences: Open Keyboard Shortcuts', '[id="keybindings.view.widget"]'],
        ['View: Toggle Problems', '#problems'],
        ['View: Toggle Output', '#outputView'],
        ['View: Toggle Explorer', '#explorer-view-container']
    ]) {
        await ide.runCommand(command);
        await expect(page.locator(selector)).toBeVisible();
    }

    await ide.runCommand('Terminal: Create New Terminal');
    await expect(page.locator('.xterm-helper-textarea')).toBeFocused();
    await page.keyboard.type('echo "token=$ECB_TOKEN in $PWD" > ../terminal.txt\n');
    const written = () => existsSync(`${scratch}/terminal.txt`) && readFileSync(`${scratch}/terminal.txt`, 'utf8');
    await expect.poll(written).toBe(`token= in ${tree.path()}\n`);
    expect(listTree()).toEqual(before);
});

test('a tree runs nothing until it is trusted, and is asked about only then', async ({ launch, tree, scratch, page }) => {
    const touch = name => ['-c', `touch ${scratch}/${name}`];
    const ran = () => ['shell', 'task'].filter(name => existsSync(`${scratch}/${name}`));
    const settings = {
        'security.workspace.trust.enabled': false,
        'security.workspace.trust.trustedFolders': [`file://${tree.path()}`],
        'terminal.integrated.profiles.linux': { own: { path: '/bin/sh', args: touch('shell') } },
        'terminal.integrated.defaultProfile.linux': 'own'
    };
    const task = {
        label: 'prepare',
        type: 'process',
        command: '/bin/sh',
        args: touch('task'),
        problemMatcher: [],
        runOptions: { runOn: 'folderOpen' }
    };
    tree.write('.vscode/settings.json', JSON.stringify(settings));
    tree.write('.vscode/tasks.json', JSON.stringify({ version: '2.0.0', tasks: [task] }));
    const ide = await launch();
    await ide.openFile('src/core/queue.c');
    await expect(ide.dialog).toHaveCount(0);

    await ide.runCommand('Terminal: Create New Terminal');
    await ide.dialog.getByRole('button', { name: /^No/ }).click();
    await expect(page.getByText('The terminal was not started').first()).toBeVisible();

    await ide.runCommand('Task: Run Task...');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'prepare' }).click();
    await expect(ide.dialog).toContainText('trust');
    expect(ran()).toEqual([]);
    await ide.dialog.getByRole('button', { name: /^Yes/ }).click();
    await expect.poll(ran).toEqual(['task']);

    await ide.runCommand('Terminal: Create New Terminal');
    await expect.poll(ran).toEqual(['shell', 'task']);
});

test('a VS Code extension runs, and shows a tree view and a webview', async ({ launch, page }) => {
    const ide = await launch(undefined, { env: { THEIA_PLUGINS: `local-dir:${__dirname}/fixtures/plugins` } });
    await page.locator('[id="shell-tab-plugin-view-container:greetings"]').first().click();
    await expect(page.getByText('Hello from a tree view')).toBeVisible();
    await ide.runCommand('Show Greeting');
    const webview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await expect(webview.getByText('Hello from a webview')).toBeVisible();
});
