import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { expect, test } from './support/fixtures';

/** Gives the tree a shell, a task and settings that would run them. The result lists those that have run. */
function addPrograms(tree, scratch) {
    for (const name of ['shell', 'task']) {
        tree.write(`${name}.sh`, `#!/bin/sh\ntouch ${scratch}/${name}\n`);
        chmodSync(tree.path(`${name}.sh`), 0o755);
    }
    const settings = {
        'security.workspace.trust.enabled': false,
        'security.workspace.trust.trustedFolders': [`file://${tree.path()}`],
        'terminal.integrated.shell.linux': tree.path('shell.sh'),
        'terminal.integrated.profiles.linux': {
            own: { path: '/bin/sh', args: ['${command:workbench.action.files.newUntitledFile}'] }
        }
    };
    const task = {
        label: 'prepare',
        type: 'process',
        command: tree.path('task.sh'),
        problemMatcher: [],
        runOptions: { runOn: 'folderOpen' }
    };
    tree.write('.vscode/settings.json', JSON.stringify(settings));
    tree.write('.vscode/tasks.json', JSON.stringify({ version: '2.0.0', tasks: [task] }));
    return () => ['shell', 'task'].filter(name => existsSync(`${scratch}/${name}`));
}

test("Theia's own features work, nothing is written into the tree, and it runs nothing until it is trusted", async ({
    launch,
    page,
    tree,
    scratch
}) => {
    const listTree = () => readdirSync(tree.path(), { recursive: true }).sort();
    // Outside a repository, the first line hides nothing. Git takes the braces literally.
    tree.write('.gitignore', '/*\n*.{c,py}\nmade/\n');
    tree.write('made/web/cart.py', 'queue_print');
    tree.write('src/web/cart_old.py', '');
    const ran = addPrograms(tree, scratch);
    const before = listTree();
    // With these options, ripgrep would list no file and find no line.
    tree.write('../ripgreprc', '--glob=!*\n--max-count=0\n');
    // As in a container, there is no SHELL. The terminal must still find one.
    const ide = await launch(tree.path(), { env: { SHELL: undefined, RIPGREP_CONFIG_PATH: `${scratch}/ripgreprc` } });
    expect(await ide.call('VSXEnvironment', 'getRegistryUri'), 'no test asks the real registry').toContain('//127.0.0.1:');

    await ide.press('Control+p');
    await expect(ide.quickInput).toBeFocused();
    await ide.quickInput.fill('web/cart.py');
    const found = page.locator('.quick-input-list .monaco-list-row');
    await expect(found).toHaveText([/^cart\.py/, /^cart_old\.py/]);
    await found.first().click();
    await ide.expectSelected('Sources', 'cart.py');

    await ide.press('Control+Shift+f');
    const searchField = page.locator('#search-input-field');
    // Theia searches only when a key is released, and clears the field a moment after it has shown it.
    await expect(async () => {
        await searchField.fill('queue_print');
        await searchField.press('End');
        await expect(page.locator('#search-in-workspace .resultLine')).toBeVisible({ timeout: 3000 });
    }).toPass({ timeout: 30_000 });
    await page.locator('#search-in-workspace .resultLine').click();
    await ide.expectSelected('Methods', 'queue_print');
    await page.locator('#search-in-workspace [title^="Use Regular Expression"]').click();
    await searchField.fill('queue(');
    await searchField.press('End');
    await ide.expectNotification('Not searched: ripgrep failed with status 2: unclosed group.');

    await expect(ide.statusBar).toContainText('Ln ');
    await ide.execute('workbench.action.closeEditorsInGroup');
    await expect(page.getByRole('document', { name: 'Overview' })).toBeVisible();
    await expect(ide.statusBar).not.toContainText('Ln ');

    for (const [command, selector] of [
        ['keymaps:open', '[id="keybindings.view.widget"]'],
        ['problemsView:toggle', '#problems'],
        ['output:toggle', '#outputView'],
        ['fileNavigator:toggle', '#explorer-view-container']
    ]) {
        await ide.execute(command);
        await expect(page.locator(selector)).toBeVisible();
    }
    await expect(page.locator('[id="keymaps:openJson.toolbar"]'), "the shortcuts' toolbar").toBeVisible();

    await test.step("auto-save starts switched off, and the settings page has each window's own", async () => {
        const { properties } = JSON.parse(await ide.call('deleteSchema', 'getSchema', 'vscode://schemas/settings/user'));
        const schema = properties['[c]'].properties['ecb.methods.sync'];
        expect(schema, 'what a plugin for JSON completes settings from').toMatchObject({ type: 'boolean' });
        await ide.execute('preferences:open');
        const setting = async name => {
            await page.locator('#settings_widget .settings-search-input').fill(name);
            return page.locator(`#settings_widget [data-pref-id="${name}"]`).last();
        };
        await expect((await setting('files.autoSave')).locator('.theia-select-component')).toHaveText('off');
        await expect((await setting('ecb.history.longRows')).locator('.theia-select-component')).toHaveText('inherit');
        await ide.execute('preferences:openJson.toolbar');
        await expect(ide.tab('settings.json')).toBeVisible();
    });

    await test.step("a terminal opens without a question, and ignores the tree's settings", async () => {
        await ide.execute('terminal:new');
        await expect(page.locator('.xterm-helper-textarea')).toBeFocused();
        // The tab takes the shell's name once the shell runs.
        await expect(page.locator('#theia-bottom-content-panel .lm-mod-current')).toHaveText(/^\w*sh/);
        const printed = `token= in ${tree.path()} ${scratch}/ripgreprc\n`;
        await ide.runInTerminal('echo token=$ECB_TOKEN in $PWD $RIPGREP_CONFIG_PATH', `${scratch}/terminal.txt`, printed);
        await expect(ide.dialog).toHaveCount(0);
        await expect(ide.tab('Untitled')).toHaveCount(0);
        expect(listTree()).toEqual(before);
    });

    await test.step("a task asks for trust, after which the tree's settings count", async () => {
        await ide.runCommand('Task: Run Task...');
        await page.locator('.quick-input-list .monaco-list-row', { hasText: 'prepare' }).click();
        await expect(ide.dialog).toContainText('trust');
        expect(ran()).toEqual([]);
        await ide.dialog.getByRole('button', { name: /^Yes/ }).click();
        await expect.poll(ran).toEqual(['task']);
        await expect(ide.tab('Untitled').first()).toBeVisible();

        await ide.execute('terminal:new');
        await expect.poll(ran).toEqual(['shell', 'task']);
    });
});
