import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from '../support/fixtures';

const column = (...windows) => ({ split: 'column', panes: windows.map(window => ({ window })) });

test("a team's and a user's own layouts are drawn, made and changed", async ({ launch, page, tree }) => {
    const settings = left => `// Ours\n${JSON.stringify({ 'ecb.layout.name': 'team', 'ecb.layout.custom': { team: { left } } })}`;
    const malformed = settings({ split: 'column', panes: [{ window: 'ecb-methods', size: '[half](command:core.about)' }] });
    tree.write('.vscode/settings.json', malformed);
    const ide = await launch();

    await test.step("a team's layout is drawn, a malformed one is reported, and neither text is touched", async () => {
        await ide.expectNotification(
            'The layout "team" in the workspace settings is malformed: left.panes[0].size must be a positive number, not "[half](command:core.about)". left8 is drawn in its place.'
        );
        await ide.expectWindows(['Directories', 'Sources', 'Methods', 'History']);
        await ide.execute('ecb.layout.change', 'left9');
        await ide.reload();
        await ide.expectWindows(['Methods']);
        expect(readFileSync(tree.path('.vscode/settings.json'), 'utf8')).toBe(malformed);

        tree.write('.vscode/settings.json', settings(column('ecb-history', 'not-installed', 'ecb-sources')));
        await expect(async () => {
            await ide.execute('ecb.layout.change', 'team');
            expect(await ide.window('History').isVisible()).toBe(true);
        }).toPass();
        await ide.expectWindows(['History', 'Sources']);
    });

    await test.step('the shell takes its place whenever it runs, and a view that was closed leaves no tab behind', async () => {
        await ide.configure({ 'ecb.layout.custom': { mine: { left: column('outline-view', 'ecb-shell') } } });
        await ide.execute('ecb.layout.change', 'mine');
        for (let round = 0; round < 2; round++) {
            await ide.expectWindows(['Outline']);
            await ide.keys('e');
            await ide.expectFocusIn(ide.window('ECB Shell'));
            await expect(ide.compileWindow).toBeHidden();
            await ide.withShell(shell => shell.getWidgetById('ecb-shell').dispose());
        }
        await ide.execute('ecb.layout.change', 'left8');
        await expect(page.locator('#theia-right-content-panel')).toBeHidden();
        await ide.execute('outlineView:toggle');
        await expect(page.locator('#theia-right-content-panel #outline-view')).toBeVisible();
    });

    await test.step("without the team's settings, the default layout is chosen", async () => {
        await ide.withShell(shell => shell.collapsePanel('right'));
        await ide.configure({ 'ecb.layout.custom': undefined });
        rmSync(tree.path('.vscode'), { recursive: true });
        await expect.poll(() => ide.call('PreferenceService', 'get', 'ecb.layout.name')).toBe('left8');
        await ide.expectLayout('left8');
        await ide.execute('notifications.commands.clearAll');
    });

    await test.step('a layout is made by example, edited, shared and deleted', async () => {
        const pane = name => ide.dialog.getByRole('group', { name });
        const save = async () => {
            await ide.dialog.getByRole('button', { name: 'Save' }).click();
            await expect(ide.dialog).toHaveCount(0);
        };

        await ide.keys('l n');
        await ide.dialog.getByLabel('Name').fill('left8');
        await expect(ide.dialog).toContainText('a built-in layout has that name');
        await ide.dialog.getByLabel('Name').fill('Reading');
        await ide.dialog.getByRole('radio', { name: 'Right' }).check();
        await pane('Directories').getByRole('button', { name: 'Split below' }).click();
        await pane('Sources').getByRole('button', { name: 'Split beside' }).click();
        await ide.dialog.getByRole('group').last().getByRole('combobox').selectOption({ label: 'Problems' });
        await pane('Sources').getByRole('button', { name: 'Remove' }).click();
        const border = await ide.dialog.locator('[role=separator][aria-orientation=horizontal]').boundingBox();
        await ide.drag(border.x + 20, border.y, 0, (await ide.dialog.locator('.ecb-canvas').boundingBox()).height / 4);
        await save();

        await ide.expectLayout('Reading');
        await ide.expectWindows(['Directories', 'Problems']);
        await expect(ide.row('Directories', 'README.md')).toBeVisible();
        const panes = [
            { window: 'ecb-directories', size: expect.closeTo(0.75) },
            { window: 'problems', size: expect.closeTo(0.25) }
        ];
        expect(ide.savedSettings()['ecb.layout.custom']).toEqual({ Reading: { version: 1, right: { split: 'column', panes } } });

        const directories = ide.window('Directories');
        const { x, y, width, height } = await directories.boundingBox();
        await ide.drag(x - 0.5, y + 50, -100, 0);
        await ide.execute('ecb.layout.storeSizes');
        await ide.drag(x + 50, y + height + 0.5, 0, -200);
        const expectOwnSizes = async () => {
            await ide.expectSize(directories, 'width', width + 100);
            await ide.expectSize(directories, 'height', height - 200);
        };
        await test.step('saving without a change keeps the stored and the dragged sizes', async () => {
            await expectOwnSizes();
            const settings = ide.savedSettings();
            await ide.keys('l e');
            await ide.answer('Reading');
            await save();
            await expectOwnSizes();
            for (const name of ['ecb.layout.custom', 'ecb.layout.windowSizes']) {
                expect(ide.savedSettings()[name]).toEqual(settings[name]);
            }
        });

        await ide.keys('l e');
        await ide.answer('Reading');
        await ide.dialog.getByLabel('Name').fill('Team');
        await ide.dialog.getByLabel('Save in').selectOption({ label: 'Workspace settings' });
        await pane('Problems').getByRole('combobox').selectOption({ label: 'Methods' });
        await save();
        await ide.expectWindows(['Directories', 'Methods']);
        await expectOwnSizes();
        expect(Object.keys(ide.savedSettings()['ecb.layout.windowSizes'])).toEqual(['Team']);
        await ide.execute('ecb.layout.restoreSizes');
        await ide.expectSize(directories, 'height', height);
        await ide.expectSize(directories, 'width', width + 100);
        const shared = () => JSON.parse(readFileSync(tree.path('.theia/settings.json'), 'utf8'));
        expect(Object.keys(shared()['ecb.layout.custom'])).toEqual(['Team']);
        expect(ide.savedSettings()).not.toHaveProperty(['ecb.layout.custom']);

        await ide.runCommand('ECB: Delete Layout...');
        await ide.answer('Team');
        await ide.dialog.getByRole('button', { name: 'Delete' }).click();
        await ide.expectLayout('left8');
        await expect.poll(shared).toEqual({});

        await test.step('of names that differ only in letter case, the typed one is chosen', async () => {
            const names = ['WORK', 'work', 'Work'];
            await ide.configure({
                'ecb.layout.custom': Object.fromEntries(names.map(name => [name, { left: column('ecb-methods') }]))
            });
            for (const name of names) {
                await ide.keys('l c');
                await ide.answer(name);
                await ide.expectLayout(name);
                await ide.execute('ecb.configuration.save', name);
            }
            for (const name of names) {
                await ide.runCommand('Switch Window Configuration');
                await expect(ide.quickInput).toHaveAttribute('placeholder', /configuration to switch to/);
                await ide.answer(name);
                await ide.expectLayout(name);
            }
        });
        await expect(page.locator('.theia-notification-message')).toHaveCount(0);
    });

    await test.step('a syntax error is reported with its file and line, and nothing is written into that file', async () => {
        await expect.poll(() => ide.savedSettings()['ecb.layout.name']).toBe('Work');
        const valid = `{
            "ecb.index.enabled": false, "ecb.layout.name": "Work",
            "ecb.layout.custom": { "Work": { "left": { "window": "ecb-methods" } } }
        }`;
        const broken = valid.replace('"Work",', '"Work" },');
        const report = `${ide.settingsFile} has a syntax error in line 2: end of file expected.`;
        tree.write('../config/settings.json', broken);
        await ide.expectNotification(`${report} Until that is mended, what it held before stays in force.`);
        await ide.expectWindows(['Methods']);
        await expect(ide.configure({ 'ecb.tree.indent': 4 })).rejects.toThrow(report);
        expect(readFileSync(ide.settingsFile, 'utf8')).toBe(broken);

        tree.write('.theia/settings.json', '{\n\n "editor.tabSize" 3 }');
        await ide.reload();
        await ide.expectNotification(`${tree.path('.theia/settings.json')} has a syntax error in line 3: colon expected.`);
        const toasts = page.locator('.theia-notification-toasts .theia-notification-list-item');
        await expect(toasts).toHaveCount(2);
        await toasts.filter({ hasText: report }).getByRole('button', { name: 'Open the File' }).click();
        await expect(ide.statusBar).toContainText('Ln 2,');
        tree.write('../config/settings.json', valid);
        await ide.expectWindows(['Methods']);
    });
});

test("Theia's and plugins' views stand in a layout, and go home afterwards", async ({ launch, page }) => {
    const views = {
        left: column('ecb-methods', 'explorer-view-container'),
        right: column('plugin-view-container:workbench.view.extension.greetings', 'search-view-container')
    };
    const ide = await launch(undefined, {
        env: { THEIA_PLUGINS: `local-dir:${__dirname}/../fixtures/plugins` },
        settings: { 'security.workspace.trust.enabled': false, 'ecb.layout.custom': { views }, 'ecb.layout.name': 'views' }
    });
    const expectViews = async () => {
        await expect(ide.window(/^Explorer/).getByText('README.md')).toBeVisible();
        await expect(ide.window(/^Greetings/).getByText('Hello from a tree view')).toBeVisible();
    };
    await expectViews();
    await ide
        .window(/^Explorer/)
        .getByText('README.md')
        .dblclick();
    await ide.expectEditWindows('*README.md');
    await ide.keys('l w');
    await ide.press('Control+Shift+f');
    await ide.expectFocusIn(ide.window('Search'));
    await ide.keys('l ArrowLeft');
    await expectViews();
    await ide.reload();
    await expectViews();

    await ide.execute('ecb.layout.change', 'top1');
    await ide.keys('l c');
    await ide.quickInput.fill('views');
    await expectViews();
    await expect(ide.quickInput).toBeFocused();
    await ide.press('Escape');
    await page.locator('.theia-app-left .lm-TabBar-content [id$="greetings"]').first().click();
    await expect(page.locator('#theia-left-content-panel').getByText('Hello from a tree view')).toBeVisible();
    await ide.press('Control+Shift+f');
    await expect(ide.compileWindow.locator('#search-input-field')).toBeVisible();
    await ide.execute('greeter.track');
    for (const [layout, view] of [
        ['left1', 'scm-view-container'],
        ['right1', 'debug'],
        ['leftright1', 'vsx-extensions-view-container']
    ]) {
        await ide.execute('ecb.layout.change', layout);
        await page.locator(`#shell-tab-${view}`).click();
        await expect(page.locator(`#${view}`)).toBeInViewport({ ratio: 1 });
        await expect(ide.window('Methods')).toBeInViewport({ ratio: 1 });
    }
});
