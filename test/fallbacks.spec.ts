import { readdirSync } from 'node:fs';
import { expect, test } from './support/fixtures';

const PLUGINS = { env: { THEIA_PLUGINS: `local-dir:${__dirname}/fixtures/symbol-plugins` } };
const STEPS = [{ regexp: '^# step (\\w+)', kind: 'section' }];

test('tags come from a plugin, then ctags, then regexps, and each can be switched off', async ({ launch, tree, page }) => {
    const configure = settings => tree.write('../config/settings.json', JSON.stringify(settings));
    configure({ '[makefile]': { 'ecb.fallback.patterns': STEPS } });
    tree.write('Makefile', '# dish Soup\n# step boil\nall:\n\ttrue\n');
    tree.write('stack.adb', 'package body Stack is\n   procedure Push is\n      Old : Integer;\n   begin null; end Push;\n');
    tree.write('plan.notes', '= Größe\ntext\n= Next\n');
    tree.write('documented.c', '/** Counts <b>all</b>. */\nint count;\n');
    const ide = await launch(tree.path('Makefile'), PLUGINS);
    const fromCtags = ['all, target'];
    const dish = name => [`${name}, class`, 'cook(minutes: int): Meal, method'];

    await ide.expectRows('Methods', fromCtags);
    await ide.runCommand('Start Giving Symbols');
    await ide.expectRows('Methods', dish('Soup'));

    // While the plugin is silent, ctags answers, and the plugin's late answer replaces that.
    await ide.choose('Methods', 'Soup');
    await expect(ide.statusBar).toContainText('Ln 1, Col 8');
    await ide.expectEditorFocused();
    await ide.press('Control+End');
    await page.keyboard.insertText('# dish Stew\n# hold');
    await ide.expectRows('Methods', fromCtags);
    await ide.runCommand('Give the Held Symbols');
    await ide.expectRows('Methods', [...dish('Soup'), ...dish('Stew')]);

    const off = { 'ecb.fallback.plugins': false, 'ecb.fallback.patterns': STEPS };
    configure({ '[makefile]': off, '[awk]': { 'ecb.fallback.ctags': false } });
    await ide.expectRows('Methods', fromCtags);
    configure({ '[makefile]': off, 'ecb.fallback.ctags': false });
    await ide.expectRows('Methods', ['boil, section']);
    configure({ '[makefile]': { ...off, 'ecb.fallback.ctags': false, 'ecb.fallback.regexps': false } });
    await ide.expectMessage('Methods', /switch on ecb.fallback.plugins or ecb.fallback.ctags or ecb.fallback.regexps\.$/);
    configure({ '[makefile]': { ...off, 'ecb.fallback.ctags': false, 'ecb.fallback.patterns': [{ regexp: '(a' }] } });
    await ide.expectMessage(
        'Methods',
        'No outline for Makefile: the regexp /(a/ in ecb.fallback.patterns is not valid (unterminated group).'
    );

    await test.step('tags from ctags or regexps follow the cursor and unsaved edits', async () => {
        configure({ 'ecb.fallback.patterns': [{ regexp: '^= (.+)', kind: 'section', extensions: ['.notes', '.adb'] }] });
        const filesBefore = readdirSync(tree.path());

        await ide.openFile('stack.adb');
        await ide.choose('Methods', 'Push');
        await expect(ide.statusBar).toContainText('Ln 2, Col 14');
        await ide.expectEditorFocused();
        await ide.press('Control+End');
        await page.keyboard.insertText('procedure Pop is\nbegin null; end Pop;\nend Stack;');
        await ide.expectRows('Methods', ['Stack, package', 'Push, subprogram', 'Pop, subprogram']);
        await ide.press('ArrowUp');
        await ide.expectSelected('Methods', 'Pop');
        await ide.press('ArrowUp', 'ArrowUp');
        await ide.expectSelected('Methods', 'Push');

        await ide.openFile('plan.notes');
        await ide.expectRows('Methods', ['Größe, section', 'Next, section']);
        expect(readdirSync(tree.path())).toEqual(filesBefore);

        await ide.openFile('documented.c');
        await expect(ide.row('Methods', 'count')).toHaveAttribute('title', 'count: int, variable\n\nCounts <b>all</b>.');
    });

    await ide.press('Control+,');
    await page.locator('.settings-search-input').fill('ecb.fallback');
    await expect(page.locator('.settings-main').getByText('run Universal Ctags')).toBeVisible();
});
