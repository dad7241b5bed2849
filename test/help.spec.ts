import { readdirSync, readFileSync } from 'node:fs';
import { ROOT } from './support/command';
import { expect, test } from './support/fixtures';

const TOKEN = 'a secret/token';

test.use({ shippedPlugins: true });

test('settings come from the site, are checked and migrated, and help works offline', async ({ launch, tree, scratch, page }) => {
    test.slow();
    const site = {
        'ecb.layout.name': 'ours',
        'ecb.layout.custom': {
            ours: { left: { split: 'column', panes: [{ window: 'ecb-sources' }, { window: 'ecb-methods' }] } }
        },
        'ecb.tree.indent': 3,
        'ecb.tree.style': 'ascii',
        '[python]': { 'ecb.methods.labelStyle': 'name' }
    };
    tree.write('../site.json', `\ufeff// For all users\r\n${JSON.stringify(site)}`);
    tree.write('.theia/settings.json', '{ /* ours */ "ecb-show-source-file-extension": false }');
    const ide = await launch(tree.path(), {
        env: { ECB_SITE_SETTINGS: `${scratch}/site.json`, ECB_TOKEN: TOKEN },
        settings: {
            'ecb.tree.style': 'icons',
            'ecb.tree.indent': 99,
            'ecb-sources-sort-ignore-case': false,
            'ecb.html.titel': `has ${TOKEN}`,
            'terminal.integrated.env.linux': { KEY: 'hunter2' }
        }
    });
    const notifications = page.locator('.theia-notification-center');

    await test.step('the site, wrong values and old names', async () => {
        await ide.expectWindows(['Sources', 'Methods']);
        await expect(ide.window('Sources').getByRole('tree')).toHaveClass(/ecb-tree-icons/);
        await ide.execute('notifications.commands.show');
        for (const text of [
            'The setting ecb.tree.indent cannot be 99, so 3 is used. It takes 2 to 8.',
            'There is no setting ecb.html.titel. Did you mean ecb.html.title?',
            'ecb-sources-sort-ignore-case is now ecb.sources.sortIgnoresCase.'
        ]) {
            await expect(notifications).toContainText(text);
        }
        expect(ide.savedSettings()).toMatchObject({ 'ecb.sources.sortIgnoresCase': false, 'ecb.tree.indent': 99 });
        expect(ide.savedSettings()).not.toHaveProperty(['ecb-sources-sort-ignore-case']);
        expect(readFileSync(tree.path('.theia/settings.json'), 'utf8')).toContain('ecb-show-source-file-extension');
        await notifications.getByRole('button', { name: 'Update the File' }).click();
        await expect(ide.window('Sources').getByRole('treeitem')).toHaveText('README');
        await expect
            .poll(() => readFileSync(tree.path('.theia/settings.json'), 'utf8'))
            .toBe('{ /* ours */ "ecb.sources.showExtensions": false }');
        await ide.execute('notifications.commands.clearAll');
        await ide.execute('ecb.settings.check');
        await ide.expectNotification('cannot be 99');
        await ide.execute('notifications.commands.clearAll');
    });

    await test.step('tips', async () => {
        const tip = page.getByRole('complementary', { name: 'Tip of the day' });
        await expect(tip).toContainText('Change Layout chooses');
        await tip.getByRole('button', { name: 'Next tip' }).click();
        await expect(tip).toContainText('Start typing in any window');
        await ide.execute('ecb.help.tip');
        await page.getByRole('button', { name: 'No More Tips' }).click();
        await expect(tip).toHaveCount(0);
        await ide.configure({ 'ecb.help.tips': true });
        await tip.getByRole('button', { name: 'Read more' }).click();
    });

    await test.step('the manual', async () => {
        const manual = page.locator('#ecb-manual');
        const heading = name => manual.getByRole('heading', { name, exact: true });
        await expect(heading('Type to find')).toBeInViewport();
        await expect.poll(() => manual.locator('img').evaluate(image => image.naturalWidth)).toBeGreaterThan(0);
        await manual.getByRole('link', { name: 'narrows' }).click();
        await expect(heading('Narrowing')).toBeInViewport();
        await manual.getByRole('button', { name: 'Back' }).click();
        await expect(manual.getByRole('link', { name: 'narrows' })).toBeInViewport();
        await manual.getByRole('searchbox').fill('SYSTEMD unit');
        await manual.getByRole('button', { name: /^systemd/ }).click();
        await expect(heading('systemd')).toBeInViewport();
        await manual.getByRole('searchbox').fill('ecb-windows-width');
        await manual.getByRole('button', { name: /Coming from Emacs/ }).click();
        await expect(manual.getByText('ecb-windows-width', { exact: true })).toBeInViewport();
        await manual.getByRole('searchbox').clear();
        for (const [command, title] of [
            ['ecb.help.keys', 'Keys'],
            ['ecb.help.fromEmacs', 'Coming from Emacs']
        ]) {
            await ide.execute(command);
            await expect(heading(title)).toBeInViewport();
        }
        await ide.execute('ecb.help.manual', 'docs/missing.md');
        await expect(manual).toContainText('the manual has no such page');
    });

    await test.step("Theia's settings page", async () => {
        const setting = name => page.locator(`.single-pref[data-pref-id="${name}"]:visible`);
        await ide.execute('ecb.settings.important');
        // Until the filter applies, the page has this setting in two sections.
        await expect(setting('ecb.layout.name')).toHaveCount(1);
        await expect(setting('ecb.layout.name').getByText('ours')).toBeVisible();
        await expect(setting('ecb.tree.indent')).toHaveCount(0);
        await ide.execute('ecb.settings.all');
        await expect(setting('ecb.tree.indent')).toHaveCount(1);
        await expect(setting('editor.fontSize')).toHaveCount(0);

        const wrong = [
            ['ecb.sources.exclude', [5, 'a'], 'Entry 1 must be a string, and not 5.'],
            ['ecb.directories.exclude', 5, 'The value must be a list, and not 5.'],
            ['ecb.compile.command', ['make'], 'The value must be a string, and not ["make"].'],
            ['ecb.tree.fontSize', null, 'The value must be a number, and not null.'],
            ['ecb.layout.windowNumbers', 'no', 'The value must be true or false, and not "no".'],
            ['ecb.compile.show', 1, 'The value must be a string, and not 1.'],
            ['ecb.layout.windowTitles', [], 'The value must be an object, and not [].']
        ];
        const logged = [];
        page.on('console', message => logged.push(message.text()));
        const before = ide.savedSettings();
        const values = { ...before, ...Object.fromEntries(wrong), 'editor.tabSize': 'wide' };
        tree.write('../config/settings.json', JSON.stringify(values));
        for (const [name, , text] of wrong) {
            await expect(setting(name).getByRole('alert')).toHaveText(text);
        }
        await ide.execute('notifications.commands.show');
        await expect(notifications).toContainText('ecb.sources.exclude cannot be [5,"a"], so ["a"] is used. Entry 1 must be');
        await expect(notifications).toContainText("editor.tabSize in the user's settings has a wrong type.");
        await ide.execute('notifications.commands.clearAll');
        const entry = setting('ecb.sources.exclude').locator('.preference-array-element').first();
        await entry.hover();
        await entry.getByRole('button').click();
        await expect(setting('ecb.sources.exclude').getByRole('alert')).toHaveCount(0);
        await expect.poll(() => ide.savedSettings()).toEqual({ ...values, 'ecb.sources.exclude': ['a'] });
        expect(logged.filter(text => text.includes('TypeError'))).toEqual([]);
        tree.write('../config/settings.json', JSON.stringify(before));
        await expect(page.locator('.ecb-wrong-setting')).toHaveCount(0);
    });

    await test.step('every id in the manual exists, and every setting is described', async () => {
        const { ids, undescribed } = await page.evaluate(() => {
            const { container } = window.theia;
            const find = isIt => container.get([...container._bindingDictionary._map.keys()].find(isIt));
            const settings = [...find(id => id.description === 'PreferenceSchemaService').getSchemaProperties()];
            const isDescribed = each => (each.description ?? each.markdownDescription) && each.default !== undefined && each.type;
            return {
                ids: [
                    ...settings.map(([name]) => name),
                    ...find(id => id.prototype?.getAllHandlers).commandIds,
                    ...find(id => id.prototype?.getCurrentColor).getColors(),
                    ...Object.keys(find(id => id.prototype?.allows))
                ],
                undescribed: settings
                    .filter(([name, each]) => name.startsWith('ecb.') && !isDescribed(each))
                    .map(([name]) => name)
            };
        });
        expect(undescribed).toEqual([]);
        const rows = [...readFileSync(`${ROOT}/docs/from-emacs.md`, 'utf8').matchAll(/^\| `ecb-[\w-]+` \| (.+) \|$/gm)];
        expect(rows).toHaveLength(295);
        const named = rows.flatMap(([, here]) => [...here.matchAll(/`(\w+[.:][\w.:]+|on[A-Z]\w+)`/g)].map(([, id]) => id));
        expect(named.length).toBeGreaterThan(295);
        const elsewhere = readdirSync(`${ROOT}/docs`)
            .filter(name => name.endsWith('.md') && !['architecture.md', 'extending.md'].includes(name))
            .flatMap(
                name => readFileSync(`${ROOT}/docs/${name}`, 'utf8').match(/(?<=`)(ecb|emacsHabits)(\.[a-z]\w*)+(?=`)/g) ?? []
            );
        expect([...named, ...elsewhere].filter(id => !ids.includes(id))).toEqual([]);
    });

    await test.step('a problem report', async () => {
        await ide.configure({ 'ecb.help.logEvents': true });
        await ide.openPath(tree.path('src/web/cart.py'));
        await expect(ide.row('Methods', 'total')).toHaveText('total');
        await ide.execute('ecb.layout.change', 'nonesuch');
        await page.evaluate(token => console.error(`failed at /?token=${encodeURIComponent(token)} with ${token}`), TOKEN);
        await ide.execute('ecb.help.report');
        const report = await ide.withShell(shell => shell.getCurrentWidget('main').editor.document.getText());
        for (const part of [
            'Theia: 1.',
            'ecb.emacs-habits',
            '"ecb.tree.indent": 99',
            'There is no layout "nonesuch"',
            'failed at',
            'onDidSynchronize ecb-methods file:'
        ]) {
            expect(report).toContain(part);
        }
        expect(report).not.toMatch(/secret|hunter2/);
        const errors = report.match(/^.*cannot be 99.*$/gm);
        expect(errors, 'at the start, and when the user asked').toHaveLength(2);
    });

    await test.step("a user's layout holds against the site's, and a new day brings a new tip", async () => {
        await ide.execute('ecb.layout.change', 'left8');
        await expect.poll(() => ide.savedSettings()['ecb.layout.name']).toBe('left8');
        await ide.configure({ 'ecb.tree.indent': undefined, 'ecb.html.titel': undefined, 'ecb.layout.atStart': 'inactive' });
        // Playwright's clock would stay in the profile that later tests share, and it breaks Monaco's timing.
        await page.addInitScript(() => {
            const RealDate = Date;
            const tomorrow = () => RealDate.now() + 24 * 3600 * 1000;
            window.Date = class extends RealDate {
                static now = tomorrow;
                constructor(...args) {
                    super(...(args.length > 0 ? args : [tomorrow()]));
                }
            };
        });
        page.on('dialog', dialog => dialog.accept());
        await ide.reload();
        await ide.expectLayout('ECB is off');
        await ide.expectNotification('Tip: Find Tag goes to any definition in the tree by its name. Press Ctrl+;');
        await expect(ide.dialog).toHaveCount(0);
    });
});
