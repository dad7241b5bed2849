import os from 'node:os';
import { MOST_IMPORTANT } from '../../packages/settings/src/common/most-important';
import { expect, test } from '../support/fixtures';
import { chooseFromMenu, moveTo } from '../support/outline';
import { sh, vcEnvironment } from '../support/repositories';
import { paletteKeys, taughtKeys, walkMenus } from './menu-walk';

/** What a browser leaves of a screen of 1366 by 768 pixels. */
const LAPTOP = { width: 1366, height: 650 };
const MENU_BAR_HEIGHT = 32;

/** These need a state that takes long to reach. The tests of their features run each of them. */
const ENABLED_ELSEWHERE =
    /^ecb\.(compile\.(stop|\w+Message)|shell\.synchronize|compare\.again|rename\.\w+|index\.forgetTagsFile|results\.cancel)$/;

const SUMS = 'int twice(int x) {\n    return x + x;\n}\n\nint four(void) {\n    return twice(2);\n}\n';

test('a new user gets the reading layout, menus that fit and teach the right keys, and the settings that matter', async ({
    launch,
    page,
    tree,
    scratch
}) => {
    tree.write('sums.c', SUMS);
    const env = { ...vcEnvironment(scratch), ECB_SITE_SETTINGS: os.devNull };
    const commit = message => `git commit -qam '${message}'`;
    sh(
        tree.path(),
        `git init -q; git add .; ${commit('Start')}; sed -i 's/x + x/2 * x/' sums.c; ${commit('Multiply')}
        sed -i 's/twice(2)/twice(1 + 1)/' sums.c; ${commit('Spell out')}; sed -i '1i int fresh;\\n' sums.c`,
        env
    );
    await page.setViewportSize(LAPTOP);
    const ide = await launch(tree.path('sums.c'), { env });
    const sideTabs = page.locator('.theia-app-left .lm-TabBar-content .lm-TabBar-tab:visible');

    await test.step('the layout shows the definition and the callers while the page is wide enough', async () => {
        await ide.expectLayout('reader');
        await moveTo(ide, 8, 13);
        await expect(ide.window('Symboldef')).toContainText('2 * x');
        await expect(ide.row('Relations', 'four')).toBeVisible();
        await expect(sideTabs).toHaveId('shell-tab-vsx-extensions-view-container');
        await page.setViewportSize({ ...LAPTOP, width: 1000 });
        await ide.expectLayout('left8');
        await page.setViewportSize(LAPTOP);
        await ide.expectLayout('reader');
    });

    await test.step('the history of a definition has only its own commits, whatever has been edited since', async () => {
        const showHistory = async (line, column) => {
            await moveTo(ide, line, column);
            await ide.keys('g l');
            await ide.expectEditorFocused();
            await ide.press('Shift+F10');
            await chooseFromMenu(ide, 'Show History of Definition');
        };
        await showHistory(1, 6);
        await expect(ide.compileWindow).toContainText('The committed text of sums.c has no fresh.');
        await showHistory(8, 5);
        await expect(ide.compileWindow.getByRole('treeitem')).toHaveText([/Spell out/, /Start/]);
        await showHistory(8, 13);
        await expect(ide.compileWindow.getByRole('treeitem')).toHaveText([/Multiply/, /Start/]);
        await expect(ide.compileWindow).toContainText('History of twice');
    });

    await test.step('every menu fits, and shows the keys of the manual, as the palette does', async () => {
        const taught = taughtKeys();
        const mistaught = shown =>
            shown
                .filter(({ command, keys }) =>
                    taught.has(command) ? keys !== taught.get(command) : /^ecb\./.test(command) && keys
                )
                .map(({ command, keys }) => `${command} shows "${keys}", and the manual has "${taught.get(command)}"`);
        const offered = await paletteKeys(page);
        // The focus is in the log at first, where the editor's keys do not work.
        for (const focus of ['g c', 'g l']) {
            await ide.keys(focus);
            const { entries, heights } = await walkMenus(page);
            offered.push(...entries);
            expect(Object.entries(heights).filter(([, height]) => height > LAPTOP.height - MENU_BAR_HEIGHT)).toEqual([]);
        }
        expect(mistaught(offered)).toEqual([]);
        expect([...taught.keys()].filter(id => taught.get(id) && !offered.some(({ command }) => command === id))).toEqual([]);
    });

    await test.step('no entry is always grey', async () => {
        await ide.expectEditorFocused();
        const { entries } = await walkMenus(page);
        expect(entries.filter(({ path }) => path === 'Editor').map(({ label }) => label)).toEqual(
            expect.arrayContaining(['Go to Implementations', 'Show Callers', 'Show History of Definition'])
        );
        let grey = entries.filter(({ isEnabled, command }) => !isEnabled && !ENABLED_ELSEWHERE.test(command));
        const enables = async (awaited, ...commands) => {
            for (const command of commands) {
                await ide.execute(...[command].flat());
            }
            await expect(async () => {
                const enabled = (await walkMenus(page)).entries
                    .filter(({ isEnabled }) => isEnabled)
                    .map(({ command }) => command);
                expect(enabled).toContain(awaited);
                grey = grey.filter(({ command }) => !enabled.includes(command));
            }).toPass();
        };
        await enables('ecb.results.filterByAccess', 'ecb.find.references');
        await enables('ecb.tag.widen', 'ecb.goto.lastEditor', 'ecb.tag.narrow', ['ecb.methods.filter.regexp', 't']);
        await enables('ecb.marks.clear', 'ecb.marks.toggle', 'ecb.compare.select');
        await ide.configure({ 'ecb.layout.custom': { mine: { left: { window: 'ecb-methods' } } } });
        await enables(
            'ecb.tree.expandRowToLevel',
            ['ecb.layout.change', 'left3'],
            'ecb.maximize.directories',
            'ecb.goto.directories'
        );
        await ide.openPath(tree.path('src/core/queue.c'));
        await enables('textEditor.commands.go.lastEdit', 'editor.action.insertLineAfter');
        await enables('textEditor.commands.go.back', 'core.save', ['ecb.find.tag', 'queue_push']);
        await enables('textEditor.commands.go.forward', 'textEditor.commands.go.back');
        await enables('workbench.action.focusFifthEditorGroup', ...Array(4).fill('workbench.action.splitEditorRight'));
        expect(grey.map(({ path, label }) => `${path} > ${label}`)).toEqual([]);
        await ide.execute('workbench.action.closeAllEditors');
    });

    await test.step('an extension can still use a menu path of an earlier release', async () => {
        const path = ['menubar', '8_ecb', '2_windows_methods', 'find', '1_find'];
        await ide.call('linkCompoundMenuNode', 'registerMenuAction', path, { commandId: 'core.about', label: 'Mine' });
        expect((await walkMenus(page)).entries).toContainEqual(expect.objectContaining({ path: 'ECB', label: 'Mine' }));
    });

    await test.step('the settings page starts with a dozen settings', async () => {
        await ide.execute('preferences:open');
        const first = () => page.locator('.single-pref').evaluateAll(all => all.slice(0, 12).map(each => each.dataset.prefId));
        await expect.poll(first).toEqual([...MOST_IMPORTANT.keys()]);
        await expect(page.locator('.single-pref').first()).toContainText('such as a light or a dark theme');
    });

    await test.step("an earlier release's state keeps its layout, and loses the empty Debug view", async () => {
        await expect.poll(() => ide.savedSettings()['ecb.layout.name']).toBe('left3');
        await ide.configure({ 'ecb.layout.name': undefined });
        await ide.expectLayout('reader');
        await ide.execute('debug:toggle');
        await expect(sideTabs).toHaveCount(2);
        const state = { version: 1, value: { active: true, name: 'left8', hiddenSides: [] } };
        await ide.call('IStorageService', 'setData', 'ecb.layout.state', state);
        await ide.call('IStorageService', 'setData', 'ecb.layout.choice');
        await ide.reload();
        await ide.expectLayout('left8');
        await expect(sideTabs).toHaveCount(1);
    });
});
